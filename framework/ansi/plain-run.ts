import { CELL_WORDS, type Grid, TAIL, WIDE } from '../grid/grid.ts';
import { codePointWidth } from '../grid/width.ts';
import type { LastCharacter } from './last-character.ts';
import type { Pen } from './pen.ts';

/** What of a terminal a run is written with. */
interface Cursor {
  readonly grid: Grid;
  readonly pen: Pen;
  readonly last: LastCharacter;
  x: number;
  readonly y: number;
}

/**
 * Writes characters that join nothing straight into the cursor's row, and returns the index of the first that
 * it leaves: a control, a mark, a surrogate, or one past the row's end. Nearly all of a stream goes this way,
 * which the parsing benchmark shows to be three times as fast as placing characters one by one.
 */
export function writePlainRun(terminal: Cursor, text: string, start: number, end: number): number {
  const { grid, last } = terminal;
  const { fg, bg } = terminal.pen;
  const { words } = grid;
  const first = grid.offset(terminal.x, terminal.y);
  const rowEnd = grid.offset(grid.columns, terminal.y);
  if (first >= rowEnd || words[first] & TAIL || last.endsInJoiner) return start;
  let offset = first;
  let at = start;
  let width = 1;
  for (; at < end && offset < rowEnd; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x20 && code < 0x7f) {
      width = 1;
      words[offset] = code;
    } else {
      const cells = code < 0xa0 || (code & 0xf800) === 0xd800 ? 0 : codePointWidth(code);
      if (cells === 0 || offset + cells * CELL_WORDS > rowEnd) break;
      width = cells;
      words[offset] = code;
      if (cells === 2) {
        words[offset] = code | WIDE;
        words[offset + 1] = fg;
        words[offset + 2] = bg;
        offset += CELL_WORDS;
        words[offset] = TAIL;
      }
    }
    words[offset + 1] = fg;
    words[offset + 2] = bg;
    offset += CELL_WORDS;
  }
  if (at === start) return start;
  if (offset < rowEnd && words[offset] & TAIL) words[offset] = 0x20;
  terminal.x += ((offset - first) / CELL_WORDS) | 0;
  last.start(text.charCodeAt(at - 1), width);
  return at;
}
