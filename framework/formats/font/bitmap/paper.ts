import type { Rect } from '../../../grid/surface.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import { cut } from './sheet.ts';

/** The four bytes of a sheet's background. */
export type Paper = Uint8Array;

/** How far from the paper a pixel must be to count as ink. JPEG's noise mostly stays below it. */
export const FAINT = 48;
/** The share of a blank tile that may be specks. */
const SPECKS = 0.04;

export const median = (values: ArrayLike<number>): number =>
  Int32Array.from(values).sort()[values.length >> 1];

/** The most by which a pixel differs from the paper in one channel. The color of a clear pixel means nothing. */
export function distance(rgba: Uint8Array, at: number, paper: Paper): number {
  let most = 0;
  for (let channel = 0; channel < 3; channel++)
    most = Math.max(most, Math.abs(rgba[at + channel] - paper[channel]));
  const alpha = rgba[at + 3];
  return Math.max(Math.abs(alpha - paper[3]), Math.round((most * Math.min(alpha, paper[3])) / 255));
}

/** The middle color of a tile. */
export function paperOf(image: RgbaImage, tile: Rect): Paper {
  return Uint8Array.from([0, 1, 2, 3], (channel) =>
    median(cut(image, tile, (rgba, at) => rgba[at + channel]).alpha),
  );
}

/** The number of ones among a tile's zeros. */
export const countOf = (pixels: Uint8Array): number => pixels.reduce((sum, ink) => sum + ink, 0);

/** Whether they are too few to be a picture. */
export const isSpecks = (pixels: Uint8Array): boolean => countOf(pixels) <= SPECKS * pixels.length;

/** Whether an area is one color, but for specks. */
export function isFlat(image: RgbaImage, area: Rect): boolean {
  const paper = paperOf(image, area);
  return isSpecks(cut(image, area, (rgba, at) => Number(distance(rgba, at, paper) > FAINT)).alpha);
}
