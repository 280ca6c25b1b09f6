import { COLOR_MASK } from '../grid/color.ts';
import { Grid, TAIL } from '../grid/grid.ts';
import { codePointWidth, printable } from '../grid/width.ts';
import { DEFAULT_THEME } from '../theme/registry.ts';
import { translate } from './charsets.ts';
import { LastCharacter } from './last-character.ts';
import { Parser } from './parser.ts';
import { Pen } from './pen.ts';
import { writePlainRun } from './plain-run.ts';

/** The distance between the tab stops of a terminal that has set none. */
export const TAB_SIZE = 8;
const ASCII = 'B';

interface SavedCursor {
  x: number;
  y: number;
  fg: number;
  bg: number;
  charsets: string[];
  shift: number;
  originMode: boolean;
}

/** A terminal's screen, cursor and modes, and the moves that its commands are made of. */
export class Terminal {
  readonly parser = new Parser();
  readonly pen = new Pen();
  readonly last = new LastCharacter();
  grid: Grid;
  /** Equal to the column count after the last column was written: the wrap waits for more text. */
  x = 0;
  y = 0;
  /** The scroll region; `bottom` is the first row below it. */
  top = 0;
  bottom = 0;
  autowrap = true;
  originMode = false;
  insertMode = false;
  newlineMode = false;
  cursorVisible = true;
  /** The four designated character sets, and which of them is shifted in. */
  charsets = [ASCII, ASCII, ASCII, ASCII];
  shift = 0;
  tabStops: Uint8Array;
  /** Kept here so that every view of the grid can find it. No reset changes it. */
  themeName = DEFAULT_THEME;
  /** The main screen, while the alternate one shows. */
  private hiddenGrid: Grid | undefined;
  /** For the main screen and for the alternate one. */
  private saved: (SavedCursor | undefined)[] = [];

  constructor(
    columns: number,
    rows: number,
    readonly convertEol: boolean,
  ) {
    this.grid = new Grid(columns, rows);
    this.tabStops = new Uint8Array(columns);
    this.reset();
  }

  /** The column that the cursor shows in. */
  get column(): number {
    return Math.min(this.x, this.grid.columns - 1);
  }

  /** The background word of erased cells: the pen's colour and none of its flags. */
  get erasing(): number {
    return this.pen.bg & COLOR_MASK;
  }

  reset(): void {
    this.useAlternateScreen(false);
    this.grid.clear();
    this.softReset();
    this.saved.length = 0;
    this.newlineMode = false;
    this.last.width = 0;
    this.moveTo(0, 0);
    this.resetTabStops();
  }

  softReset(): void {
    this.top = 0;
    this.bottom = this.grid.rows;
    this.autowrap = true;
    this.originMode = false;
    this.insertMode = false;
    this.cursorVisible = true;
    this.charsets.fill(ASCII);
    this.shift = 0;
    this.pen.fg = 0;
    this.pen.bg = 0;
    this.saved[this.hiddenGrid ? 1 : 0] = undefined;
  }

  resize(columns: number, rows: number): void {
    this.grid = this.grid.resized(columns, rows);
    this.hiddenGrid = this.hiddenGrid?.resized(columns, rows);
    this.tabStops = new Uint8Array(columns);
    this.resetTabStops();
    this.top = 0;
    this.bottom = rows;
    this.moveTo(this.x, this.y);
  }

  /** Moves to a cell of the screen, staying inside the scroll region in origin mode. */
  moveTo(x: number, y: number): void {
    const { columns, rows } = this.grid;
    this.x = Math.max(0, Math.min(columns - 1, x));
    this.y = this.originMode
      ? Math.max(this.top, Math.min(this.bottom - 1, y))
      : Math.max(0, Math.min(rows - 1, y));
    this.last.width = 0;
  }

  /** Moves down, or up for a negative count, stopping at a margin that lies in the way. */
  moveDown(count: number): void {
    const highest = this.y >= this.top ? this.top : 0;
    const lowest = (this.y < this.bottom ? this.bottom : this.grid.rows) - 1;
    this.moveTo(this.x, Math.max(highest, Math.min(lowest, this.y + count)));
  }

  /** Moves one row down (1) or up (-1), scrolling at the margin. */
  index(direction: number): void {
    this.x = this.column;
    if (this.y === (direction > 0 ? this.bottom - 1 : this.top)) {
      this.grid.scroll(this.top, this.bottom, direction, this.erasing);
    } else {
      this.y = Math.max(0, Math.min(this.grid.rows - 1, this.y + direction));
    }
  }

  /** Moves over a number of tab stops; backward for a negative count. */
  tab(count: number): void {
    const step = Math.sign(count);
    const edge = step > 0 ? this.grid.columns - 1 : 0;
    if (step > 0 && this.x > edge) return;
    this.x = this.column;
    for (let left = Math.abs(count); left > 0 && this.x !== edge; left -= this.tabStops[this.x])
      this.x += step;
  }

