import { checkFont } from '../../font/combine.ts';
import type { Font, Glyph } from '../../font/font.ts';
import { checkPixels } from '../../font/measure.ts';
import { checkWhole } from '../../platform/check-option.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import type { FontRuler } from '../../text/font-ruler.ts';
import { layoutText } from '../../text/layout-text.ts';
import { createImage } from '../image/image.ts';
import { codePointsOf } from './character-sets.ts';
import { flatten, paintGlyph } from './paint-glyph.ts';

/** What a preview shows. */
export interface PreviewOptions {
  /** The text to draw. By default it is a sample sentence, followed by the font's first glyphs. */
  text?: string;
  /** How many glyphs follow the sample; 256 by default. */
  glyphs?: number;
  /** The pixels after which a line wraps; by default enough for 48 cells. */
  width?: number;
}

/** A picture, and where its corner lies from the pen's start on the baseline. */
interface Placed {
  picture: Glyph;
  left: number;
  top: number;
}

/** What a preview is drawn on: dark, but not so dark that black ink is lost. */
export const PREVIEW_BACKGROUND = [52, 58, 76];

const SAMPLE = 'Sphinx of black quartz, judge my vow!';
const MARGIN = 2;

function setText(font: Font, text: string, room: number): Placed[][] {
  const layout = layoutText(text, {
    font,
    ansi: false,
    [font.direction === 'ttb' ? 'height' : 'width']: room,
  });
  const ruler = layout.wrapper.ruler as FontRuler;
  if (layout.vertical) return [layout.glyphs.map((glyph) => ruler.paint(glyph))];
  return layout.lines.map((line) =>
    line.glyphs.map((glyph) =>
      ruler.paint({ ...glyph, x: glyph.x - line.x, y: glyph.y - line.y - line.place.ascent }),
    ),
  );
}

/** Rows of unshaped glyphs, each clear of the next. */
function setTable(font: Font, codePoints: number[], room: number): Placed[][] {
  const rows: Placed[][] = [];
  let [left, pixels] = [Infinity, 0];
  for (const codePoint of codePoints) {
    const picture = font.glyph(codePoint);
    if (!picture) continue;
    pixels += picture.alpha.length;
    checkPixels(pixels, font.name);
    const step = Math.max(picture.width, font.cellWidth) + MARGIN;
    if (left + step > room) {
      rows.push([]);
      left = 0;
    }
    rows[rows.length - 1].push({ picture, left, top: -picture.top });
    left += step;
  }
  return rows;
}

function setLines(
  font: Font,
  { text, glyphs = 256, width = font.cellWidth * 48 }: PreviewOptions,
): Placed[][] {
  const room = width - 2 * MARGIN;
  if (text !== undefined) return setText(font, text, room);
  const codePoints = font.codePoints().filter((code) => code > 0x20 && (code < 0x7f || code > 0xa0));
  const has = new Set(codePoints);
  const sample = [SAMPLE, SAMPLE.toUpperCase()].find((line) =>
    codePointsOf(line.replace(/\W/g, '')).every((code) => has.has(code)),
  );
  const table = setTable(font, codePoints.slice(0, sample ? glyphs : Math.max(glyphs, 32)), room);
  return sample ? [...setText(font, sample, room), ...table] : table;
}

/** Draws a specimen of a font, in white or in its own colours on a dark ground. */
export function previewFont(font: Font, options: PreviewOptions = {}): RgbaImage {
  checkFont(font);
  checkWhole('glyphs', options.glyphs, 0, LIMITS.fontGlyphs);
  checkWhole('width', options.width, 1, LIMITS.imageSide);
  const placed: Placed[] = [];
  let [start, end, bottom] = [0, 0, MARGIN];
  for (const line of setLines(font, options)) {
    // Lines are parted by their ink, as some fonts' glyphs reach far past their metrics.
    const inked = line.filter(({ picture }) => picture.alpha.length > 0);
    const baseline =
      bottom + inked.reduce((most, { top }) => Math.max(most, -top), Math.round(font.metrics.ascent));
    bottom = baseline + Math.round(font.metrics.descent) + MARGIN;
    for (const { picture, left, top } of inked) {
      placed.push({ picture, left, top: baseline + top });
      start = Math.min(start, left);
      end = Math.max(end, left + picture.width);
      bottom = Math.max(bottom, baseline + top + picture.height + MARGIN);
    }
  }
  const image = createImage(end - start + 2 * MARGIN, bottom, font.name);
  for (const { picture, left, top } of placed) paintGlyph(image, picture, left - start + MARGIN, top);
  flatten(image, PREVIEW_BACKGROUND);
  return image;
}
