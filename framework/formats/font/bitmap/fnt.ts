import { BitmapFont, type FontProperties } from '../../../font/bitmap-font.ts';
import { unpackBits } from '../../../font/bits.ts';
import { applyTable, chooseDecoder, WINDOWS_CHARSETS } from '../../../font/encodings.ts';
import type { Font } from '../../../font/font.ts';
import { cellWidthOf, checkMeasures, guessAscent } from '../../../font/measure.ts';
import { ByteReader, textAt } from '../../byte-reader.ts';
import type { FontFile } from '../font-file.ts';
import { guessCodePage } from './guess-code-page.ts';
import type { BitmapOptions } from './options.ts';
import type { Picture } from './sheet.ts';

/** The offset and the size of each field of the header that is read. */
const FIELDS = {
  version: [0, 2],
  type: [66, 2],
  points: [68, 2],
  vertRes: [70, 2],
  horizRes: [72, 2],
  ascent: [74, 2],
  internalLeading: [76, 2],
  externalLeading: [78, 2],
  italic: [80, 1],
  weight: [83, 2],
  charSet: [85, 1],
  width: [86, 2],
  height: [88, 2],
  firstChar: [95, 1],
  lastChar: [96, 1],
  defaultChar: [97, 1],
  widthBytes: [99, 2],
  face: [105, 4],
  bitsOffset: [113, 4],
} as const;
/** Where each version's table of glyphs starts. */
const TABLES: Record<number, number> = { 256: 117, 512: 118, 768: 148 };
/** The flags of version 3 for glyphs with side bearings or colors, which Windows itself never read. */
const UNUSED_KINDS = 0xec;
const [ANSI, OEM] = [0, 255];
const LARGEST_JUDGED = 64 * 64;

/** The header of a Windows font, and where in the file it starts. */
export type FntHeader = Record<keyof typeof FIELDS | 'start', number>;

interface Slot {
  advance: number;
  picture(): Picture;
}

/** Whether the glyphs are pen strokes. */
export const isVector = ({ type }: FntHeader): boolean => Boolean(type & 1);

/** Reads the header that starts at an offset. */
export function readFntHeader({ bytes, name }: FontFile, start: number): FntHeader {
  const reader = new ByteReader(bytes, name);
  const fields = Object.entries(FIELDS).map(([key, [at, size]]) => [
    key,
    reader.seek(start + at).unsigned(size),
  ]);
  const header: FntHeader = { ...Object.fromEntries(fields), start };
  if (!(header.version in TABLES)) reader.fail('this is not version 1, 2 or 3 of a Windows font', start);
  return header;
}

/** In version 1 the glyphs stand side by side in one long picture. */
function stripSlot(reader: ByteReader, header: FntHeader, index: number): Slot {
  const { start, width, height, widthBytes, bitsOffset } = header;
  const edgeOf = (at: number): number =>
    width ? at * width : reader.seek(start + TABLES[256] + at * 2).unsigned(2);
  const [left, right] = [edgeOf(index), edgeOf(index + 1)];
  if (right < left || right > widthBytes * 8) reader.fail(`glyph ${index} lies outside the bitmap`);
  const strip = reader.seek(start + bitsOffset).take(widthBytes * height);
  const byteAt = (column: number, row: number): number => {
    const at = row * widthBytes + (left >> 3) + column;
    return (strip[at] * 256 + (strip[at + 1] ?? 0)) >> (8 - (left & 7));
  };
  return { advance: right - left, picture: () => unpackBits(right - left, height, byteAt) };
}

/** In later versions each glyph is a row of columns, each eight pixels wide. */
function columnSlot(reader: ByteReader, { start, version, height }: FntHeader, index: number): Slot {
  const offsetSize = version === 512 ? 2 : 4;
  const advance = reader.seek(start + TABLES[version] + index * (2 + offsetSize)).unsigned(2);
  const offset = advance && reader.unsigned(offsetSize);
  const bits = reader.seek(start + offset).take(Math.ceil(advance / 8) * height);
  return {
    advance,
    picture: () => unpackBits(advance, height, (column, row) => bits[column * height + row]),
  };
}

