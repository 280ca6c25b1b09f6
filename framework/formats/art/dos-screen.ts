import { type Handler, type Parameters, Parser } from '../../ansi/parser.ts';
import type { Style } from '../../grid/style.ts';
import { CharacterReader } from '../../grid/width.ts';
import type { AnsiOptions } from './ans-options.ts';
import type { AnsiText } from './ans-text.ts';
import { DosPen } from './dos-pen.ts';

/** Where ANSI art is drawn. */
export interface Sheet {
  put(x: number, y: number, char: string, width: number, style: Style): void;
  /** Blanks a row from `left` up to `right`. */
  erase(y: number, left: number, right: number, style: Style): void;
  clear(): void;
}

const TAB_SIZE = 8;
/** The escape that starts a string which never ends, and so would swallow the picture; or a tune of ANSI music. */
const SKIPPED =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
  /\x1b(?=\](?![^\x07\x1b\n]*(?:\x07|\x1b\\))|[PX^_](?![^\x1b]*\x1b\\))|\x1b\[[MN][-+#.<>;\d A-GL-PST]*[♫\x0e]/g;

/**
 * The screen that ANSI art was drawn for. Unlike a terminal it has no bottom, wraps as soon as a row is full,
 * and sends the cursor home when it is cleared.
 */
class DosScreen implements Handler {
  private x = 0;
  private y = 0;
  private saved = [0, 0];
  private readonly pen: DosPen;
  private readonly reader = new CharacterReader();
  private run = '';

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: number,
    private readonly options: AnsiOptions,
    /** What a bell outside of a sequence draws. */
    private readonly bell: string,
  ) {
    this.pen = new DosPen(options);
  }

  print(codes: Int32Array, start: number, end: number): void {
    this.run += String.fromCodePoint(...codes.subarray(start, end));
  }

  /** Draws the text so far. It waits for this, since a piece of the stream may end inside a character. */
  flush(): void {
    const { run } = this;
    this.run = '';
    const reader = this.reader.reset(run);
    while (reader.next()) {
      if (reader.width === 0) continue;
      if (this.x + reader.width > this.columns) this.newLine();
      this.sheet.put(this.x, this.y, run.slice(reader.start, reader.end), reader.width, this.pen.style);
      this.moveTo(this.x + reader.width, this.y);
    }
  }

  control(code: number): void {
    const char = String.fromCharCode(code);
    this.flush();
    if (char === '\n') this.newLine();
    if (char === '\r') this.x = 0;
    if (char === '\x07') this.run = this.bell;
    if (char === '\t') this.moveTo(this.x + TAB_SIZE - (this.x % TAB_SIZE), this.y);
  }

  escape(): void {}

  sequence(prefix: number, final: string, parameters: Parameters): void {
    if (prefix !== 0) return;
    this.flush();
    const { x, y } = this;
    const count = parameters.count();
    const part = parameters.at(0);
    if (final === 'm') this.pen.apply(parameters);
    else if (final === 't') this.pen.applyExact(parameters);
    else if (final === 'C' || final === 'D') this.moveTo(final === 'C' ? x + count : x - count, y);
    else if (final === 'A' || final === 'B') this.moveTo(x, final === 'B' ? y + count : y - count);
    else if (final === 'E' || final === 'F') this.moveTo(0, final === 'E' ? y + count : y - count);
    else if (final === 'G') this.moveTo(Math.min(count, this.columns) - 1, y);
    else if (final === 'H' || final === 'f')
      this.moveTo(Math.min(parameters.count(1), this.columns) - 1, count - 1);
    else if (final === 's') this.saved = [x, y];
    else if (final === 'u') this.moveTo(this.saved[0], this.saved[1]);
    else if (final === 'K')
      this.sheet.erase(y, part ? 0 : x, part === 1 ? x + 1 : this.columns, this.pen.style);
    else if (final === 'J' && part === 2) {
      this.sheet.clear();
      this.moveTo(0, 0);
    }
  }

  private moveTo(x: number, y: number): void {
    this.x = Math.max(0, Math.min(x, this.columns));
    this.y = Math.max(0, y);
    if (this.x === this.columns && !this.options.lateWrap) this.newLine();
  }

  private newLine(): void {
    this.x = 0;
    this.y++;
  }
}

/** Draws a text and its escapes on a sheet, wrapping at `columns`. */
export function play({ text, bell }: AnsiText, sheet: Sheet, columns: number, options: AnsiOptions): void {
  const screen = new DosScreen(sheet, columns, options, bell);
  const parser = new Parser();
  let start = 0;
  for (const { index, 0: skipped } of text.matchAll(SKIPPED)) {
    parser.parse(text.slice(start, index), screen);
    start = index + skipped.length;
  }
  parser.parse(text.slice(start), screen);
  screen.flush();
}
