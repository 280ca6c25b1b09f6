import type { Style } from '../../grid/style.ts';
import type { Surface } from '../../grid/surface.ts';
import { splitCharacters, textWidth } from '../../grid/width.ts';
import type { TextLayout } from '../../text/layout.ts';
import { layoutText } from '../../text/layout-text.ts';
import type { TextSpan } from '../../text/options.ts';

type Wrap = 'word' | 'character';

interface Letter {
  char: string;
  style: Style;
  /** Its place among everything printed, which is the order in which the typewriter shows it. */
  serial: number;
}

interface Row {
  /** By column. The second cell of a wide character is empty, as blank cells are. */
  letters: (Letter | undefined)[];
  /** The one flow that fills this row, by which it can be wrapped again at another width. */
  flow?: Flow;
}

/** Text that was printed in one run, with no newline and no move of the cursor in it. */
interface Flow {
  x: number;
  y: number;
  spans: TextSpan[];
  wrap: Wrap;
  serial: number;
  /** Whether it has its rows to itself. */
  isAlone: boolean;
}

/** A flow is set again each time that it grows, so one this long is closed. */
const LONGEST_OPEN_FLOW = 1000;

/** Sets spans that start at column `x` and wrap to column 0. The first `x` indices are that indent. */
export function layoutFrom(x: number, spans: TextSpan[], width: number, wrap: Wrap, tabSize = 1): TextLayout {
  const direction = x > 0 ? 'ltr' : 'auto';
  return layoutText([' '.repeat(x), ...spans], { width, wrap, tabSize, direction, align: 'left' });
}

/** The rows of a console, counted from the oldest that it keeps, with its cursor and its page. */
export class Transcript {
  /** The cursor. It rests past the last column when a row is just full. */
  x = 0;
  y = 0;
  /** The first row of the page that the cursor is on. */
  top = 0;
  /** The serial that the next letter gets. */
  printed = 0;
  /** How many rows have been dropped from the start, ever. */
  dropped = 0;
  width = 1;
  height = 1;
  private rows: Row[] = [];
  private open: Flow | undefined;
  /** Each row that the open flow has changed, with what it held before. */
  private readonly covered = new Map<number, Row>();

  constructor(
    public tabSize: number,
    private readonly scrollback: number,
  ) {}

  /** Adds spans that hold no newline at the cursor. A word may go on from the last call. */
  write(spans: TextSpan[], wrap: Wrap = 'word'): void {
    if (spans.length === 0) return;
    const { open } = this;
    if (open && (open.wrap !== wrap || this.printed - open.serial > LONGEST_OPEN_FLOW)) this.close();
    if (!this.open && this.x >= this.width) this.newline();
    const serial = this.open?.serial ?? this.printed;
    const earlier = this.takeBack();
    this.set({ x: this.x, y: this.y, spans: [...earlier, ...spans], wrap, serial, isAlone: this.x === 0 });
  }

  /** Unprints the open flow, and returns it. */
  takeBack(): TextSpan[] {
    const { open } = this;
    if (!open) return [];
    for (const [y, row] of this.covered) this.rows[y] = row;
    this.moveTo(open.x, open.y);
    return open.spans;
  }

  newline(): void {
    this.printed++;
    this.moveTo(0, this.y + 1);
    this.trim();
  }

  moveTo(x: number, y: number): void {
    this.close();
    this.x = x;
    this.y = y;
    this.follow();
  }

  /** Sets letters in one row, clipped, with nothing parsed and the cursor left alone. */
  place(spans: TextSpan[], x: number, y: number): void {
    // The open flow restores the rows that it covers as it grows, and must not wipe these letters out.
    if (this.covered.has(y)) this.close();
    const row = this.rowAt(y);
    if (row.flow) row.flow.isAlone = false;
    let column = x;
    for (const { text, ...style } of spans) {
      for (const char of splitCharacters(text)) {
        const width = textWidth(char);
        if (width > 0 && column >= 0 && column + width <= this.width)
          put(row, column, { char, style, serial: -1 });
        column += width;
      }
    }
  }

  clear(): void {
    this.dropped += this.rows.length;
    this.rows = [];
    this.top = 0;
    this.moveTo(0, 0);
  }

