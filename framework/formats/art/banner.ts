import { checkFont } from '../../font/combine.ts';
import type { Font } from '../../font/font.ts';
import { type Color, rgb } from '../../grid/color.ts';
import { checkGridSize } from '../../grid/grid.ts';
import { PixtermError } from '../../platform/errors.ts';
import { noteRead } from '../../platform/reload.ts';
import type { FontRuler } from '../../text/font-ruler.ts';
import { layoutText } from '../../text/layout-text.ts';
import { Art } from './art.ts';
import { type BannerOptions, checkBanner } from './banner-options.ts';

/** A pixel is inked if it is at least half covered. */
const HALF = 128;
/** Stands for the banner's `fg` among pixels, where 0 is no ink and a color glyph's are as `rgb()` gives them. */
const INK = 1;

/** The pixels of a text, cut to its ink. */
function paint(text: string, font: Font, { columns, align = 'left' }: BannerOptions): Int32Array[] {
  const layout = layoutText(text, { font, ansi: false, width: columns, align });
  const ink = layout.inkBounds;
  const [left, top] = [Math.round(ink.x), Math.round(ink.y)];
  checkGridSize(Math.round(ink.width) || 1, Math.ceil(ink.height / 2) || 1);
  const rows = Array.from({ length: Math.round(ink.height) }, () => new Int32Array(Math.round(ink.width)));
  for (const glyph of layout.glyphs) {
    const placed = (layout.wrapper.ruler as FontRuler).paint(glyph);
    const { width, alpha, rgba } = placed.picture;
    alpha.forEach((coverage, at) => {
      if (coverage < HALF) return;
      const color = rgba ? rgb(rgba[at * 4], rgba[at * 4 + 1], rgba[at * 4 + 2]) : INK;
      rows[placed.top - top + Math.floor(at / width)][placed.left - left + (at % width)] = color;
    });
  }
  return rows;
}

/** A text in any font as half blocks, two pixels to a cell, to `blit`. It is as large as its ink. */
export function banner(text: string, font: Font, options: BannerOptions = {}): Art {
  if (font && 'banner' in Object(font))
    throw new PixtermError('A FIGlet font makes its own banner: font.banner(text).');
  checkFont(font);
  checkBanner(String(text), options);
  noteRead(font);
  const rows = paint(String(text), font, options);
  const colorOf = (pixel: number): Color | undefined => (pixel === INK ? options.fg : pixel);
  const art = new Art(rows[0]?.length ?? 1, Math.ceil(rows.length / 2) || 1);
  for (let y = 0; y < rows.length; y += 2) {
    rows[y].forEach((upper, x) => {
      const lower = rows[y + 1]?.[x] ?? 0;
      // The theme's text color cannot be a background, so plain ink is always the character.
      const [char, fg, bg] = upper && lower !== INK ? ['▀', upper, lower] : ['▄', lower, upper];
      if (upper && upper === lower) art.put(x, y / 2, '█', { fg: colorOf(upper) });
      else if (fg) art.put(x, y / 2, char, { fg: colorOf(fg), bg: bg || undefined });
    });
  }
  return art;
}
