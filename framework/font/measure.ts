import { codePointWidth } from '../grid/width.ts';
import { type ErrorPlace, PixtermError } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import { inkedRows } from './bitmap-font.ts';
import type { Glyph } from './font.ts';

/** A few odd advances do not make a font proportional. */
export const MONOSPACE_SHARE = 0.9;

/** How many of a BDF or PCF file's properties are kept. Real ones have about thirty. */
export const MOST_PROPERTIES = 1000;

/** Whether a number is a code point. */
export const isCodePoint = (code: number): boolean => Number.isInteger(code) && code >= 0 && code <= 0x10ffff;

/** A code point as `U+0041`. */
export const codePointName = (code: number): string =>
  `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;

/** The value that occurs most often, and its share of them all. */
export function commonest(values: readonly number[]): [value: number, share: number] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0]);
  return [value, count / values.length];
}

/** The grid's cell for a font: its usual advance or, if it is proportional, the widest in ASCII. */
export function cellWidthOf(glyphs: ReadonlyMap<number, { advance: number }>, isMonospaced = false): number {
  const spacing = [...glyphs].filter(([, { advance }]) => advance > 0);
  const ascii = spacing.filter(([code]) => code > 0x20 && code < 0x7f);
  const advances = (ascii.length > 0 ? ascii : spacing).map(([code, { advance }]) =>
    Math.ceil(advance / (codePointWidth(code) || 1)),
  );
  const [usual, share] = commonest(advances);
  return share >= (isMonospaced ? 0 : MONOSPACE_SHARE) ? usual : advances.reduce((a, b) => Math.max(a, b), 1);
}

/** The rows above the baseline of a format that has none, from where the first of some flat letters ends. */
export function guessAscent(
  height: number,
  glyphOf: (codePoint: number) => Pick<Glyph, 'alpha' | 'width' | 'height'> | undefined,
  otherwise = height,
): number {
  for (const letter of 'HEAx0') {
    const glyph = glyphOf(letter.charCodeAt(0));
    const rows = glyph && inkedRows(glyph);
    if (rows) return height - glyph.height + rows[1] + 1;
  }
  return otherwise;
}

/** Refuses sizes, offsets or advances that no glyph has. */
export function checkMeasures(what: string, measures: readonly number[], place: ErrorPlace): void {
  const wrong = measures.find((measure) => !(Math.abs(measure) <= LIMITS.glyphSide));
  if (wrong === undefined) return;
  throw new PixtermError(`${what} measures ${wrong} pixels; the limit is ${LIMITS.glyphSide}`, place);
}

/** Refuses to go on once the glyphs that were drawn take more room than any job needs. */
export function checkPixels(pixels: number, file: string): void {
  if (pixels <= LIMITS.fontPixels) return;
  throw new PixtermError(
    `the glyphs take over ${LIMITS.fontPixels} pixels, which is the limit; choose fewer characters or a smaller size`,
    { file },
  );
}

/** Refuses a font with no glyphs, or with more than any font has. */
export function checkGlyphCount(count: number, place: ErrorPlace): void {
  if (count === 0) throw new PixtermError('the font has no glyphs', place);
  if (count > LIMITS.fontGlyphs)
    throw new PixtermError(`the font has over ${LIMITS.fontGlyphs} glyphs, which is the limit`, place);
}
