import type { Glyph } from '../../font/font.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { setPixel } from '../image/image.ts';

/** Copies a glyph's ink into an image: a colour glyph as it is, any other in one grey. What does not fit is left out. */
export function paintGlyph(
  image: RgbaImage,
  { width, height, alpha, rgba }: Pick<Glyph, 'width' | 'height' | 'alpha' | 'rgba'>,
  left: number,
  top: number,
  grey = 255,
): void {
  for (let y = Math.max(0, -top); y < Math.min(height, image.height - top); y++) {
    for (let x = Math.max(0, -left); x < Math.min(width, image.width - left); x++) {
      const [from, to] = [y * width + x, (top + y) * image.width + left + x];
      if (alpha[from] <= image.rgba[to * 4 + 3]) continue;
      if (rgba) image.rgba.set(rgba.subarray(from * 4, from * 4 + 4), to * 4);
      else setPixel(image, to, grey, grey, grey, alpha[from]);
    }
  }
}

/** Makes an image opaque, by laying it over a colour. */
export function flatten({ rgba }: RgbaImage, background: readonly number[]): void {
  for (let at = 0; at < rgba.length; at += 4) {
    for (const [channel, behind] of background.entries()) {
      rgba[at + channel] = Math.round(behind + ((rgba[at + channel] - behind) * rgba[at + 3]) / 255);
    }
    rgba[at + 3] = 255;
  }
}
