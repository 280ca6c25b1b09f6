import { CELL_WORDS, CLUSTER, CODE_MASK, type Grid, TAIL, WIDE } from '../grid/grid.ts';
import { styleCodes } from './pen.ts';

const FIRST_FLAG_LETTER = 0x1f1e6;

/** Turns cells back into a terminal's stream, moving the cursor and changing the style only when it must. */
export class AnsiEncoder {
  private text = '';
  private x = -1;
  private y = -1;
  private fg = -1;
  private bg = -1;

  /** `recolor` may change a cell's two style words, for a terminal with fewer colours. */
  constructor(private readonly recolor?: (word: number, isForeground: boolean) => number) {}

  /** Adds one cell of a grid. The second cell of a wide character adds nothing. */
  addCell(grid: Grid, x: number, y: number): void {
    const at = grid.offset(x, y);
    const content = grid.words[at];
    if (content & TAIL) return;
    const fg = this.recolor?.(grid.words[at + 1], true) ?? grid.words[at + 1];
    const bg = this.recolor?.(grid.words[at + 2], false) ?? grid.words[at + 2];
    // Terminals disagree on how wide these are and on what joins them, so the cursor is set on both sides.
    const mayJoin = (content & CLUSTER) !== 0 || (content & CODE_MASK) >= FIRST_FLAG_LETTER;
    if (mayJoin || x !== this.x || y !== this.y) this.moveTo(x, y);
    if (fg !== this.fg || bg !== this.bg) this.text += `\x1b[0${styleCodes(fg, bg)}m`;
    this.text += grid.textOf(content);
    this.fg = fg;
    this.bg = bg;
    this.x = mayJoin ? -1 : x + (content & WIDE ? 2 : 1);
  }

  moveTo(x: number, y: number): void {
    this.text += `\x1b[${y + 1};${x + 1}H`;
    this.x = x;
    this.y = y;
  }

  /** Hands over what was added since the last call. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

/** A stream that clears a terminal, draws a grid on it and leaves the cursor at (x, y). */
export function gridToAnsi(grid: Grid, x: number, y: number): string {
  const encoder = new AnsiEncoder();
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0, at = grid.offset(0, row); column < grid.columns; column++, at += CELL_WORDS) {
      if (grid.words[at] | grid.words[at + 1] | grid.words[at + 2]) encoder.addCell(grid, column, row);
    }
  }
  encoder.moveTo(x, y);
  return `\x1b[0m\x1b[2J${encoder.take()}\x1b[0m`;
}
