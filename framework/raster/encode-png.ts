import { encode } from 'fast-png';
import type { RgbaImage } from './rgba-image.ts';

/** A picture as the bytes of a PNG file. */
export function encodePng({ width, height, rgba }: RgbaImage): Uint8Array {
  return encode({ width, height, data: rgba, channels: 4, depth: 8 });
}
