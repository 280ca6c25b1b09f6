import { LIMITS } from '../../../platform/limits.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import type { Picture } from './draw-glyph.ts';
import type { GlyphBounds } from './face.ts';
import type { Box } from './rasterise.ts';

/** Red, green, blue and opacity, each from 0 to 255. */
export type Rgba = readonly number[];

/** Makes a picture from colours that are multiplied by their opacity, which is from 0 to 1. */
export function colorPicture(box: Box, sums: Float32Array): Picture {
  const alpha = new Uint8Array(box.width * box.height).map((_, pixel) =>
    Math.round(sums[pixel * 4 + 3] * 255),
  );
  const rgba = new Uint8Array(sums.length).map((_, at) =>
    at % 4 === 3 ? alpha[at >> 2] : Math.round(sums[at] / (sums[at | 3] || 1)),
  );
  return { ...box, alpha, rgba };
}

/** Whether a glyph may be this large. */
export const fitsLimit = ({ width, height }: Box): boolean => Math.max(width, height) <= LIMITS.glyphSide;

/** Shrinks or grows an image to fill a glyph's bounds, `scale` pixels to the unit, by averaging. */
export function fitImage(
  image: RgbaImage,
  { xMin, yMin, xMax, yMax }: GlyphBounds,
  scale: number,
): Picture | undefined {
  const [left, top] = [Math.round(xMin * scale) + 0, Math.round(yMax * scale) + 0];
  const [width, height] = [xMax - xMin, yMax - yMin].map((units) => Math.max(1, Math.round(units * scale)));
  if (!fitsLimit({ left, top, width, height })) return undefined;
  const [stepX, stepY] = [image.width / width, image.height / height];
  const overlap = (source: number, target: number, step: number): number =>
    (Math.min(source + 1, (target + 1) * step) - Math.max(source, target * step)) / step;
  const sums = new Float32Array(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    for (let row = Math.floor(y * stepY); row < Math.min((y + 1) * stepY, image.height); row++) {
      for (let column = Math.floor(x * stepX); column < Math.min((x + 1) * stepX, image.width); column++) {
        const from = (row * image.width + column) * 4;
        const weight = (overlap(column, x, stepX) * overlap(row, y, stepY) * image.rgba[from + 3]) / 255;
        for (let channel = 0; channel < 4; channel++) {
          sums[pixel * 4 + channel] += (channel < 3 ? image.rgba[from + channel] : 1) * weight;
        }
      }
    }
  }
  return colorPicture({ left, top, width, height }, sums);
}
