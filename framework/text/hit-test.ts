import type { Rect } from '../grid/surface.ts';
import type { TextLine } from './line.ts';
import type { Slot } from './placed.ts';
import { lastAtOrBefore } from './search.ts';

/** Where a character lies. After a line's last character, it is where the next would go. */
export interface TextPoint extends Rect {
  /** Where a caret before the character starts: at its right edge, if it runs right to left. */
  caretX: number;
  /** The top of that caret. */
  caretY: number;
  /** The number of its line, from 0. */
  line: number;
}

function slotAt(line: TextLine, position: number): Slot | undefined {
  const { slots, place } = line;
  const slot = slots[lastAtOrBefore(slots, position, (each) => place.along + each.position)];
  if (!slot) return undefined;
  const isPastEnd = line.rtl
    ? position < place.along + slots[0].position
    : slot === slots.at(-1) && position >= place.along + (slot.position + slot.length);
  return isPastEnd || slot.role === 'suffix' ? undefined : slot;
}

/** The last index whose point is on a line. The end of a wrapped line is the start of the next. */
function lastIndexOn(lines: readonly TextLine[], number: number): number {
  const { end, row } = lines[number];
  return lines[number + 1]?.start === end && row.to > row.from
    ? row.paragraph.characters[row.to - 1].start
    : end;
}

/** The index of the character at a point or, for a caret, of the nearer of its two ends. */
export function indexAt(
  lines: readonly TextLine[],
  vertical: boolean,
  x: number,
  y: number,
  forCaret: boolean,
): number {
  // Columns run from the right, and each holds its left edge but not its right.
  const number = vertical
    ? lastAtOrBefore(lines, -x - 1e-9, (line) => -line.x - line.width)
    : lastAtOrBefore(lines, y, (line) => line.y);
  const line = lines[number];
  const position = vertical ? y : x;
  const slot = slotAt(line, position);
  if (!slot) return lastIndexOn(lines, number);
  const middle = line.place.along + slot.position + slot.length / 2;
  const isInLaterHalf = slot.level & 1 ? position < middle : position > middle;
  return forCaret && isInLaterHalf ? Math.min(slot.character.end, lastIndexOn(lines, number)) : slot.index;
}

/** Where the character that holds an index lies. `space` is the length given to the place after a line. */
export function pointAt(lines: readonly TextLine[], space: number, index: number): TextPoint {
  const number = lastAtOrBefore(lines, index, (line) => line.start);
  const line = lines[number];
  const inside = Math.max(line.start, index || 0);
  const slots = line.slots.filter((each) => each.role !== 'suffix');
  const slot = slots.find(({ character }) => character.start <= inside && inside < character.end);
  const last = slots.at(-1);
  const beyond = line.rtl ? (slots[0]?.position ?? 0) - space : last ? last.position + last.length : 0;
  const rect = line.stretchOf(slot?.position ?? beyond, slot?.length ?? space);
  const rtl = slot ? (slot.level & 1) === 1 : line.rtl;
  return { ...rect, caretX: rtl ? rect.x + rect.width : rect.x, caretY: rect.y, line: number };
}
