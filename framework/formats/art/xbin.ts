import { rgb } from '../../grid/color.ts';
import { checkGridSize } from '../../grid/grid.ts';
import { ByteReader } from '../byte-reader.ts';
import type { AnsiOptions } from './ans-options.ts';
import { readCharacters } from './ans-text.ts';
import type { Art } from './art.ts';
import type { SaucedFile } from './sauce.ts';
import { drawTextScreen } from './text-screen.ts';
import { xbinFont } from './xbin-font.ts';

const HAS_PALETTE = 1;
const HAS_FONT = 2;
const IS_COMPRESSED = 4;
const HAS_512 = 16;
const TALLEST_FONT = 32;
// The top bits of a run's first byte say what all its cells share.
const SAME_CHARACTER = 0x40;
const SAME_ATTRIBUTE = 0x80;

function readPalette(reader: ByteReader): number[] {
  const levels = reader.take(48);
  // The levels have six bits, but some programs write eight.
  const full = levels.some((level) => level > 63)
    ? levels
    : levels.map((level) => (level << 2) | (level >> 4));
  return Array.from({ length: 16 }, (_, at) => rgb(full[at * 3], full[at * 3 + 1], full[at * 3 + 2]));
}

function readRuns(reader: ByteReader, count: number): Uint8Array {
  const cells = new Uint8Array(count * 2);
  for (let at = 0; at < cells.length; ) {
    const head = reader.unsigned(1);
    const character = head & SAME_CHARACTER ? reader.unsigned(1) : undefined;
    const attribute = head & SAME_ATTRIBUTE ? reader.unsigned(1) : undefined;
    for (let left = head & 0x3f; left >= 0 && at < cells.length; left--) {
      cells[at++] = character ?? reader.unsigned(1);
      cells[at++] = attribute ?? reader.unsigned(1);
    }
  }
  return cells;
}

/** Reads an XBin file, with its palette and its font if it has them. */
export async function readXbin(file: SaucedFile, options: AnsiOptions): Promise<Art> {
  const reader = new ByteReader(file.body, file.name);
  reader.skip(5);
  const [columns, rows, fontHeight, flags] = [2, 2, 1, 1].map((length) => reader.unsigned(length));
  if (columns * rows === 0) reader.fail('this XBin has no picture, only a font or a palette', 5);
  checkGridSize(columns, rows, file.name);
  if (flags & HAS_FONT && fontHeight > TALLEST_FONT)
    reader.fail(`the font is ${fontHeight} pixels high, and an XBin's is at most ${TALLEST_FONT}`, 9);
  const height = fontHeight || 16;
  const palette = flags & HAS_PALETTE ? readPalette(reader) : undefined;
  const bitmaps = flags & HAS_FONT ? reader.take(height * (flags & HAS_512 ? 512 : 256)) : undefined;
  const cells = flags & IS_COMPRESSED ? readRuns(reader, columns * rows) : reader.take(columns * rows * 2);

  const plain = await readCharacters(file, options.encoding);
  const own = bitmaps && xbinFont(file.sauce?.title || file.name, bitmaps, height, plain);
  const screen = { columns, cells, palette, characters: own?.characters ?? plain };
  // ansilove, and so the archives that show art with it, ignores the flag for blinking.
  const art = drawTextScreen(screen, { ...options, ice: options.ice ?? true });
  return Object.assign(art, { font: own?.font });
}
