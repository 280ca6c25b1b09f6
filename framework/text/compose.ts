import type { Font } from '../font/font.ts';
import { stretchPoints } from './arrange.ts';
import { TextLine } from './line.ts';
import type { Settings } from './options.ts';
import type { Paragraph } from './paragraph.ts';
import type { LineExtent } from './ruler.ts';
import { type Row, TOLERANCE, type Wrapper } from './wrap.ts';

/** A row at its distance from the first. */
interface StackedRow extends LineExtent {
  row: Row;
  offset: number;
}

/** The rows that a box holds. */
export interface Stack {
  rows: StackedRow[];
  /** The length of the longest, and the thickness of them all. */
  length: number;
  depth: number;
  truncated: boolean;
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

/** Wraps paragraphs until the box is full. Unless `breakWords`, a long word passes the edge instead. */
export function stackRows(paragraphs: readonly Paragraph[], wrapper: Wrapper, breakWords = true): Stack {
  const { ruler, settings } = wrapper;
  const box = boxOf(settings);
  const rows: StackedRow[] = [];
  let offset = 0;
  let truncated = false;
  filling: for (const paragraph of paragraphs) {
    let from = 0;
    do {
      let row = wrapper.row(paragraph, from, box.room, breakWords);
      from = row.to;
      const extent = ruler.extent(settings.font ? fontsOf(row) : []);
      const last = rows.at(-1);
      if (last && (rows.length >= settings.maxLines || offset + extent.thickness > box.depth + TOLERANCE)) {
        // Blank lines that do not fit are no loss.
        const rest = wrapper.source.text.slice(paragraph.characters[row.from]?.start ?? paragraph.start);
        if (!/\S/.test(rest)) break filling;
        if (settings.overflow === 'ellipsis') last.row = wrapper.shorten(last.row, box.room);
        truncated = true;
        break filling;
      }
      if (settings.wrap === 'none' && row.length > box.room + TOLERANCE) {
        row = wrapper.shorten(row, box.room);
        truncated = true;
      }
      rows.push({ row, offset, ascent: extent.ascent, thickness: extent.thickness });
      offset += Math.max(0, extent.thickness + settings.lineSpacing);
    } while (from < paragraph.characters.length);
  }
  const last = rows[rows.length - 1];
  const length = rows.reduce((longest, { row }) => Math.max(longest, row.length), 0);
  return { rows, length, depth: last.offset + last.thickness, truncated };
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
  const depth = box.depth === Infinity ? stack.depth : box.depth;
  const top = ruler.snap(Math.max(0, depth - stack.depth) * SHARE_BEFORE[settings.verticalAlign]);
  const span = settings.block ? Math.min(room, stack.length) : room;
  const side = sideOf(settings.align, stack.rows[0].row.paragraph.level === 1);
  const margin = ruler.snap((room - span) * SHARE_BEFORE[side]);
  return stack.rows.map(({ row, offset, ascent, thickness }) => {
    const spare = Math.max(0, span - row.length);
    const isWrapped = !row.cut && row.to < row.paragraph.characters.length;
    const slack = settings.align === 'justify' && isWrapped && stretchPoints(row).length > 0 ? spare : 0;
    const rtl = row.paragraph.level === 1;
    // In a block, each line starts at the block's edge, and only the block is aligned.
    const share = SHARE_BEFORE[sideOf(settings.block ? 'start' : settings.align, rtl)];
    const along = margin + ruler.snap((spare - slack) * share);
    const across = settings.direction === 'ttb' ? depth - top - offset - thickness : top + offset;
    return new TextLine(row, { along, across, ascent, thickness, share, slack, room: box.room }, wrapper);
  });
}
