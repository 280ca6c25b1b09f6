import { hasSignature } from '../byte-reader.ts';

/** The kinds of image that are read. */
export type ImageFormat = 'png' | 'gif' | 'jpeg' | 'bmp' | 'dds' | 'tga';

/** The kind of image that bytes hold, if any. */
export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  if (hasSignature(bytes, '\x89PNG\r\n\x1a\n')) return 'png';
  if (hasSignature(bytes, 'GIF8')) return 'gif';
  if (hasSignature(bytes, '\xff\xd8\xff')) return 'jpeg';
  if (hasSignature(bytes, 'DDS ')) return 'dds';
  if (hasSignature(bytes, 'BM') && hasSignature(bytes, '\0\0\0', 15) && bytes[14] >= 12) return 'bmp';
  // TGA has no signature, only a header that makes sense.
  const isTga =
    bytes[1] <= 1 && [1, 2, 3, 9, 10, 11].includes(bytes[2]) && [8, 15, 16, 24, 32].includes(bytes[16]);
  return isTga ? 'tga' : undefined;
}