function readSlots(file: FontFile, header: FntHeader): Map<number, Slot> {
  const { start, version, height, firstChar, lastChar, externalLeading } = header;
  const reader = new ByteReader(file.bytes, file.name);
  if (isVector(header))
    reader.fail(
      'this is a Windows vector font, drawn with pen strokes, which is not read. Use a TTF',
      start + 66,
    );
  if (version === 768 && reader.seek(start + 118).unsigned(4) & UNUSED_KINDS)
    reader.fail('this is a Windows font with colors or ABC spacing, which is not read', start + 118);
  if (height === 0) reader.fail('the glyphs have no height', start + 88);
  checkMeasures('a line', [height, externalLeading], { file: file.name, offset: start + 88 });
  const slots = new Map<number, Slot>();
  for (let code = firstChar; code <= lastChar; code++) {
    const slot = (version === 256 ? stripSlot : columnSlot)(reader, header, code - firstChar);
    checkMeasures(`the glyph of code ${code}`, [slot.advance], { file: file.name, offset: start });
    if (slot.advance > 0) slots.set(code, slot);
  }
  if (slots.size === 0) reader.fail('the font has no glyphs', start + 95);
  return slots;
}

/** "OEM" is whichever DOS page the PC had, and font editors call anything "ANSI". */
function charsetOf({ charSet, height }: FntHeader, slots: Map<number, Slot>, stem: string): string {
  const declared = WINDOWS_CHARSETS[charSet] ?? '';
  if (charSet !== ANSI && charSet !== OEM) return declared;
  const pictureOf = (code: number): Picture | undefined => {
    const slot = slots.get(code);
    return slot && slot.advance * height <= LARGEST_JUDGED ? slot.picture() : undefined;
  };
  return guessCodePage(pictureOf, declared, stem) ?? declared;
}

function propertiesOf({ bytes }: FontFile, header: FntHeader): FontProperties & { face: string } {
  const { start, face, points, vertRes, horizRes, weight, charSet, internalLeading, externalLeading } =
    header;
  return {
    face: face ? textAt(bytes, start + face) : '',
    copyright: textAt(bytes.subarray(0, start + 66), start + 6).trim(),
    italic: header.italic !== 0,
    ...{ weight, points, vertRes, horizRes, charSet, internalLeading, externalLeading },
  };
}

/** Reads a Windows bitmap font: an FNT file, or one of those in a FON file. */
export function readFnt(file: FontFile, options: BitmapOptions, header = readFntHeader(file, 0)): Font {
  const { height, firstChar, defaultChar } = header;
  const byCode = readSlots(file, header);
  const decoder = chooseDecoder(options.encoding, charsetOf(header, byCode, file.stem));
  const slots = new Map<number, Slot>();
  for (const [code, slot] of byCode) {
    const codePoint = decoder(code);
    if (codePoint !== undefined) slots.set(codePoint, slot);
  }
  applyTable(slots, options, (code) => byCode.get(code), file.name);
  const isStated = header.ascent > 0 && header.ascent <= height;
  const ascent = isStated
    ? header.ascent
    : guessAscent(height, (codePoint) => slots.get(codePoint)?.picture());
  const properties = propertiesOf(file, header);
  return new BitmapFont({
    name: properties.face || file.stem,
    ascent,
    descent: height - ascent,
    lineHeight: height + header.externalLeading,
    cellWidth: cellWidthOf(slots, header.width > 0),
    defaultKey: -1,
    properties,
    keys: () => slots.keys(),
    boxes: () => [...slots.values()].map(({ advance }) => ({ width: advance, height, left: 0, top: ascent })),
    decode(key) {
      const slot = key < 0 ? byCode.get(firstChar + defaultChar) : slots.get(key);
      return slot && { ...slot.picture(), left: 0, top: ascent, advance: slot.advance };
    },
  });
}
