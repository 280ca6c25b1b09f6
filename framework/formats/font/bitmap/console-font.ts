import { unpackBits } from '../../../font/bits.ts';
import { applyTable, chooseDecoder, type Decoder } from '../../../font/encodings.ts';
import type { Font } from '../../../font/font.ts';
import type { FontFile } from '../font-file.ts';
import { guessCodePage, hasPcLines, LARGEST_JUDGED } from './guess-code-page.ts';
import { Lettering } from './lettering.ts';
import type { BitmapOptions } from './options.ts';
import { boxedFont, type Picture } from './sheet.ts';

/** As in a tml strip, glyph `n` is this plus `n` when it has no character. */
const PRIVATE_USE = 0xe000;
const LAST_PRIVATE_USE = 0xf8ff;
const ASCII = 0x80;

/** Equal glyphs one after another, each row in whole bytes, as a PC's text mode takes them. */
export interface Cells {
  bytes: Uint8Array;
  count: number;
  width: number;
  height: number;
  /** The bytes from one glyph to the next. */
  stride: number;
  /** The code of the first glyph. */
  firstCode: number;
}

/** The glyph of a code, which is blank if there is none. */
export function cellOf({ bytes, count, width, height, stride, firstCode }: Cells, code: number): Picture {
  const index = code - firstCode;
  const start = index >= 0 && index < count ? index * stride : bytes.length;
  const rowBytes = Math.ceil(width / 8);
  return unpackBits(width, height, (column, row) => bytes[start + row * rowBytes + column] ?? 0);
}

/** Whether the glyphs at ASCII's codes look like it, by the test that a tile sheet must pass. */
export function readsAsText(cells: Cells): boolean {
  const { width, height } = cells;
  if (Math.max(width, height) > LARGEST_JUDGED) return false;
  const rgba = new Uint8Array(ASCII * width * height * 4);
  const slots = new Map<number, number>();
  for (let code = 0; code < ASCII; code++) {
    const { alpha } = cellOf(cells, code);
    for (const [at, value] of alpha.entries()) rgba[(code * alpha.length + at) * 4 + 3] = value;
    // Many old fonts have only capitals.
    slots.set(code, code > 0x60 && !alpha.includes(255) ? code - 0x20 : code);
  }
  const reading = { columns: 1, rows: ASCII, width, height, gap: 0, margin: 0, slots };
  return new Lettering({ width, height: ASCII * height, rgba }, reading).isText;
}

function decoderOf(file: FontFile, cells: Cells, { encoding }: BitmapOptions): Decoder {
  if (encoding !== undefined) return chooseDecoder(encoding, '');
  const pc = chooseDecoder('cp437', '');
  if (Math.max(cells.width, cells.height) > LARGEST_JUDGED) return pc;
  const pictureOf = (code: number): Picture => cellOf(cells, code);
  const page = guessCodePage(pictureOf, 'cp437', file.stem);
  if (page) return chooseDecoder(undefined, page);
  if (hasPcLines(pictureOf) || !readsAsText(cells)) return pc;
  // Thai or Hebrew letters must not pass for é and ╔.
  return (code) => (code < ASCII ? pc(code) : undefined);
}

/** Makes a font of cells. Without a table from code points to glyphs, their order is that of a code page. */
export function consoleFont(
  file: FontFile,
  cells: Cells,
  options: BitmapOptions,
  table?: ReadonlyMap<number, number>,
): Font {
  const { count, width, height, firstCode } = cells;
  const slots = new Map(options.encoding === undefined ? table : undefined);
  const isOrdered = slots.size === 0;
  if (isOrdered && typeof options.characters === 'string') {
    for (const [index, char] of [...options.characters.replace(/[\r\n]/g, '')].slice(0, count).entries())
      slots.set(char.codePointAt(0) as number, firstCode + index);
  } else if (isOrdered) {
    const decoder = decoderOf(file, cells, options);
    for (let code = firstCode; code < firstCode + count; code++) {
      const codePoint = code < 256 || options.encoding ? decoder(code) : undefined;
      if (codePoint !== undefined) slots.set(codePoint, code);
      else if (PRIVATE_USE + code <= LAST_PRIVATE_USE) slots.set(PRIVATE_USE + code, code);
    }
  }
  // A console needs no glyph for the space, but the typesetter does.
  if (!slots.has(0x20)) slots.set(0x20, -1);
  const slotAt = (code: number): number | undefined =>
    Number.isInteger(code) && code >= firstCode && code < firstCode + count ? code : undefined;
  applyTable(slots, options, slotAt, file.name);
  const picture = (code: number): Picture => cellOf(cells, code);
  const font = boxedFont({ name: file.stem, width, height, slots, picture, defaultKey: 0xfffd });
  // A table often gives double lines the glyphs of single ones. Without one, the glyphs are a game's own walls.
  return Object.assign(font, { hasOwnBlocks: isOrdered });
}
