import { checkGlyphCount, checkMeasures } from '../../../font/measure.ts';
import { checkWhole } from '../../../platform/check-option.ts';
import { PixtermError } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { hasSignature } from '../../byte-reader.ts';
import type { FontFile } from '../font-file.ts';
import { chooseSize, type SizedFont } from './choose-size.ts';
import { type Cells, cellOf, consoleFont, readsAsText } from './console-font.ts';
import type { BitmapOptions } from './options.ts';

/** The glyphs that dumps have, the commonest first. 96 start at the space, as on a ZX Spectrum. */
const COUNTS = [256, 512, 128, 96];
const [LOWEST, TALLEST] = [5, 32];
/** The card itself gives each glyph this many bytes, whatever its height. */
const VGA_SLOT = 32;
/** The most that a PC maps for a card's BIOS. */
const LARGEST_BIOS = 128 * 1024;

function cellsOf(bytes: Uint8Array, count: number, width: number, height: number): Cells {
  return { bytes, count, width, height, stride: bytes.length / count, firstCode: count === 96 ? 0x20 : 0 };
}

/** Read with the wrong number of bytes to a row, each row differs much more from the one above. */
function roughness(bytes: Uint8Array, rowBytes: number): number {
  return bytes.reduce((sum, byte, at) => sum + Number(byte !== bytes[at - rowBytes]), 0);
}

/** Leaves out the rows that only pad the glyphs, and all but one of the columns to the right of ASCII's ink. */
function trimmed(cells: Cells): Cells {
  const { bytes, stride, width } = cells;
  if (width > 8) {
    const letters = bytes.subarray((0x21 - cells.firstCode) * stride, (0x7f - cells.firstCode) * stride);
    const right = letters.reduce((ink, byte, at) => (at % 2 ? ink | byte : ink), 0);
    const inked = Math.max(8, Math.clz32(right & -right) - 15);
    return { ...cells, width: right ? Math.min(16, inked + 1) : 9 };
  }
  const inked = bytes.reduce((most, byte, at) => (byte ? Math.max(most, (at % stride) + 1) : most), 1);
  return stride === VGA_SLOT && inked <= 24 ? { ...cells, height: inked } : cells;
}

/** Every way in which the file's length divides into glyphs. */
function layoutsOf(bytes: Uint8Array): Cells[] {
  return COUNTS.flatMap((count) => {
    const stride = bytes.length / count;
    if (!Number.isInteger(stride) || stride < LOWEST || stride > 2 * TALLEST) return [];
    const isWide = stride % 2 === 0 && stride > 20 && roughness(bytes, 2) < roughness(bytes, 1);
    const height = isWide ? stride / 2 : stride;
    return height > TALLEST ? [] : [trimmed(cellsOf(bytes, count, isWide ? 16 : 8, height))];
  });
}

/** Whether the stems of `E`, `F`, `L` and `P` are on the right, as when the lowest bit is the first pixel. */
function isMirrored(cells: Cells): boolean {
  return [...'EFLP'].every((letter) => {
    const { alpha, width } = cellOf(cells, letter.charCodeAt(0));
    const columns = [...alpha.keys()].filter((at) => alpha[at]).map((at) => at % width);
    const middle = (Math.min(...columns) + Math.max(...columns)) / 2;
    return columns.reduce((sum, x) => sum + x - middle, 0) > 0;
  });
}

function unmirrored(cells: Cells): Cells {
  if (cells.width !== 8 || !isMirrored(cells)) return cells;
  const reverse = (byte: number): number =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((result, bit) => result * 2 + ((byte >> bit) & 1), 0);
  return { ...cells, bytes: cells.bytes.map(reverse) };
}

/** The fonts inside a video card's BIOS, tallest first. Each shows by its run of `█▄▌▐`. */
function fontsInBios(bytes: Uint8Array): Cells[] {
  if (!hasSignature(bytes, '\x55\xaa') || bytes.length > LARGEST_BIOS) return [];
  return [16, 14, 8].flatMap((height) => {
    const isAll = (start: number, code: number, value: number): boolean =>
      bytes[start + code * height] === value &&
      bytes.subarray(start + code * height, start + (code + 1) * height).every((row) => row === value);
    for (let start = 0; start + 256 * height <= bytes.length; start++) {
      if (!isAll(start, 0xdd, 0xf0) || !isAll(start, 0xde, 0x0f) || !isAll(start, 0xdb, 0xff)) continue;
      const cells = cellsOf(bytes.subarray(start, start + 256 * height), 256, 8, height);
      if (bytes[start + 0xdc * height] === 0) return readsAsText(cells) ? [cells] : [];
    }
    return [];
  });
}

/** Whether a name such as `thin.f16` gives the height that the length does, and the glyphs do not contradict it. */
function isNamedDump({ name, bytes }: FontFile): boolean {
  const height = Number(/\.f(\d\d?)(\.gz)?$/i.exec(name)?.[1]);
  const space = bytes.subarray(0x20 * height, 0x21 * height);
  return bytes.length === 256 * height && !space.some(Boolean) && bytes.some(Boolean);
}

function givenLayout({ bytes, name }: FontFile, { tileWidth = 8, tileHeight }: BitmapOptions): Cells {
  checkWhole('tileWidth', tileWidth, 1, LIMITS.glyphSide);
  checkWhole('tileHeight', tileHeight, 1, LIMITS.glyphSide);
  const rows = bytes.length / Math.ceil(tileWidth / 8);
  const height = tileHeight ?? rows / 256;
  const count = rows / height;
  const place = { file: name, offset: bytes.length };
  if (!Number.isInteger(height) || !Number.isInteger(count) || count === 0) {
    const glyphs = tileHeight ? `glyphs of ${tileWidth}x${tileHeight}` : '256 glyphs. Give "tileHeight"';
    throw new PixtermError(`${bytes.length} bytes do not divide into ${glyphs}`, place);
  }
  checkMeasures('a glyph', [height], place);
  checkGlyphCount(count, place);
  return cellsOf(bytes, count, tileWidth, height);
}

/** Reads a file with no header as the bare glyphs of a text mode, if it proves to be that. */
export function findRom(file: FontFile, options: BitmapOptions): SizedFont | undefined {
  const { bytes } = file;
  const inside = fontsInBios(bytes);
  if (inside.length > 0) {
    const sizes = inside.map(({ height }) => height);
    return { font: consoleFont(file, chooseSize(inside, options, file.name), options), sizes };
  }
  const text = layoutsOf(bytes).find(readsAsText);
  const cells = text ? unmirrored(text) : isNamedDump(file) && cellsOf(bytes, 256, 8, bytes.length / 256);
  return cells ? { font: consoleFont(file, cells, options) } : undefined;
}

/** Reads a file that the caller says is a dump, so its glyphs need not look like letters. */
export function readRom(file: FontFile, options: BitmapOptions): SizedFont {
  const found = (options.tileWidth ?? options.tileHeight) === undefined ? findRom(file, options) : undefined;
  return found ?? { font: consoleFont(file, givenLayout(file, options), options) };
}
