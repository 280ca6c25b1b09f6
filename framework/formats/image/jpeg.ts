import decode from 'jpeg-js/lib/decoder.js';
import { messageOf, PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage } from './image.ts';

const isFrameMarker = (marker: number): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The size is read first, so that a JPEG meets the same limits as any image before it is unpacked. */
function readFrameHeader(reader: ByteReader): RgbaImage {
  for (reader.skip(2); ; ) {
    if (reader.unsigned(1) !== 0xff) continue;
    let marker = reader.unsigned(1);
    while (marker === 0xff) marker = reader.unsigned(1);
    const length = reader.unsigned(2);
    if (isFrameMarker(marker)) break;
    reader.skip(Math.max(0, length - 2));
  }
  const [, height, width] = [1, 2, 2].map((length) => reader.unsigned(length));
  if (width * height > LIMITS.jpegPixels) {
    reader.fail(`the image is ${width}x${height}; the limit for JPEG is ${LIMITS.jpegPixels} pixels`);
  }
  return createImage(width, height, reader.file);
}

/** Decodes a baseline or progressive JPEG. */
export function decodeJpeg(bytes: Uint8Array, file: string): RgbaImage {
  const image = readFrameHeader(new ByteReader(bytes, file, true));
  try {
    const maxResolutionInMP = (image.width * image.height + 1) / 1e6;
    image.rgba.set(decode(bytes, { useTArray: true, maxResolutionInMP, maxMemoryUsageInMB: 256 }).data);
    return image;
  } catch (cause) {
    throw new PixtermError(`the JPEG is cut off or damaged (${messageOf(cause)})`, { file, cause });
  }
}
