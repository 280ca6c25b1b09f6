import { Unzlib } from 'fflate';
import { messageOf } from '../../platform/errors.ts';
import { inflate } from '../../platform/inflate.ts';
import { joinBytes } from '../../platform/join-bytes.ts';
import { LIMITS } from '../../platform/limits.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { ByteReader } from '../byte-reader.ts';
import { createImage, packedSample, setPixel } from './image.ts';
import { imageFormatOf } from './image-format.ts';

const PALETTE = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
// The first column and row of each interlace pass, then its steps.
const ADAM7 = ['0088', '4088', '0448', '2044', '0224', '1022', '0112'];

interface Chunks {
  header: Uint8Array;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  data: Uint8Array[];
  dataOffset: number;
}

function readChunks(reader: ByteReader): Chunks {
  if (imageFormatOf(reader.bytes) !== 'png') reader.fail('not a PNG image');
  reader.skip(8);
  const chunks: Chunks = { header: new Uint8Array(), data: [], dataOffset: 0 };
  for (;;) {
    const length = reader.unsigned(4);
    const type = String.fromCharCode(...reader.take(4));
    if (type === 'IDAT') chunks.dataOffset ||= reader.offset;
    const body = reader.take(length);
    reader.skip(4);
    if (type === 'IEND') return chunks;
    if (type === 'IHDR') chunks.header = body;
    else if (type === 'PLTE') chunks.palette = body;
    else if (type === 'tRNS') chunks.transparency = body;
    else if (type === 'IDAT') chunks.data.push(body);
  }
}

/** How many bytes the PNG at the start of a file takes. */
export function pngLength(bytes: Uint8Array, file: string): number {
  const reader = new ByteReader(bytes, file, true);
  readChunks(reader);
  return reader.offset;
}

function unpackRows(packed: Uint8Array, size: number, fail: (reason: string) => never): Uint8Array {
  const limit = LIMITS.unpackedBytes + 2 * LIMITS.imageSide; // Each row also has a filter byte.
  if (size > limit) fail(`the image unpacks to ${size} bytes; the limit is ${LIMITS.unpackedBytes}`);
  let rows: Uint8Array;
  try {
    rows = inflate(Unzlib, packed, size);
  } catch (error) {
    return fail(`the image data is damaged (${messageOf(error)})`);
  }
  return rows.length < size ? fail('the image data ends before the image does') : rows;
}

function paeth(left: number, up: number, corner: number): number {
  const [toLeft, toUp, toCorner] = [
    Math.abs(up - corner),
    Math.abs(left - corner),
    Math.abs(left + up - 2 * corner),
  ];
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < step ? 0 : above[at - step]);
  }
}

/** Makes the function that turns the pixel in a column of an unfiltered row into RGBA. */
function pixelWriter(image: RgbaImage, { palette, transparency }: Chunks, depth: number, channels: number) {
  const sample = (row: Uint8Array, index: number): number =>
    depth === 16 ? (row[index * 2] << 8) | row[index * 2 + 1] : packedSample(row, index, depth);
  const scale = 255 / (2 ** depth - 1);
  const byte = (value: number): number => Math.round(value * scale);
  const keyOf = (index: number): number =>
    transparency ? (transparency[index * 2] << 8) | transparency[index * 2 + 1] : -1;
  const key = channels === 3 ? [0, 1, 2].map(keyOf) : [0, 0, 0].map(keyOf);
  return (row: Uint8Array, column: number, target: number): void => {
    const at = column * channels;
    const r = sample(row, at);
    if (palette) {
      setPixel(
        image,
        target,
        palette[r * 3],
        palette[r * 3 + 1],
        palette[r * 3 + 2],
        transparency?.[r] ?? 255,
      );
      return;
    }
    const g = channels > 2 ? sample(row, at + 1) : r;
    const b = channels > 2 ? sample(row, at + 2) : r;
    const keyed = r === key[0] && g === key[1] && b === key[2] ? 0 : 255;
    const alpha = channels % 2 === 0 ? byte(sample(row, at + channels - 1)) : keyed;
    setPixel(image, target, byte(r), byte(g), byte(b), alpha);
  };
}

/** Decodes a PNG of any bit depth, colour type and interlacing. Bytes after its end are ignored. */
export function decodePng(bytes: Uint8Array, file: string): RgbaImage {
  const reader = new ByteReader(bytes, file, true);
  const chunks = readChunks(reader);
  if (chunks.header.length !== 13) reader.fail('the PNG has no header', 8);
  const header = new ByteReader(chunks.header, file, true);
  const image = createImage(header.unsigned(4), header.unsigned(4), file);
  const [depth, colorType, , , interlaced] = header.take(5);
  if (!COLOR_TYPES[colorType]?.depths.includes(depth)) {
    reader.fail(`PNG has no colour type ${colorType} with ${depth} bits`, 24);
  }
  const fail = (reason: string): never => reader.fail(reason, chunks.dataOffset);
  if (colorType !== PALETTE) chunks.palette = undefined;
  else if (!chunks.palette) fail('the PNG has no palette');

  const { channels } = COLOR_TYPES[colorType];
  const passes = (interlaced ? ADAM7 : ['0011']).map((pass) => {
    const [x, y, xStep, yStep] = [...pass].map(Number);
    const columns = Math.ceil((image.width - x) / xStep);
    const rows = columns > 0 ? Math.ceil((image.height - y) / yStep) : 0;
    return { x, y, xStep, yStep, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
  });
  const size = passes.reduce((sum, pass) => sum + pass.rows * (pass.rowBytes + 1), 0);
  const data = new ByteReader(unpackRows(joinBytes(chunks.data), size, fail), file);
  const write = pixelWriter(image, chunks, depth, channels);
  for (const { x, y, xStep, yStep, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let line = 0; line < rows; line++) {
      const filter = data.unsigned(1);
      if (filter > 4) fail(`the image data is damaged (filter ${filter})`);
      const row = data.take(rowBytes);
      unfilter(filter, row, above, Math.ceil((channels * depth) / 8));
      const start = (y + line * yStep) * image.width + x;
      for (let column = 0; column < columns; column++) write(row, column, start + column * xStep);
      above = row;
    }
  }
  return image;
}
