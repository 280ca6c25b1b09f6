import type { Font } from '../font/font.ts';
import { stretchPoints } from './arrange.ts';
import {
  endWithEllipsis,
  firstCharacter,
  indentOf,
  indexOf,
  nextIndex,
  onPen,
  rightEdge,
} from './continuation.ts';
import { TextLine } from './line.ts';
import type { Settings } from './options.ts';
import type { Paragraph } from './paragraph.ts';
import { lastAtOrBefore } from './search.ts';
import { type Row, type StackedRow, TOLERANCE, type Wrapper } from './wrap.ts';

/** The rows that a box holds. */
export interface Stack {
  rows: StackedRow[];
  /** The length of the longest, and the thickness of them all. */
  length: number;
  depth: number;
  truncated: boolean;
  /** Whether a line had no room, even a blank one. */
  isFull: boolean;
  /** The index at which another box would go on. */
  next: number | undefined;
}

const SHARE_BEFORE = { top: 0, middle: 0.5, bottom: 1, left: 0, center: 0.5, right: 1 };

/** The box's size along its lines and across them. */
export function boxOf({ direction, width, height }: Settings): { room: number; depth: number } {
  return direction === 'ttb' ? { room: height, depth: width } : { room: width, depth: height };
}

function fontsOf({ paragraph, from, to }: Row): Set<Font> {
  const fonts = new Set<Font>();
  for (let at = from; at < to; at++) {
    const { font } = paragraph.characters[at];
    if (font) fonts.add(font);
  }
  return fonts;
}

/** How far a row reaches along its line. An earlier text's trailing spaces may hang outside the box. */
export function lengthOf({ indent, length }: Row): number {
  return length > 0 ? indent + length : 0;
}

/** Wraps paragraphs until the box is full. Unless `breakWords`, a long word passes the edge instead. */
export function stackRows(
  paragraphs: readonly Paragraph[],
  wrapper: Wrapper,
  breakWords = wrapper.settings.wrap !== 'wholeWord',
): Stack {
  const { ruler, settings } = wrapper;
  const { pen, start = 0 } = settings;
  const maxLines = settings.maxLines - (pen?.line ?? 0);
  const box = boxOf(settings);
  const rows: StackedRow[] = [];
  let offset = 0;
  let truncated = false;
  let isFull = false;
  let next: number | undefined;
  filling: for (
    let at = lastAtOrBefore(paragraphs, start, (each) => each.start);
    at < paragraphs.length;
    at++
  ) {
    const paragraph = paragraphs[at];
    let from = rows.length === 0 ? firstCharacter(paragraph, start) : 0;
    do {
      const last = rows.at(-1);
      let row = wrapper.row(paragraph, from, box.room, breakWords, last ? 0 : indentOf(settings));
      if (!last && pen?.isFull)
        row = { paragraph, from, inkTo: from, to: from, length: 0, indent: row.indent };
      from = row.to;
      const extent = ruler.extent(settings.font ? fontsOf(row) : []);
      if (last && (rows.length >= maxLines || offset + extent.thickness > box.depth + TOLERANCE)) {
        isFull = true;
        next = nextIndex(wrapper.source.text, indexOf(paragraph, row.from));
        // Blank lines that do not fit are no loss.
        if (next === undefined) break filling;
        if (settings.overflow === 'ellipsis') next = endWithEllipsis(rows, wrapper, box.room) ?? next;
        truncated = true;
        break filling;
      }
      if (settings.wrap === 'none' && lengthOf(row) > box.room + TOLERANCE) {
        row = wrapper.shorten(row, box.room);
        truncated = true;
      }
      const stacked = pen && !last ? onPen(row, extent, pen, settings) : { row, offset, ...extent };
      rows.push(stacked);
      offset = stacked.offset + Math.max(0, stacked.thickness + settings.lineSpacing);
    } while (from < paragraph.characters.length);
  }
  const last = rows[rows.length - 1];
  const length = rows.reduce((longest, { row }) => Math.max(longest, lengthOf(row)), 0);
  return { rows, length, depth: last.offset + last.thickness, truncated, isFull, next };
}

function sideOf(align: Settings['align'], rtl: boolean): 'left' | 'center' | 'right' {
  if (align === 'start' || align === 'justify') return rtl ? 'right' : 'left';
  if (align === 'end') return rtl ? 'left' : 'right';
  return align;
}

/** Aligns the rows in their box. A side without a bound is as long as the text. */
export function alignRows(stack: Stack, wrapper: Wrapper): TextLine[] {
  const { ruler, settings } = wrapper;
  const box = boxOf(settings);
  const room = box.room === Infinity ? stack.length : box.room;
  const { pen } = settings;
  const depth = box.depth === Infinity ? stack.depth : box.depth;
  const top = pen ? 0 : ruler.snap(Math.max(0, depth - stack.depth) * SHARE_BEFORE[settings.verticalAlign]);
  const right = rightEdge(settings) ?? depth;
  const [first] = stack.rows;
  const skipped = first.row.paragraph.order + first.row.from;
  const span = settings.block ? Math.min(room, stack.length) : room;
  const side = sideOf(settings.align, first.row.paragraph.level === 1);
  const margin = ruler.snap((room - span) * SHARE_BEFORE[side]);
  return stack.rows.map(({ row, offset, ascent, thickness }) => {
    const spare = Math.max(0, span - row.indent - row.length);
    const isWrapped = !row.cut && row.to < row.paragraph.characters.length;
    const slack = settings.align === 'justify' && isWrapped && stretchPoints(row).length > 0 ? spare : 0;
    const rtl = row.paragraph.level === 1;
    // In a block, each line starts at the block's edge, and only the block is aligned.
    let share = SHARE_BEFORE[sideOf(settings.block ? 'start' : settings.align, rtl)];
    let along = margin + ruler.snap((spare - slack) * share);
    // A word that is too long passes the edge at which its line ends.
    if (rtl && settings.wrap === 'wholeWord') along += Math.min(0, span - row.length);
    if (pen?.direction && row === first.row) {
      share = Number(pen.direction === 'rtl');
      along = pen.direction === 'rtl' ? pen.x - row.length - slack : row.indent;
    }
    const across = settings.direction === 'ttb' ? right - top - offset - thickness : top + offset;
    return new TextLine(
      row,
      { along, across, ascent, thickness, share, slack, room: box.room, skipped },
      wrapper,
    );
  });
}