  /** Blanks part of a row with the pen's background. */
  erase(left: number, right: number, y: number = this.y): void {
    this.grid.fill(left, Math.min(right, this.grid.columns), y, 0, 0, this.erasing);
  }

  saveCursor(): void {
    const { x, y, pen, shift, originMode } = this;
    this.saved[this.hiddenGrid ? 1 : 0] = {
      x,
      y,
      fg: pen.fg,
      bg: pen.bg,
      charsets: [...this.charsets],
      shift,
      originMode,
    };
  }

  restoreCursor(): void {
    const saved = this.saved[this.hiddenGrid ? 1 : 0];
    this.pen.fg = saved?.fg ?? 0;
    this.pen.bg = saved?.bg ?? 0;
    this.charsets = this.charsets.map((_, slot) => saved?.charsets[slot] ?? ASCII);
    this.shift = saved?.shift ?? 0;
    this.originMode = saved?.originMode ?? false;
    this.moveTo(saved?.x ?? 0, saved?.y ?? 0);
  }

  useAlternateScreen(alternate: boolean): void {
    if (alternate && !this.hiddenGrid) {
      this.hiddenGrid = this.grid;
      this.grid = new Grid(this.grid.columns, this.grid.rows);
      for (let y = 0; y < this.grid.rows; y++) this.erase(0, this.grid.columns, y);
    } else if (!alternate && this.hiddenGrid) {
      this.grid = this.hiddenGrid;
      this.hiddenGrid = undefined;
    }
  }

  /** Writes as much of the start of a text as is plain, and returns the index after that. */
  printPlain(codes: Int32Array, start: number, end: number): number {
    const isPlain = this.charsets[this.shift] === ASCII && !this.insertMode;
    return isPlain ? writePlainRun(this, codes, start, end) : start;
  }

  /** Writes text that holds no controls at the cursor. */
  print(codes: Int32Array, start: number, end: number): void {
    for (let at = start; at < end; at = this.printPlain(codes, at, end)) {
      this.printCodePoint(translate(this.charsets[this.shift], printable(codes[at++])));
    }
  }

  /** Writes the last character again. Past a screenful, only the count's remainder can change the result. */
  repeat(count: number): void {
    const { last, grid } = this;
    const perRow = last.width && Math.floor(grid.columns / last.width);
    if (perRow === 0) return;
    const enough = perRow * (2 * grid.rows + 1);
    for (
      let left = count > enough ? enough + ((count - enough) % perRow) : count;
      left > 0 && last.width;
      left--
    ) {
      this.placeLast(this.pen.fg, this.pen.bg);
    }
  }

  private printCodePoint(codePoint: number): void {
    const { last, grid } = this;
    const width = codePointWidth(codePoint);
    if (width === 0 && last.width === 0 && this.x > 0) {
      const cells = grid.words[grid.offset(this.x - 1, this.y)] & TAIL ? 2 : 1;
      const isWhole = this.x === grid.columns || !(grid.words[grid.offset(this.x, this.y)] & TAIL);
      if (isWhole) last.resume(grid.textOf(grid.words[grid.offset(this.x - cells, this.y)]), cells);
    }
    const before = last.width;
    if (last.join(codePoint)) {
      this.rewriteLast(before);
    } else if (width > 0) {
      last.start(codePoint, width);
      this.placeLast(this.pen.fg, this.pen.bg);
    }
  }

  /** Puts the last character, which has grown, in the place and the style that it had. */
  private rewriteLast(oldWidth: number): void {
    const { grid, last } = this;
    const x = this.x - oldWidth;
    const at = grid.offset(x, this.y);
    const fg = grid.words[at + 1];
    const bg = grid.words[at + 2];
    if (last.width === oldWidth) {
      grid.words[at] = last.contentIn(grid);
    } else if (this.x < grid.columns || (this.autowrap && grid.columns > 1)) {
      if (this.insertMode) grid.shift(x, this.y, -1, this.erasing);
      this.x = x;
      this.placeLast(fg, bg);
    } else {
      last.width = 0;
    }
  }

  private placeLast(fg: number, bg: number): void {
    const { grid, last } = this;
    const { width } = last;
    if (this.x + width > grid.columns) {
      if (width > grid.columns || (width === 2 && !this.autowrap)) {
        last.width = 0;
        return;
      }
      if (this.autowrap) {
        this.erase(this.x, grid.columns);
        this.index(1);
      }
      this.x = this.autowrap ? 0 : grid.columns - 1;
    }
    if (this.insertMode) grid.shift(this.x, this.y, width, this.erasing);
    grid.set(this.x, this.y, last.contentIn(grid), fg, bg);
    this.x += width;
  }

  private resetTabStops(): void {
    this.tabStops.fill(0);
    for (let x = 0; x < this.tabStops.length; x += TAB_SIZE) this.tabStops[x] = 1;
  }
}
