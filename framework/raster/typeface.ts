import type { Font, Glyph } from '../font/font.ts';
import { BOLD, ITALIC, STRIKE, UNDERLINE } from '../grid/style.ts';
import { ligatureOf } from '../sprite/pictures.ts';
import { drawCellFilling } from './blocks.ts';
import { Mask } from './mask.ts';

/** The fonts in which a grid is drawn. */
export interface Typeface {
  readonly normal: Font;
  /** Asked for only when bold text is drawn. Without one, the normal face is thickened. */
  readonly bold?: Font;
  /** The last resort for a character that no font has: a picture of exactly this size. */
  readonly fallback?: (text: string, width: number, height: number) => Glyph | undefined;
}

// Joiners, variation selectors and tags, which have no picture of their own.
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** The size of a cell in a font. */
export function cellSizeOf({ cellWidth, metrics }: Font): { width: number; height: number } {
  return {
    width: Math.max(1, Math.round(cellWidth)),
    height: Math.max(1, Math.round(metrics.ascent) + Math.round(metrics.descent)),
  };
}

/** The picture of a character that is `cells` wide, in the style of a foreground word. */
export function drawCharacter(typeface: Typeface, text: string, cells: number, style: number): Mask {
  const { normal } = typeface;
  const { width, height } = cellSizeOf(normal);
  const mask = new Mask(width * cells, height, Math.max(1, Math.min(width >> 3, height >> 4)));
  const baseline = Math.round(normal.metrics.ascent);
  const first = text.codePointAt(0) as number;
  const owner = normal.members?.find((font) => font.glyph(first)) ?? normal;
  const own = owner.glyph(first);
  // A tile sheet's walls are pictures that its maker wants seen. Bold or slanted, they would no longer join.
  const isKept = own?.rgba || (owner.hasOwnBlocks && own?.alpha.some(Boolean));
  if (text !== ' ' && (isKept || !drawCellFilling(mask, first)))
    drawText(mask, typeface, text, isKept && first >= 0x2500 && first < 0x25a0 ? 0 : style);
  if (style & UNDERLINE) mask.rule(Math.min(baseline + mask.stroke, height - mask.stroke));
  if (style & STRIKE)
    mask.rule(Math.max(0, baseline - Math.round((normal.metrics.xHeight || height / 2) / 2)));
  return mask;
}

function drawText(mask: Mask, typeface: Typeface, text: string, style: number): void {
  const bold = style & BOLD ? typeface.bold : undefined;
  const find = (char: string): Glyph | undefined => {
    const codePoint = char.codePointAt(0) as number;
    return bold?.glyph(codePoint) ?? typeface.normal.glyph(codePoint);
  };
  const visible = text.replace(INVISIBLE, '') || ' ';
  const joined = ligatureOf(bold ?? typeface.normal, text) ?? (bold && ligatureOf(typeface.normal, text));
  const spelling = visible.length === 1 && find(visible) ? visible : visible.normalize();
  const [base, ...marks] = joined ? [joined] : [...spelling].map(find);
  const wantsEmoji = !joined && (text.includes('\ufe0f') || text.includes('\u200d'));
  const borrowed =
    (!base || marks.includes(undefined) || wantsEmoji) && typeface.fallback?.(text, mask.width, mask.height);
  if (borrowed) {
    mask.draw(borrowed, 0, 0);
  } else if (base) {
    drawGlyphs(mask, base, marks, Math.round(typeface.normal.metrics.ascent), bold ? style & ~BOLD : style);
  } else if (visible.trim()) {
    mask.fill(1, 2, mask.width - 2, mask.height - 4);
    mask.fill(2, 3, mask.width - 4, mask.height - 6, 0);
  }
}

function drawGlyphs(
  mask: Mask,
  base: Glyph,
  marks: (Glyph | undefined)[],
  baseline: number,
  style: number,
): void {
  // Ink never leaves its cell, which is what lets one cell be painted alone. A far wider glyph is narrowed.
  const squeeze =
    base.width > mask.width && base.advance > mask.width
      ? mask.width / Math.max(base.advance, base.width)
      : 1;
  const pen = Math.floor((mask.width - base.advance * squeeze) / 2);
  const slant = style & ITALIC ? (y: number): number => Math.round((baseline * 0.6 - y) / 5) : undefined;
  for (const glyph of [base, ...marks]) {
    if (!glyph) continue;
    // A mark that takes no room is designed to be drawn after its letter, reaching back over it.
    const start = glyph !== base && glyph.advance === 0 && glyph.left < 0 ? base.advance : 0;
    const left = pen + Math.round((start + glyph.left) * squeeze);
    mask.draw(glyph, left, baseline - glyph.top, squeeze, slant);
    if (style & BOLD && !glyph.rgba)
      mask.draw(glyph, left + mask.stroke, baseline - glyph.top, squeeze, slant);
  }
}
