import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage, dropUnusedAlpha, setMaskedPixel, usualMasks } from './image.ts';

const MAPPED = 1;
const GREY = 3;
const RUN_LENGTH = 8;

/** Decodes a TGA: true colour, grey or mapped, plain or in runs. */
export function decodeTga(bytes: Uint8Array, file: string): RgbaImage {
  const reader = new ByteReader(bytes, file);
  const [idLength, hasMap, type, mapStart, mapLength, mapDepth, , width, height, depth, flags] = [
    1, 1, 1, 2, 2, 1, 4, 2, 2, 1, 1,
  ].map((length) => reader.unsigned(length));
  const image = createImage(width, height, file);
  reader.skip(idLength);
  const map = Array.from({ length: hasMap ? mapLength : 0 }, () => reader.unsigned(Math.ceil(mapDepth / 8)));
  const kind = type & ~RUN_LENGTH;
  const masks =
    kind === GREY
      ? [0xff, 0xff, 0xff, depth === 16 ? 0xff00 : 0]
      : usualMasks(kind === MAPPED ? mapDepth : depth);
  for (let index = 0; index < width * height; ) {
    const packet = type & RUN_LENGTH ? reader.unsigned(1) : 0;
    let pixel = 0;
    for (let step = 0; step <= (packet & 0x7f) && index < width * height; step++, index++) {
      if (step === 0 || packet < 0x80) pixel = reader.unsigned(Math.ceil(depth / 8));
      const [column, row] = [index % width, Math.floor(index / width)];
      const target =
        (flags & 0x20 ? row : height - 1 - row) * width + (flags & 0x10 ? width - 1 - column : column);
      setMaskedPixel(image, target, kind === MAPPED ? map[pixel - mapStart] : pixel, masks);
    }
  }
  return flags & 0x0f ? image : dropUnusedAlpha(image);
}
