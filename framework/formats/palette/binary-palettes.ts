import { rgb } from '../../grid/color.ts';
import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { ByteReader } from '../byte-reader.ts';
import { decodePng } from '../image/png.ts';
import { MOST_SWATCHES } from './limits.ts';

const ACT_BYTES = 772;
/** 16, 64 and 256 colors; Photoshop's table with its count; the NES's colors with each emphasis. */
const USUAL_SIZES = [48, 192, 768, ACT_BYTES, 1536];

function colorsIn(bytes: Uint8Array, stride: number): number[] {
  return Array.from({ length: Math.floor(bytes.length / stride) }, (_, index) => {
    const at = index * stride;
    return rgb(bytes[at], bytes[at + 1], bytes[at + 2]);
  });
}

/** Microsoft's `.pal`. */
export function readRiff({ bytes, name }: SourceFile): number[] {
  const reader = new ByteReader(bytes, name);
  reader.skip(12);
  // The size of the data chunk is wrong in some programs' files, so the count decides.
  while (String.fromCharCode(...reader.take(4)) !== 'data') {
    const size = reader.unsigned(4);
    reader.skip(size + (size % 2));
  }
  reader.skip(6);
  return colorsIn(reader.take(reader.unsigned(2) * 4), 4);
}

/** Whether each of 256 colors has a fourth byte that is only padding. */
function isPadded(bytes: Uint8Array): boolean {
  return bytes.length === 1024 && bytes.every((byte, at) => at % 4 < 3 || byte === 0 || byte === 255);
}

/** Bare colors have no signature. So both the size and the name must suit, and without a name the size must be a usual one. */
export function isRaw({ bytes, name }: SourceFile): boolean {
  const { length } = bytes;
  const isUsual = USUAL_SIZES.includes(length) || isPadded(bytes);
  if (/\.(pal|act)(\.gz)?([?#].*)?$/i.test(name))
    return isUsual || (length > 0 && length < 768 && length % 3 === 0);
  return isUsual && /^\(bytes\)$|^(blob|data):/.test(name);
}

/** Three bytes a color, as in Photoshop's `.act` and in the `.pal` files of emulators and DOS games. */
export function readRaw({ bytes, name }: SourceFile): number[] {
  if (bytes.length === ACT_BYTES) {
    const count = bytes[768] * 256 + bytes[769];
    if (count <= 256) return colorsIn(bytes.subarray(0, (count || 256) * 3), 3);
    throw new PixtermError(`a color table has at most 256 colors, but this says ${count}`, {
      file: name,
      offset: 768,
    });
  }
  if (isPadded(bytes)) return colorsIn(bytes, 4);
  const isVga = !/\.act\b/i.test(name) && bytes.every((byte) => byte < 64);
  return colorsIn(isVga ? bytes.map((byte) => (byte << 2) | (byte >> 4)) : bytes, 3);
}

/** A PNG's colors in reading order. A strip of squares keeps its repeats, so that each color keeps its index. */
export function readSwatches({ bytes, name }: SourceFile): number[] {
  const { width, height, rgba } = decodePng(bytes, name);
  const colorAt = (pixel: number): number =>
    rgba[pixel * 4 + 3] === 0 ? -1 : rgb(rgba[pixel * 4], rgba[pixel * 4 + 1], rgba[pixel * 4 + 2]);
  const colors = new Set<number>();
  const side = Math.min(width, height);
  const count = Math.max(width, height) / side;
  const cornerOf = (index: number): number => index * side * (width > height ? 1 : width);
  let isStrip = Number.isInteger(count) && count <= MOST_SWATCHES;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const color = colorAt(pixel);
    if (color >= 0) colors.add(color);
    const along = width > height ? pixel % width : Math.floor(pixel / width);
    isStrip &&= color === colorAt(cornerOf(Math.floor(along / side)));
    if (colors.size > MOST_SWATCHES)
      throw new PixtermError(`this is a picture of more than ${MOST_SWATCHES} colors, not a palette`, {
        file: name,
      });
  }
  if (!isStrip) return [...colors];
  return Array.from({ length: count }, (_, index) => colorAt(cornerOf(index))).filter((color) => color >= 0);
}
