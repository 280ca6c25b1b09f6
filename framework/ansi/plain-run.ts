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

/** The cells of a code point, or 0 if it may not be a whole character by itself. */
function widthOfPlain(code: number): number {
  return code < 0xa0 || code > 0xffff || (code & 0xf800) === 0xd800 ? 0 : codePointWidth(code);
}

/**
 * Writes characters that join nothing straight into the cursor's row, and returns the index of the first that
 * it leaves: a control, a mark, one beyond the basic plane, or one past the row's end. Nearly all of a stream
 * goes this way, which the parsing benchmark shows to be several times as fast as placing characters one by one.
 */
export function writePlainRun(terminal: Cursor, codes: Int32Array, start: number, end: number): number {
  const { grid, last } = terminal;
  const { fg, bg } = terminal.pen;
  const { words } = grid;
  const first = grid.offset(terminal.x, terminal.y);
  const rowEnd = grid.offset(grid.columns, terminal.y);
  if (first >= rowEnd || words[first] & TAIL || last.endsInJoiner) return start;
  let offset = first;
  let at = start;
  for (; at < end && offset < rowEnd; at++) {
    const code = codes[at];
    // ASCII and the common ideographs need no look at the table of widths.
    const cells = code >= 0x20 && code < 0x7f ? 1 : code >= 0x4e00 && code < 0xa000 ? 2 : widthOfPlain(code);
    if (cells === 1) {
      words[offset] = code;
    } else if (cells === 2 && offset + CELL_WORDS < rowEnd) {
      words[offset] = code | WIDE;
      words[offset + 1] = fg;
      words[offset + 2] = bg;
      offset += CELL_WORDS;
      words[offset] = TAIL;
    } else {
      break;
    }
    words[offset + 1] = fg;
    words[offset + 2] = bg;
    offset += CELL_WORDS;
  }
  if (at === start) return start;
  if (offset < rowEnd && words[offset] & TAIL) words[offset] = 0x20;
  terminal.x += ((offset - first) / CELL_WORDS) | 0;
  last.start(codes[at - 1], words[offset - CELL_WORDS] & TAIL ? 2 : 1);
  return at;
}
