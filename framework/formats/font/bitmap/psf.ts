import type { Font } from '../../../font/font.ts';
import { checkGlyphCount, checkMeasures } from '../../../font/measure.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { ByteReader, hasSignature } from '../../byte-reader.ts';
import type { FontFile } from '../font-file.ts';
import { type Cells, consoleFont } from './console-font.ts';
import type { BitmapOptions } from './options.ts';

/** In a Unicode table, these start a sequence and end a glyph's entry. */
const [SEQUENCE, END] = [0xfffe, 0xffff];

interface Header extends Omit<Cells, 'bytes' | 'firstCode'> {
  /** Reads the next value of the Unicode table, if there is one. */
  next?: () => number;
}

function readVersion1(reader: ByteReader): Header {
  const [mode, height] = reader.take(4).subarray(2);
  if (mode > 7) reader.fail(`the PSF mode is ${mode}, but only 0 to 7 are defined`, 2);
  const next = mode & 6 ? (): number => reader.unsigned(2) : undefined;
  return { count: mode & 1 ? 512 : 256, width: 8, height, stride: height, next };
}

function readUtf8(reader: ByteReader): number {
  const start = reader.offset;
  const lead = reader.unsigned(1);
  if (lead < 0x80) return lead;
  if (lead >= 0xfe) return lead === 0xfe ? SEQUENCE : END;
  const length = Math.clz32(~lead << 24);
  const rest = reader.take(length - 1);
  const value = rest.reduce((sum, byte) => sum * 64 + (byte & 0x3f), lead & (0x7f >> length));
  if (length < 2 || value > 0x10ffff || rest.some((byte) => byte >> 6 !== 2))
    reader.fail('the Unicode table is not UTF-8', start);
  return value;
}

function readVersion2(reader: ByteReader): Header {
  const [, version, size, flags, count, stride, height, width] = Array.from({ length: 8 }, () =>
    reader.unsigned(4),
  );
  if (version !== 0) reader.fail(`this is revision ${version} of PSF 2, but only 0 is defined`, 4);
  if (size < reader.offset) reader.fail(`the header has ${size} bytes, but needs ${reader.offset}`, 8);
  checkGlyphCount(count, { file: reader.file, offset: 16 });
  checkMeasures('a glyph', [width, height], { file: reader.file, offset: 24 });
  if (stride < Math.ceil(width / 8) * height)
    reader.fail(`a glyph of ${width}x${height} does not fit in ${stride} bytes`, 20);
  reader.seek(size);
  return { count, width, height, stride, next: flags & 1 ? () => readUtf8(reader) : undefined };
}

/** A sequence counts only if it composes to one character, and then yields to a glyph that lists the character itself. */
function readTable(reader: ByteReader, count: number, next: () => number): Map<number, number> {
  const [single, composed] = [new Map<number, number>(), new Map<number, number>()];
  for (let index = 0, values = 0; index < count; index++) {
    let sequence: string | undefined;
    for (let value = 0; value !== END; ) {
      value = next();
      if (value !== SEQUENCE && value !== END) {
        if (sequence === undefined) single.set(value, index);
        else if (sequence.length < LIMITS.clusterLength) sequence += String.fromCodePoint(value);
      } else {
        const [char, extra] = sequence?.normalize() ?? '';
        if (char && !extra) composed.set(char.codePointAt(0) as number, index);
        sequence = '';
      }
      if (value !== END && ++values > LIMITS.fontGlyphs)
        reader.fail(`the Unicode table has over ${LIMITS.fontGlyphs} entries, which is the limit`);
    }
  }
  return new Map([...composed, ...single]);
}

/** Reads a Linux console font: PC Screen Font 1 or 2. */
export function readPsf(file: FontFile, options: BitmapOptions): Font {
  const reader = new ByteReader(file.bytes, file.name);
  const isFirst = hasSignature(file.bytes, '\x36\x04');
  if (!isFirst && !hasSignature(file.bytes, '\x72\xb5\x4a\x86')) reader.fail('this is not a PSF font');
  const { next, ...layout } = (isFirst ? readVersion1 : readVersion2)(reader);
  const { count, width, height, stride } = layout;
  if (width * height === 0) reader.fail(`the glyphs measure ${width}x${height}`, isFirst ? 3 : 24);
  const cells = { ...layout, bytes: reader.take(count * stride), firstCode: 0 };
  return consoleFont(file, cells, options, next && readTable(reader, count, next));
}
