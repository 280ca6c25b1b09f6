import type { BDFFont } from '../../../font/bdf-font.ts';
import type { FontProperties, GlyphBox } from '../../../font/bitmap-font.ts';
import { unpackBits } from '../../../font/bits.ts';
import type { Reach } from '../../../font/hold-ascii.ts';
import { checkGlyphCount, checkMeasures, MOST_PROPERTIES } from '../../../font/measure.ts';
import { x11Font } from '../../../font/x11-font.ts';
import { ByteReader, hasSignature, textAt } from '../../byte-reader.ts';
import type { FontFile } from '../font-file.ts';
import type { BitmapOptions } from './options.ts';

/** The type of each table that is read. */
const TYPES = {
  properties: 0x01,
  accelerators: 0x02,
  metrics: 0x04,
  bitmaps: 0x08,
  encodings: 0x20,
  names: 0x80,
  bdfAccelerators: 0x100,
};
const HIGH_BYTE_FIRST = 0x04;
const HIGH_BIT_FIRST = 0x08;
const COMPRESSED_METRICS = 0x100;
const NO_GLYPH = 0xffff;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
const REVERSED = HEX.map((_, byte) =>
  Number.parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

interface Table {
  format: number;
  /** It stands after the format, and has the table's own byte order. */
  reader: ByteReader;
}

interface Entry extends GlyphBox {
  index: number;
  advance: number;
}

/** Finds the tables. Their stated sizes are ignored, since bdftopcf gives the last one more than the file has. */
class Tables {
  private readonly offsets = new Map<number, number>();
  private readonly reader: ByteReader;

  constructor({ bytes, name }: FontFile) {
    this.reader = new ByteReader(bytes, name);
    if (!hasSignature(bytes, '\x01fcp')) this.reader.fail('this is not a PCF font');
    this.reader.skip(4);
    for (let count = this.reader.unsigned(4); count > 0; count--) {
      const [type, , , offset] = [4, 4, 4, 4].map((size) => this.reader.unsigned(size));
      if (type <= TYPES.bdfAccelerators) this.offsets.set(type, offset);
    }
  }

  find(name: keyof typeof TYPES): Table | undefined {
    const offset = this.offsets.get(TYPES[name]);
    if (offset === undefined) return undefined;
    const format = this.reader.seek(offset).unsigned(4);
    if (format > 0x23f) this.reader.fail(`the ${name} table has the unknown format ${format}`, offset);
    const reader = new ByteReader(this.reader.bytes, this.reader.file, Boolean(format & HIGH_BYTE_FIRST));
    return { format, reader: reader.seek(offset + 4) };
  }

  get(name: keyof typeof TYPES): Table {
    return this.find(name) ?? this.reader.fail(`the font has no ${name} table`, 4);
  }
}

function readProperties({ reader }: Table): FontProperties {
  const count = reader.unsigned(4);
  const start = reader.skip(count * 9 + (-count & 3));
  const strings = reader.take(reader.unsigned(4));
  reader.seek(start);
  return Object.fromEntries(
    Array.from({ length: Math.min(count, MOST_PROPERTIES) }, () => {
      const [name, isText, value] = [reader.unsigned(4), reader.unsigned(1), reader.signed(4)];
      return [textAt(strings, name), isText ? textAt(strings, value >>> 0) : value];
    }),
  );
}

function readMetrics({ format, reader }: Table): Entry[] {
  const isCompressed = format & COMPRESSED_METRICS;
  const count = reader.unsigned(isCompressed ? 2 : 4);
  checkGlyphCount(count, reader.place);
  return Array.from({ length: count }, (_, index) => {
    const { place } = reader;
    const next = (): number => (isCompressed ? reader.unsigned(1) - 0x80 : reader.signed(2));
    const [left, right, advance, top, descent] = [next(), next(), next(), next(), next()];
    if (!isCompressed) reader.skip(2);
    const [width, height] = [Math.max(0, right - left), Math.max(0, top + descent)];
    checkMeasures(`glyph ${index}`, [width, height, left, top, advance], place);
    return { index, width, height, left, top, advance };
  });
}

/** Gives eight pixels of a glyph's row, whatever the padding and the order of bits and bytes. */
function readBitmaps(
  { format, reader }: Table,
  entries: Entry[],
): (entry: Entry, column: number, row: number) => number {
  const count = reader.unsigned(4);
  if (count !== entries.length)
    reader.fail(`the font has ${count} bitmaps for ${entries.length} glyphs`, reader.offset - 4);
  const first = reader.offset;
  const offsets = entries.map(() => reader.unsigned(4));
  const sizes = [4, 4, 4, 4].map((size) => reader.unsigned(size));
  const data = reader.take(sizes[format & 3]);
  const padding = 1 << (format & 3);
  const rowBytes = ({ width }: Entry): number => Math.ceil(width / 8 / padding) * padding;
  for (const entry of entries) {
    if (offsets[entry.index] + rowBytes(entry) * entry.height > data.length)
      reader.fail(`glyph ${entry.index} lies outside the bitmaps`, first + entry.index * 4);
  }
  const isReversed = !(format & HIGH_BIT_FIRST);
  // The bytes of each scan unit are swapped when the two orders differ.
  const swap = !(format & HIGH_BYTE_FIRST) === isReversed ? 0 : (1 << ((format >> 4) & 3)) - 1;
  return (entry, column, row) => {
    const byte = data[offsets[entry.index] + ((row * rowBytes(entry) + column) ^ swap)] ?? 0;
    return isReversed ? REVERSED[byte] : byte;
  };
}

function readEncodings(
  { reader }: Table,
  entries: Entry[],
): { byCode: Map<number, Entry>; defaultCode: number } {
  const start = reader.offset;
  const [firstLow, lastLow, firstHigh, lastHigh, defaultCode] = [2, 2, 2, 2, 2].map((size) =>
    reader.unsigned(size),
  );
  if (Math.max(lastLow, lastHigh) > 0xff) reader.fail('a byte of a code is over 255', start);
  const byCode = new Map<number, Entry>();
  for (let high = firstHigh; high <= lastHigh; high++) {
    for (let low = firstLow; low <= lastLow; low++) {
      const index = reader.unsigned(2);
      if (index !== NO_GLYPH && entries[index]) byCode.set(high * 256 + low, entries[index]);
    }
  }
  if (byCode.size === 0) reader.fail('no glyph has a code', start);
  return { byCode, defaultCode: defaultCode === NO_GLYPH ? -1 : defaultCode };
}

function readReach({ reader }: Table): Reach {
  reader.skip(8);
  const { place } = reader;
  const [ascent, descent] = [reader.signed(4), reader.signed(4)];
  checkMeasures('a line', [ascent, descent], place);
  return { ascent, descent };
}

function readNames({ reader }: Table, entries: Entry[]): (name: string) => Entry | undefined {
  const count = reader.unsigned(4);
  const start = reader.skip(count * 4);
  const strings = reader.take(reader.unsigned(4));
  return (name) =>
    entries.findLast(
      ({ index }) => index < count && textAt(strings, reader.seek(start + index * 4).unsigned(4)) === name,
    );
}

/** Reads X11's Portable Compiled Format. */
export function readPcf(file: FontFile, options: BitmapOptions): BDFFont {
  const tables = new Tables(file);
  const entries = readMetrics(tables.get('metrics'));
  const byteOf = readBitmaps(tables.get('bitmaps'), entries);
  const [properties, names] = [tables.find('properties'), tables.find('names')];
  const rowOf = (entry: Entry, row: number): string =>
    Array.from({ length: Math.ceil(entry.width / 8) }, (_, column) => HEX[byteOf(entry, column, row)]).join(
      '',
    );
  return x11Font<Entry>(
    file,
    {
      ...readEncodings(tables.get('encodings'), entries),
      ...readReach(tables.find('bdfAccelerators') ?? tables.get('accelerators')),
      properties: properties ? readProperties(properties) : {},
      rowsOf: (entry) => Array.from({ length: entry.height }, (_, row) => rowOf(entry, row)),
      draw(entry) {
        const { width, height, left, top, advance } = entry;
        return {
          ...unpackBits(width, height, (column, row) => byteOf(entry, column, row)),
          left,
          top,
          advance,
        };
      },
      named: names ? readNames(names, entries) : () => undefined,
    },
    options,
  );
}
