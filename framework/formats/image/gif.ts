import { joinBytes } from '../../platform/join-bytes.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage, setPixel } from './image.ts';

const EXTENSION = 0x21;
const FRAME = 0x2c;
const GRAPHIC_CONTROL = 0xf9;
const MOST_CODES = 4096;

function readBlocks(reader: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let length = reader.unsigned(1); length > 0; length = reader.unsigned(1))
    blocks.push(reader.take(length));
  return joinBytes(blocks);
}

function readPalette(reader: ByteReader, flags: number): Uint8Array | undefined {
  return flags & 0x80 ? reader.take(3 * (2 << (flags & 7))) : undefined;
}

/** Undoes LZW. Every entry of its table is a run of what has been put out already. */
function unpack(reader: ByteReader, size: number): Uint8Array {
  const offset = reader.offset;
  const rootBits = reader.unsigned(1);
  const damaged = (): never => reader.fail('the image data is damaged', offset);
  if (rootBits < 1 || rootBits > 8) damaged();
  const data = readBlocks(reader);
  const output = new Uint8Array(size);
  const [starts, lengths] = [new Uint32Array(MOST_CODES), new Uint32Array(MOST_CODES)];
  const clear = 1 << rootBits;
  let next = clear + 2;
  for (let bit = 0, filled = 0; filled < size; ) {
    const bits = Math.min(12, 32 - Math.clz32(next - 1));
    if (bit + bits > data.length * 8) damaged();
    const at = bit >> 3;
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << bits) - 1);
    bit += bits;
    if (code === clear) {
      next = clear + 2;
      continue;
    }
    if (code === clear + 1 || code >= next) damaged();
    const start = filled;
    if (code < clear) output[filled++] = code;
    else for (let index = 0; index < lengths[code]; index++) output[filled++] = output[starts[code] + index];
    if (next < MOST_CODES) {
      starts[next] = start;
      lengths[next++] = filled - start + 1;
    }
  }
  return output;
}

function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const passOf = (y: number): number => [8, 4, 2, 1].findIndex((step) => y % step === 0);
  return interlaced ? rows.sort((a, b) => passOf(a) - passOf(b)) : rows;
}

/** Decodes the first frame of a GIF. omggif's reader can hang on a damaged one: see the tests. */
export function decodeGif(bytes: Uint8Array, file: string): RgbaImage {
  const reader = new ByteReader(bytes, file);
  reader.skip(6);
  const image = createImage(reader.unsigned(2), reader.unsigned(2), file);
  const sharedPalette = readPalette(reader, reader.take(3)[0]);
  let transparent = -1;
  for (let block = reader.unsigned(1); block !== FRAME; block = reader.unsigned(1)) {
    if (block !== EXTENSION) reader.fail('the GIF has no picture');
    const label = reader.unsigned(1);
    const body = readBlocks(reader);
    if (label === GRAPHIC_CONTROL && body[0] & 1) transparent = body[3];
  }
  const [left, top, width, height, flags] = [2, 2, 2, 2, 1].map((length) => reader.unsigned(length));
  if (left + width > image.width || top + height > image.height)
    reader.fail('the frame lies outside the GIF');
  const palette = readPalette(reader, flags) ?? sharedPalette ?? reader.fail('the GIF has no palette');
  const indices = unpack(reader, width * height);
  for (const [line, y] of rowOrder(height, (flags & 0x40) > 0).entries()) {
    for (let x = 0; x < width; x++) {
      const index = indices[line * width + x];
      const [target, at] = [(top + y) * image.width + left + x, index * 3];
      setPixel(image, target, palette[at], palette[at + 1], palette[at + 2], index === transparent ? 0 : 255);
    }
  }
  return image;
}
