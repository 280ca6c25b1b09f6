import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage, dropUnusedAlpha, packedSample, setMaskedPixel, usualMasks } from './image.ts';

const BIT_FIELDS = 3;

/** Decodes an uncompressed Windows bitmap, the form in which many older tile sheets come. */
export function decodeBmp(bytes: Uint8Array, file: string): RgbaImage {
  const reader = new ByteReader(bytes, file);
  reader.skip(10);
  const [dataOffset, headerSize] = [reader.unsigned(4), reader.unsigned(4)];
  const [width, height, , depth, compression] = [4, 4, 2, 2, 4].map((length) => reader.signed(length));
  if (
    headerSize < 40 ||
    ![0, BIT_FIELDS].includes(compression) ||
    ![1, 2, 4, 8, 16, 24, 32].includes(depth)
  ) {
    reader.fail('this kind of BMP (compressed, or from OS/2) is not read; save it as PNG', 14);
  }
  const image = createImage(width, Math.abs(height), file);
  reader.skip(20);
  const masks =
    compression === BIT_FIELDS
      ? [0, 1, 2, 3].map((index) => (index < 3 || headerSize >= 56 ? reader.unsigned(4) : 0))
      : usualMasks(depth <= 8 ? 24 : depth);
  reader.offset = 14 + headerSize;
  const colors = depth <= 8 ? Math.min(1 << depth, (dataOffset - reader.offset) >> 2) : 0;
  const palette = Array.from({ length: colors }, () => reader.unsigned(4));
  reader.offset = dataOffset;
  for (let line = 0; line < image.height; line++) {
    const row = new ByteReader(reader.take(Math.ceil((width * depth) / 32) * 4), file);
    const start = (height < 0 ? line : height - 1 - line) * width;
    for (let x = 0; x < width; x++) {
      const pixel = depth <= 8 ? palette[packedSample(row.bytes, x, depth)] : row.unsigned(depth / 8);
      setMaskedPixel(image, start + x, pixel, masks);
    }
  }
  return compression === BIT_FIELDS ? image : dropUnusedAlpha(image);
}
