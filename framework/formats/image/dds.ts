import { quote } from '../../platform/errors.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage, setMaskedPixel, setPixel } from './image.ts';

const [HAS_ALPHA, ONLY_ALPHA, COMPRESSED, GREY] = [1, 2, 4, 0x20000];

/** The sixteen alphas of a block. */
function readAlphas(reader: ByteReader, format: string): number[] {
  const unpack = (bits: number): number[] =>
    [reader.unsigned(bits), reader.unsigned(bits)].flatMap((half) =>
      Array.from({ length: 8 }, (_, index) => (half >>> (index * bits)) & ((1 << bits) - 1)),
    );
  if (format === 'DXT3') return unpack(4).map((value) => value * 17);
  const [first, last] = reader.take(2);
  const steps = first > last ? 7 : 5;
  const between = Array.from(
    { length: steps - 1 },
    (_, index) => first + ((last - first) * (index + 1)) / steps,
  );
  const levels = [first, last, ...between, 0, 255];
  return unpack(3).map((index) => levels[index]);
}

function readBlock(reader: ByteReader, format: string, image: RgbaImage, left: number, top: number): void {
  const alphas = format === 'DXT1' ? undefined : readAlphas(reader, format);
  const ends = [reader.unsigned(2), reader.unsigned(2)];
  const [first, last] = ends.map((end) => [(end >> 11) / 31, ((end >> 5) & 63) / 63, (end & 31) / 31]);
  const shares = alphas || ends[0] > ends[1] ? [0, 1, 1 / 3, 2 / 3] : [0, 1, 1 / 2];
  const colors = shares.map((share) =>
    first.map((value, at) => Math.round(255 * (value + (last[at] - value) * share))),
  );
  const choices = reader.unsigned(4);
  for (let index = 0; index < 16; index++) {
    const [x, y, color] = [left + (index & 3), top + (index >> 2), colors[(choices >>> (index * 2)) & 3]];
    if (!color || x >= image.width || y >= image.height) continue;
    setPixel(image, y * image.width + x, color[0], color[1], color[2], alphas?.[index] ?? 255);
  }
}

/** Decodes the kinds of DDS that BMFont writes: uncompressed, DXT1, DXT3 and DXT5. */
export function decodeDds(bytes: Uint8Array, file: string): RgbaImage {
  const reader = new ByteReader(bytes, file);
  const header = Array.from({ length: 32 }, () => reader.unsigned(4));
  const image = createImage(header[4], header[3], file);
  const [flags, , depth, red, green, blue, alpha] = header.slice(20);
  if (flags & COMPRESSED) {
    const format = String.fromCharCode(...bytes.subarray(84, 88));
    if (!/DXT[135]/.test(format))
      reader.fail(`the DDS format ${quote(format)} is not read; save it as PNG`, 84);
    for (let y = 0; y < image.height; y += 4) {
      for (let x = 0; x < image.width; x += 4) readBlock(reader, format, image, x, y);
    }
    return image;
  }
  if (![8, 16, 24, 32].includes(depth)) reader.fail(`a DDS cannot have ${depth} bits a pixel`, 88);
  const masks = [
    ...(flags & GREY ? [red, red, red] : [red, green, blue]),
    flags & (HAS_ALPHA | ONLY_ALPHA) ? alpha : 0,
  ];
  for (let index = 0; index < image.width * image.height; index++) {
    setMaskedPixel(image, index, reader.unsigned(depth / 8), masks);
  }
  return image;
}
