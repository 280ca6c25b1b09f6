import { BitmapFont } from '../../../font/bitmap-font.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { guessAscent } from '../../../font/measure.ts';
import type { Rect } from '../../../grid/surface.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';

/** A glyph's pixels, before it has a place on the line. */
export type Picture = Pick<Glyph, 'width' | 'height' | 'alpha' | 'rgba'>;

/** The coverage of the pixel whose red byte is at an index. */
export type Ink = (rgba: Uint8Array, at: number) => number;

/** Coverage by opacity. */
export const opacity: Ink = (rgba, at) => rgba[at + 3];

/** Coverage by lightness. */
export const luminance: Ink = (rgba, at) =>
  Math.round(rgba[at] * 0.299 + rgba[at + 1] * 0.587 + rgba[at + 2] * 0.114);

/** Coverage by the strongest of the three colours. */
export const brightness: Ink = (rgba, at) => Math.max(rgba[at], rgba[at + 1], rgba[at + 2]);

/** How far a pixel is from grey, from 0 to 255. */
export const saturation: Ink = (rgba, at) =>
  brightness(rgba, at) - Math.min(rgba[at], rgba[at + 1], rgba[at + 2]);

/** The share of an image's pixels that pass a test. */
export function shareOf({ rgba }: RgbaImage, test: (rgba: Uint8Array, at: number) => boolean): number {
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4) if (test(rgba, at)) count++;
  return (count * 4) / rgba.length;
}

/** Whether an image's shapes can be in its alpha channel. */
export function alphaVaries(image: RgbaImage): boolean {
  return shareOf(image, (rgba, at) => rgba[at + 3] !== rgba[3]) > 0;
}

/** Copies a rectangle out of an image. What lies outside the image is blank. */
export function cut(image: RgbaImage, { x, y, width, height }: Rect, ink: Ink, keepColor = false): Picture {
  const alpha = new Uint8Array(width * height);
  const rgba = keepColor ? new Uint8Array(width * height * 4) : undefined;
  for (let row = Math.max(0, -y); row < Math.min(height, image.height - y); row++) {
    for (let column = Math.max(0, -x); column < Math.min(width, image.width - x); column++) {
      const from = ((y + row) * image.width + x + column) * 4;
      const to = row * width + column;
      alpha[to] = ink(image.rgba, from);
      if (!rgba || alpha[to] === 0) continue;
      for (let channel = 0; channel < 3; channel++) rgba[to * 4 + channel] = image.rgba[from + channel];
      rgba[to * 4 + 3] = alpha[to];
    }
  }
  return rgba ? { width, height, alpha, rgba } : { width, height, alpha };
}

/** A format without a baseline: pictures that stand on the bottom edge of one box. */
export interface BoxedGlyphs<Slot> {
  name: string;
  width: number;
  height: number;
  cellWidth?: number;
  direction?: Font['direction'];
  /** The rows above the baseline if there are no letters to tell by. By default all. */
  usualAscent?: number;
  defaultKey?: number;
  slots: ReadonlyMap<number, Slot>;
  /** Its advance is the box's width unless it has its own. */
  picture(slot: Slot): Picture & { advance?: number };
}

/** Makes a font of boxed glyphs, with a baseline guessed from its letters. */
export function boxedFont<Slot>({
  name,
  width,
  height,
  cellWidth = width,
  direction,
  usualAscent,
  defaultKey,
  slots,
  picture,
}: BoxedGlyphs<Slot>): BitmapFont {
  const glyphOf = (codePoint: number, descent: number): Glyph | undefined => {
    const slot = slots.get(codePoint);
    const pixels = slot === undefined ? undefined : picture(slot);
    return pixels && { left: 0, top: pixels.height - descent, advance: width, ...pixels };
  };
  const ascent = guessAscent(height, (codePoint) => glyphOf(codePoint, 0), usualAscent);
  const descent = height - ascent;
  return new BitmapFont({
    name,
    ascent,
    descent,
    cellWidth,
    direction,
    defaultKey,
    keys: () => slots.keys(),
    boxes: () => [{ width, height, left: 0, top: ascent }],
    decode: (codePoint) => glyphOf(codePoint, descent),
  });
}
