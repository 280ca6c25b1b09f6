import { PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';

/** A transparent picture, unless its size is empty or past the limits. */
export function createImage(width: number, height: number, file?: string): RgbaImage {
  const { imageSide, imagePixels } = LIMITS;
  if (!(width > 0 && height > 0)) throw new PixtermError(`the image is empty (${width}x${height})`, { file });
  if (Math.max(width, height) > imageSide || width * height > imagePixels) {
    const limit = `the limit is ${imageSide} pixels a side and ${imagePixels} in all`;
    throw new PixtermError(`the image is ${width}x${height}; ${limit}`, { file });
  }
  return { width, height, rgba: new Uint8Array(width * height * 4) };
}

/** Sets the pixel that is `index` pixels into a picture. */
export function setPixel(
  { rgba }: RgbaImage,
  index: number,
  r: number,
  g: number,
  b: number,
  a: number,
): void {
  rgba[index * 4] = r;
  rgba[index * 4 + 1] = g;
  rgba[index * 4 + 2] = b;
  rgba[index * 4 + 3] = a;
}

/** One of the values of 1, 2, 4 or 8 bits that a row holds, the first in the highest bits. */
export function packedSample(row: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** The bits of a packed pixel that a mask picks, as a byte; `absent` when the mask is empty. */
function maskedChannel(pixel: number, mask: number, absent = 0): number {
  return mask === 0 ? absent : Math.round((((pixel & mask) >>> 0) * 255) / mask);
}

/** Sets a pixel from one number, in which masks pick red, green, blue and alpha. */
export function setMaskedPixel(
  image: RgbaImage,
  index: number,
  pixel: number,
  masks: readonly number[],
): void {
  const [r, g, b] = [
    maskedChannel(pixel, masks[0]),
    maskedChannel(pixel, masks[1]),
    maskedChannel(pixel, masks[2]),
  ];
  setPixel(image, index, r, g, b, maskedChannel(pixel, masks[3], 255));
}

/** The usual masks of a pixel with so many bits. */
export function usualMasks(bits: number): number[] {
  if (bits <= 16) return [0x7c00, 0x3e0, 0x1f, 0];
  return [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
}

/** Makes a picture opaque if all of it is transparent, since many programs leave an unused fourth byte at 0. */
export function dropUnusedAlpha(image: RgbaImage): RgbaImage {
  const { rgba } = image;
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] > 0) return image;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return image;
}
