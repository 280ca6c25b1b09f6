import { readFileSync } from 'node:fs';
import type { Font, Glyph } from '../font/font.ts';
import { loadFace } from '../formats/font/outline/load-face.ts';

/** A bitmap font whose glyphs are solid blocks, 6 high and one narrower than their advance, from x = 1. */
export function blockFont(
  advances: Record<string, number>,
  kerning: Record<string, number> = {},
  ascent = 8,
): Font {
  const glyphs = new Map<number, Glyph>();
  for (const [char, advance] of Object.entries(advances)) {
    const width = char === ' ' ? 0 : advance - 1;
    const alpha = new Uint8Array(width * 6).fill(255);
    glyphs.set(char.codePointAt(0), { width, height: 6, left: 1, top: 6, advance, alpha });
  }
  return {
    name: 'Blocks',
    metrics: { ascent, descent: 2, lineHeight: ascent + 4, capHeight: 6, xHeight: 6 },
    cellWidth: 5,
    glyph: (codePoint) => glyphs.get(codePoint),
    glyphById: (id) => glyphs.get(id),
    kerning: (a, b) => kerning[String.fromCodePoint(a, b)] ?? 0,
    codePoints: () => [...glyphs.keys()],
  };
}

/** One of the typesetting demo's Noto subsets. */
export async function demoFont(name: string, options = {}): Promise<Font> {
  const bytes = readFileSync(new URL(`../../demos/typesetting/fonts/${name}.woff`, import.meta.url));
  return (await loadFace(bytes)).toFont({ size: 20, ...options });
}
