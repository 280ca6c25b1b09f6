import { textWidth } from '../grid/width.ts';
import type { TextLine } from './line.ts';
import { type CellPlace, kindOf, type TextPen } from './pen.ts';
import type { Wrapper } from './wrap.ts';

const hangingIn = (line: TextLine): number => line.slots.filter(({ role }) => role === 'hanging').length;

/** Where a host without pixels starts a line's text: its characters take a cell each, and keep their alignment. */
export function cellPlaceOf(lines: readonly TextLine[], number: number, { settings }: Wrapper): CellPlace {
  const { pen, direction } = settings;
  const [first, line] = [lines[0], lines[number]];
  const resumed = number === 0 && pen?.direction ? pen.cell : undefined;
  if (direction === 'ttb') {
    const { x, columns } = pen?.cell ?? { x: first.x, columns: 0 };
    return { x, y: resumed?.y ?? line.y, columns: columns - 2 * number, rows: resumed?.rows ?? 0 };
  }
  const { y, rows } = pen?.cell ?? { y: first.y + first.height / 2, rows: 0 };
  const { share } = line.place;
  const columns = (resumed?.columns ?? 0) - share * textWidth(line.text);
  return { x: resumed?.x ?? line.x + share * line.width, y, columns, rows: rows + number };
}

/** The pen after the last of some lines and its trailing spaces. */
export function penAfter(lines: readonly TextLine[], wrapper: Wrapper, isFull: boolean): TextPen {
  const { font, letterSpacing, direction, pen } = wrapper.settings;
  const line = lines[lines.length - 1];
  const { slots, rtl, place } = line;
  if (pen && lines.length === 1 && slots.length === 0) return { ...pen, isFull };
  const gap = slots.length > 0 ? letterSpacing : 0;
  const length = slots.reduce((sum, slot) => sum + slot.length, gap);
  const { x, y } = line.stretchOf(rtl ? line.row.length + place.slack - length : length, 0);
  const cell = cellPlaceOf(lines, lines.length - 1, wrapper);
  if (direction === 'ttb') cell.rows += slots.length;
  else cell.columns += rtl ? -hangingIn(line) : textWidth(line.text) + hangingIn(line);
  const way = direction === 'ttb' ? direction : rtl ? 'rtl' : 'ltr';
  return {
    x,
    y,
    ascent: place.ascent,
    thickness: place.thickness,
    direction: slots.length > 0 ? way : undefined,
    line: (pen?.line ?? 0) + lines.length - 1,
    isFull,
    kind: kindOf(font, direction),
    cell,
  };
}
