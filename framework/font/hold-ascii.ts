import type { GlyphBox } from './bitmap-font.ts';

/** The rows above and below the baseline. */
export interface Reach {
  ascent: number;
  descent: number;
}

/**
 * A font's ascent and descent, grown until a cell holds the ink of its ASCII characters. Many files state too
 * little, or nothing. `inkOf` gives a glyph's first and last inked rows, and is asked only if its box sticks out.
 */
export function holdAscii<Box extends Pick<GlyphBox, 'top' | 'height'>>(
  { ascent, descent }: Reach,
  glyphs: ReadonlyMap<number, Box>,
  inkOf: (glyph: Box) => [first: number, last: number] | undefined,
): Reach {
  for (let code = 0x21; code < 0x7f; code++) {
    const glyph = glyphs.get(code);
    const rows = glyph && (glyph.top > ascent || glyph.height - glyph.top > descent) && inkOf(glyph);
    if (rows)
      [ascent, descent] = [Math.max(ascent, glyph.top - rows[0]), Math.max(descent, rows[1] + 1 - glyph.top)];
  }
  if (ascent + descent > 0) return { ascent, descent };
  // A font of other characters needs a cell too.
  for (const { top, height } of glyphs.values())
    [ascent, descent] = [Math.max(ascent, top), Math.max(descent, height - top)];
  return { ascent, descent };
}
