import type { Settings } from './options.ts';
import type { Paragraph } from './paragraph.ts';
import type { TextPen } from './pen.ts';
import type { LineExtent } from './ruler.ts';
import { lastAtOrBefore } from './search.ts';
import type { Row, StackedRow, Wrapper } from './wrap.ts';

/** Where a row starts in the text. */
export function indexOf(paragraph: Paragraph, at: number): number {
  return paragraph.characters[at]?.start ?? paragraph.end;
}

/** The number of the character that holds an index, or of the first of its ligature. */
export function firstCharacter({ characters, end }: Paragraph, index: number): number {
  if (index >= end) return characters.length;
  let at = lastAtOrBefore(characters, index, (character) => character.start);
  while (characters[at]?.ligated) at--;
  return at;
}

/** The edge from which columns of vertical text are stacked, if it does not depend on their number. */
export function rightEdge({ width, pen }: Settings): number | undefined {
  return width < Infinity ? width : pen && pen.x + pen.thickness;
}

/** How far along its line the pen is. */
export function indentOf(settings: Settings): number {
  const { pen, width } = settings;
  if (!pen?.direction) return 0;
  if (pen.direction === 'rtl') return width < Infinity ? Math.max(0, width - pen.x) : 0;
  return Math.max(0, pen.direction === 'ttb' ? pen.y : pen.x);
}

/** A first row on the pen's line. It shares that baseline, and is as thick as both texts need. */
export function onPen(row: Row, extent: LineExtent, pen: TextPen, settings: Settings): StackedRow {
  if (settings.direction === 'ttb') {
    const thickness = Math.max(pen.thickness, extent.thickness);
    const offset = (rightEdge(settings) ?? 0) - pen.x - pen.thickness;
    return { row, offset, ascent: extent.ascent, thickness };
  }
  if (!pen.direction) return { row, offset: pen.y, ...extent };
  const ascent = Math.max(pen.ascent, extent.ascent);
  const below = Math.max(pen.thickness - pen.ascent, extent.thickness - extent.ascent);
  return { row, offset: pen.y + pen.ascent - ascent, ascent, thickness: ascent + below };
}

/** Where the next box starts if the text goes on at an index: past any blank lines. With only those left, nowhere. */
export function nextIndex(text: string, index: number): number | undefined {
  const blank = /\s*/y;
  blank.lastIndex = index;
  const skipped = blank.exec(text)?.[0] ?? '';
  if (index + skipped.length >= text.length) return undefined;
  return index + Math.max(...['\n', '\u2028', '\u2029'].map((end) => skipped.lastIndexOf(end))) + 1;
}

/** Ends the last row with an ellipsis, and gives the index of the first character that this has pushed out. */
export function endWithEllipsis(rows: StackedRow[], wrapper: Wrapper, room: number): number | undefined {
  const last = rows[rows.length - 1];
  const whole = last.row;
  last.row = wrapper.shorten(whole, room);
  let { to } = last.row;
  // A box with room for nothing else must still lead to a later page.
  if (wrapper.settings.wrap === 'none' || (rows.length === 1 && to === whole.from && !whole.indent))
    return undefined;
  while (to < whole.inkTo && whole.paragraph.characters[to].kind !== 'ink') to++;
  return to < whole.inkTo ? indexOf(whole.paragraph, to) : undefined;
}
