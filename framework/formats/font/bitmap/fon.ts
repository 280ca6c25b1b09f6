import { ByteReader, hasSignature } from '../../byte-reader.ts';
import type { FontFile } from '../font-file.ts';
import { chooseSize, type SizedFont } from './choose-size.ts';
import { type FntHeader, isVector, readFnt, readFntHeader } from './fnt.ts';
import type { BitmapOptions } from './options.ts';

/** The most fonts that one FON file may hold. Windows' own have six. */
export const MOST_FON_FONTS = 256;
const FONT_RESOURCE = 8;
/** In an entry of a PE file's resources, the bit that says that it leads to another list. */
const SUBDIRECTORY = 0x80000000;

/** Where the fonts start in a 16-bit library, whose header is at `base`. */
function* fontsOfNe(reader: ByteReader, base: number): Generator<number> {
  const [resources, names] = [reader.seek(base + 0x24).unsigned(2), reader.unsigned(2)];
  if (resources === names) return;
  const unit = 2 ** reader.seek(base + resources).unsigned(2);
  for (let type = reader.unsigned(2); type !== 0; type = reader.unsigned(2)) {
    const count = reader.unsigned(2);
    reader.skip(4);
    for (let index = 0; index < count; index++) {
      const offset = reader.unsigned(2) * unit;
      reader.skip(10);
      if (type === 0x8000 + FONT_RESOURCE) yield offset;
    }
  }
}

/** The same in a 32-bit or 64-bit one, whose resources are a tree of types, names and languages. */
function* fontsOfPe(reader: ByteReader, base: number): Generator<number> {
  const read = (offset: number, size: number): number => reader.seek(offset).unsigned(size);
  const optional = base + 24;
  const table = optional + read(base + 20, 2);
  const sections = Array.from({ length: read(base + 6, 2) }, (_, index) =>
    [12, 16, 20].map((field) => read(table + index * 40 + field, 4)),
  );
  const offsetAt = (field: number): number => {
    const address = read(field, 4);
    const [first, , offset] =
      sections.find(([start, size]) => address >= start && address < start + size) ??
      reader.fail('a resource lies in no section of the file', field);
    return offset + address - first;
  };
  const directory = optional + (read(optional, 2) === 0x20b ? 128 : 112);
  if (read(directory, 4) === 0) return;
  const root = offsetAt(directory);
  const entriesOf = (list: number): number[] =>
    Array.from({ length: read(list + 12, 2) + read(list + 14, 2) }, (_, index) => list + 16 + index * 8);
  const targetOf = (entry: number): number => root + (read(entry + 4, 4) % SUBDIRECTORY);
  const fonts = entriesOf(root).find((entry) => read(entry, 4) === FONT_RESOURCE);
  for (const name of fonts ? entriesOf(targetOf(fonts)) : []) {
    const firstLanguage = targetOf(name) + 16;
    yield offsetAt(targetOf(firstLanguage));
  }
}

/** Reads one of the fonts in a Windows FON file, which is a library that has only resources. */
export function readFon(file: FontFile, options: BitmapOptions): SizedFont {
  const { bytes, name } = file;
  const reader = new ByteReader(bytes, name);
  if (!hasSignature(bytes, 'MZ')) reader.fail('this is not a Windows FON font');
  const base = reader.seek(0x3c).unsigned(4);
  const isAt = (signature: string): boolean => hasSignature(bytes, signature, base);
  if (isAt('LX')) reader.fail('this is an OS/2 font or program, which is not read', base);
  if (/\.fon(\.gz)?$/i.test(name)) reader.seek(base).skip(4);
  const starts = isAt('NE') ? fontsOfNe(reader, base) : isAt('PE\0\0') ? fontsOfPe(reader, base) : [];
  const headers: FntHeader[] = [];
  for (const start of starts) {
    if (headers.push(readFntHeader(file, start)) > MOST_FON_FONTS)
      reader.fail(`the file has over ${MOST_FON_FONTS} fonts, which is the limit`);
  }
  if (headers.length === 0)
    reader.fail('this is a DOS or Windows program or library, with no bitmap font in it', 0);
  const fonts = headers.every(isVector) ? headers : headers.filter((header) => !isVector(header));
  return {
    font: readFnt(file, options, chooseSize(fonts, options, name)),
    sizes: fonts.map(({ height }) => height),
  };
}
