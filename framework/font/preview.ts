import { LIMITS } from '../platform/limits.ts';
import { checkPixels } from './bitmap/measure.ts';
import { checkWhole } from './bitmap/options.ts';
import { codePointsOf } from './character-sets.ts';
import { checkFont } from './combine.ts';
import type { Font, Glyph } from './font.ts';
import { createImage, type RgbaImage } from './image/image.ts';
import { flatten, paintGlyph } from './image/paint-glyph.ts';

/** What a preview shows. */
export interface PreviewOptions {
  /** The text to draw. By default it is a sample sentence, followed by the font's first glyphs. */
  text?: string;
  /** How many glyphs follow the sample; 256 by default. */
  glyphs?: number;
  /** The pixels after which a line wraps; by default enough for 48 cells. */
  width?: number;
}

interface Piece {
  glyph: Glyph | undefined;
  advance: number;
  right: number;
  up: number;
}

/** What a preview is drawn on: dark, but not so dark that black ink is lost. */
export const PREVIEW_BACKGROUND = [52, 58, 76];

const SAMPLE = 'Sphinx of black quartz, judge my vow!';
const MARGIN = 2;

const piece = (glyph: Glyph | undefined, advance: number): Piece => ({ glyph, advance, right: 0, up: 0 });

/** One word, or one gap, in the order of drawing. */
function setWord(font: Font, word: string): Piece[] {
  if (font.shape) {
    return font.shape(word).map(({ glyphId, xAdvance, xOffset, yOffset }) => ({
      glyph: font.glyphById(glyphId),
      advance: xAdvance,
      right: xOffset,
      up: yOffset,
    }));
  }
  const codePoints = codePointsOf(word);
  const pieces = codePoints.map((codePoint, index) => {
    const glyph = font.glyph(codePoint) ?? (codePoint === 0x20 ? undefined : font.defaultGlyph);
    const advance = !glyph || font.direction === 'ttb' ? font.cellWidth : glyph.advance;
    return piece(
      glyph,
      advance + (index + 1 < codePoints.length ? font.kerning(codePoint, codePoints[index + 1]) : 0),
    );
  });
  return font.direction === 'rtl' ? pieces.reverse() : pieces;
}

const lengthOf = (pieces: Piece[]): number => pieces.reduce((sum, { advance }) => sum + advance, 0);

function wrap(words: Piece[][], width: number, rightToLeft = false): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const word of words.flatMap((pieces) =>
    lengthOf(pieces) > width ? pieces.map((one) => [one]) : [pieces],
  )) {
    const line = lines[lines.length - 1];
    const isBlank = word.every(({ glyph }) => !glyph?.alpha.some(Boolean));
    if (line.length > 0 && !isBlank && lengthOf(line) + lengthOf(word) > width) lines.push(word);
    else line.splice(rightToLeft ? 0 : line.length, 0, ...word);
  }
  return lines;
}

function setLines(
  font: Font,
  { text, glyphs = 256, width = font.cellWidth * 48 }: PreviewOptions,
): Piece[][] {
  const setText = (content: string): Piece[][] =>
    content.split('\n').flatMap((line) => {
      const words = (line.match(/ +|[^ ]+/g) ?? []).map((word) => setWord(font, word));
      return wrap(
        words,
        width - 2 * MARGIN,
        font.direction === 'rtl' || /^\P{L}*[\p{sc=Arab}\p{sc=Hebr}]/u.test(line),
      );
    });
  if (text !== undefined) return setText(text);
  const codePoints = font.codePoints().filter((code) => code > 0x20 && (code < 0x7f || code > 0xa0));
  const has = new Set(codePoints);
  const sample = [SAMPLE, SAMPLE.toUpperCase()].find((line) =>
    codePointsOf(line.replace(/\W/g, '')).every((code) => has.has(code)),
  );
  let pixels = 0;
  const table = codePoints.slice(0, sample ? glyphs : Math.max(glyphs, 32)).flatMap((codePoint) => {
    const glyph = font.glyph(codePoint);
    pixels += glyph?.alpha.length ?? 0;
    checkPixels(pixels, font.name);
    return glyph
      ? [[{ ...piece(glyph, Math.max(glyph.width, font.cellWidth) + MARGIN), right: -glyph.left }]]
      : [];
  });
  return [...(sample ? setText(sample) : []), ...(table.length > 0 ? wrap(table, width - 2 * MARGIN) : [])];
}

/** Draws a specimen of a font, in white or in its own colours on a dark ground. */
export function previewFont(font: Font, options: PreviewOptions = {}): RgbaImage {
  checkFont(font);
  checkWhole('glyphs', options.glyphs, 0, LIMITS.fontGlyphs);
  checkWhole('width', options.width, 1, LIMITS.imageSide);
  const placed: [glyph: Glyph, x: number, y: number][] = [];
  let [right, bottom] = [0, MARGIN];
  for (const line of setLines(font, options)) {
    const reach = (measure: (glyph: Glyph) => number, least: number): number =>
      Math.round(
        line.reduce(
          (most, { glyph }) => (glyph?.alpha.length ? Math.max(most, measure(glyph)) : most),
          least,
        ),
      );
    const baseline = bottom + reach(({ top }) => top, font.metrics.ascent);
    let pen = MARGIN;
    for (const { glyph, advance, ...offset } of line) {
      const x = Math.round(pen + offset.right) + (glyph?.left ?? 0);
      if (glyph) placed.push([glyph, x, baseline - Math.round(offset.up) - glyph.top]);
      right = Math.max(right, x + (glyph?.width ?? 0));
      pen += advance;
    }
    bottom = baseline + reach(({ top, height }) => height - top, font.metrics.descent) + MARGIN;
  }
  const image = createImage(right + MARGIN, bottom, font.name);
  for (const [glyph, x, y] of placed) paintGlyph(image, glyph, x, y);
  flatten(image, PREVIEW_BACKGROUND);
  return image;
}
