import type { Glyph } from './font.ts';

/** A glyph's pixels, from one bit each. `byteAt` gives eight of a row, the leftmost in the highest bit. */
export function unpackBits(
  width: number,
  height: number,
  byteAt: (column: number, row: number) => number,
): Pick<Glyph, 'width' | 'height' | 'alpha'> {
  const alpha = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, byte = 0; x < width; x++, byte <<= 1) {
      if (x % 8 === 0) byte = byteAt(x / 8, y);
      if (byte & 0x80) alpha[y * width + x] = 255;
    }
  }
  return { width, height, alpha };
}