  /** Takes a new size. Paragraphs are wrapped again; rows that were drawn on in places stay as they are. */
  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    const isWrappedAgain = width !== this.width;
    this.width = width;
    this.height = height;
    if (isWrappedAgain) this.wrapAgain();
    this.top = Math.min(this.y, Math.max(0, Math.max(this.rows.length, this.y + 1) - height));
  }

  /** The last row from `y` on that a typewriter has reached, once it has shown the letters before `shown`. */
  reachedRow(y: number, shown: number): number {
    let reached = y;
    for (let next = y + 1; next < this.rows.length; next++) {
      const first = this.rows[next].letters.find((letter) => letter && letter.serial >= 0);
      if (first && first.serial >= shown) break;
      if (first) reached = next;
    }
    return reached;
  }

  /** Draws from row `top` down, leaving out the letters from serial `shown` on. */
  draw(surface: Surface, top: number, shown: number): void {
    for (let y = 0; y < this.height; y++) {
      this.rows[top + y]?.letters.forEach((letter, x) => {
        if (letter && letter.serial < shown) surface.put(x, y, letter.char, letter.style);
      });
    }
  }

  private set(flow: Flow): void {
    const layout = layoutFrom(flow.x, flow.spans, this.width, flow.wrap, this.tabSize);
    for (const line of layout.lines) {
      const y = flow.y + line.y;
      const before = this.rowAt(y);
      const row = { letters: before.letters.slice(), flow };
      if (before.flow) before.flow.isAlone = false;
      if (before.letters.length > 0) flow.isAlone = false;
      this.covered.set(y, before);
      this.rows[y] = row;
      for (const { char, style, index, x } of line.glyphs)
        if (index >= flow.x) put(row, x, { char, style, serial: flow.serial + index - flow.x });
    }
    const last = layout.lines[layout.lines.length - 1];
    // Right-to-left text ends at its left edge, but what follows it must not be printed over it.
    const end = Math.max(last.x + last.width, layout.pointAt(layout.text.length).x);
    this.x = Math.min(this.width, end);
    this.y = flow.y + last.y;
    this.open = flow;
    this.printed = Math.max(this.printed, flow.serial + layout.text.length - flow.x);
    this.follow();
  }

  private wrapAgain(): void {
    const { rows, open, x, y } = this;
    let cursor: { x: number; y: number } | undefined;
    const isOpenLast =
      open?.isAlone && rows.findLast((row) => row.flow || row.letters.length > 0)?.flow === open;
    this.rowAt(y);
    this.rows = [];
    rows.forEach((row, index) => {
      const { flow } = row;
      if (isOpenLast && cursor) return;
      if (!flow?.isAlone) {
        this.rows.push(row);
      } else if (flow !== rows[index - 1]?.flow) {
        this.close();
        flow.y = this.rows.length;
        this.set(flow);
      }
      if (index === y)
        cursor = {
          x: flow?.isAlone && flow === open ? this.x : Math.min(x, this.width),
          y: this.rows.length - 1,
        };
    });
    if (cursor && !isOpenLast) this.moveTo(cursor.x, cursor.y);
  }

  private close(): void {
    this.open = undefined;
    this.covered.clear();
  }

  private follow(): void {
    this.top = Math.min(this.y, Math.max(this.top, this.y - this.height + 1));
  }

  private trim(): void {
    const excess = this.top - this.scrollback;
    if (excess <= 0) return;
    const { flow } = this.rows.splice(0, excess).at(-1) ?? {};
    // Wrapping what is left of it again would bring back the rows that were dropped.
    if (flow) flow.isAlone = false;
    this.dropped += excess;
    this.top -= excess;
    this.y -= excess;
  }

  private rowAt(y: number): Row {
    while (this.rows.length <= y) this.rows.push({ letters: [] });
    return this.rows[y];
  }
}

function put({ letters }: Row, x: number, letter: Letter): void {
  const left = letters[x - 1];
  if (left && textWidth(left.char) > 1) letters[x - 1] = undefined;
  letters[x] = letter;
  if (textWidth(letter.char) > 1) letters[x + 1] = undefined;
}
