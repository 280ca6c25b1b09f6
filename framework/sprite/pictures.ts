import type { Font, Glyph } from '../font/font.ts';
import type { Rect } from '../grid/surface.ts';
import { BoundedCache } from '../platform/bounded-cache.ts';

/** Rows up for each pixel that italic text leans. */
const SLANT = 4;
const RECTANGLE_BYTES = 8 * 1024 * 1024;
const RECTANGLE_OVERHEAD = 1024;

const rectangles = /* @__PURE__ */ new BoundedCache<string, Glyph>(RECTANGLE_BYTES);
const placeholders = new WeakMap<Font, { blank: Glyph; box: Glyph }>();
const variants = new WeakMap<Glyph, Map<number, Glyph>>();

function solid(width: number, height: number): Glyph {
  return { width, height, left: 0, top: 0, advance: width, alpha: new Uint8Array(width * height).fill(255) };
}

/** A filled rectangle. Painters know pictures by identity, so those in use are kept. */
export function rectangle(width: number, height: number): Glyph {
  const key = `${width} ${height}`;
  return (
    rectangles.get(key) ?? rectangles.add(key, solid(width, height), width * height + RECTANGLE_OVERHEAD)
  );
}

function placeholdersOf({ cellWidth, metrics }: Font): { blank: Glyph; box: Glyph } {
  const width = Math.max(1, cellWidth - 1);
  const height = Math.max(1, metrics.capHeight || metrics.ascent);
  const box = { ...solid(width, height), top: height, advance: cellWidth };
  for (let row = 1; row < height - 1; row++) box.alpha.fill(0, row * width + 1, (row + 1) * width - 1);
  return { blank: { ...solid(0, 0), advance: cellWidth }, box };
}

/** A glyph by its id or, if the font lacks it, something to show in its place. */
export function pictureOf(font: Font, id: number, offset = 0): Glyph {
  const glyph = font.glyphById(id, offset);
  if (glyph) return glyph;
  const spare = placeholders.get(font) ?? placeholdersOf(font);
  placeholders.set(font, spare);
  const isSpace = !font.shape && /\s/.test(String.fromCodePoint(id));
  return isSpace ? (font.glyph(0x20) ?? spare.blank) : (font.defaultGlyph ?? spare.box);
}

/** The one glyph, if any, that a font or its fallbacks make of several code points, as of a flag or a family. */
export function ligatureOf(font: Font, text: string): Glyph | undefined {
  if (text.length <= ((text.codePointAt(0) as number) > 0xffff ? 2 : 1)) return undefined;
  const found = (font.members ?? [font]).flatMap((member) => {
    const run = member.shape?.(text) ?? [];
    const inked = run.map(({ glyphId }) => member.glyphById(glyphId)).filter((glyph) => glyph?.alpha.length);
    return inked.length === 1 && run.every(({ glyphId }) => glyphId > 0) ? inked : [];
  });
  // A selector asks for colour, which a later font or the browser may have.
  return found.find((glyph) => glyph?.rgba) ?? (text.endsWith('\ufe0f') ? undefined : found[0]);
}

function redraw(glyph: Glyph, weight: number, italic: boolean): Glyph {
  const lean = (row: number): number => (italic ? Math.floor((glyph.top - 1 - row) / SLANT) : 0);
  const least = lean(glyph.height - 1);
  const width = glyph.width + weight + lean(0) - least;
  const alpha = new Uint8Array(width * glyph.height);
  glyph.alpha.forEach((coverage, from) => {
    const row = Math.floor(from / glyph.width);
    const to = row * width + (from % glyph.width) + lean(row) - least;
    for (let at = to; at <= to + weight; at++) alpha[at] = Math.max(alpha[at], coverage);
  });
  return { ...glyph, width, left: glyph.left + least, alpha };
}

/** A glyph thickened by `weight` pixels, and slanted if `italic`. Colour glyphs stay as they are. */
export function restyled(glyph: Glyph, weight: number, italic: boolean): Glyph {
  if ((weight === 0 && !italic) || glyph.rgba || glyph.alpha.length === 0) return glyph;
  const key = weight * 2 + Number(italic);
  const known = variants.get(glyph) ?? new Map<number, Glyph>();
  const variant = known.get(key) ?? redraw(glyph, weight, italic);
  variants.set(glyph, known.set(key, variant));
  return variant;
}

/** The part of a picture that is not blank. */
export function inkBox({ width, alpha }: Glyph): Rect | undefined {
  let [left, right, top, bottom] = [width, -1, -1, -1];
  for (let at = 0; at < alpha.length; at++) {
    if (alpha[at] === 0) continue;
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
    bottom = Math.floor(at / width);
    if (top < 0) top = bottom;
  }
  return top < 0 ? undefined : { x: left, y: top, width: right + 1 - left, height: bottom + 1 - top };
}
