import { WINDOWS_CHARSETS } from '../../../font/encodings.ts';
import { numberedLines } from '../../../font/lines.ts';
import { isCodePoint } from '../../../font/measure.ts';
import { decodeText, lineAt } from '../../../platform/decode-text.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { SourceFile } from '../../../platform/files.ts';
import { isRecord } from '../../../platform/json.ts';
import { ByteReader, hasSignature } from '../../byte-reader.ts';
import { Fields } from './fields.ts';

/** One record of a descriptor, with its tag in lower case. */
export type BmRecord = [tag: string, fields: Fields];

/** The fields of each binary record with their sizes in bytes, negative for a signed number. */
export const BINARY_LAYOUT = {
  info: { size: -2, flags: 1, charset: 1, stretchH: 2, aa: 1, padding: 4, spacing: 2, outline: 1 },
  common: {
    lineHeight: 2,
    base: 2,
    scaleW: 2,
    scaleH: 2,
    pages: 2,
    packed: 1,
    alphaChnl: 1,
    redChnl: 1,
    greenChnl: 1,
    blueChnl: 1,
  },
  char: { id: -4, x: 2, y: 2, width: 2, height: 2, xoffset: -2, yoffset: -2, xadvance: -2, page: 1, chnl: 1 },
  kerning: { first: -4, second: -4, amount: -2 },
} as const;

/** The tag of each kind of binary block, from type 1 on. */
export const BINARY_BLOCKS = ['info', 'common', 'page', 'char', 'kerning'] as const;

/** The flag of Unicode ids in a binary `info` block. Writers disagree on which end the bits count from. */
export const UNICODE_FLAGS = [0x40, 0x02];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

// A quoted value ends at a quote mark before a space, so that `letter="""` is one.
const TEXT_FIELD = /(?<!\w)(\w+)\s*=\s*(?:"(.*?)"(?=\s|$)|(?!\w+=)(\S*))/g;
const XML_FIELD = /(?<!\w)(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LONGEST_RECORD = 4096;

function* textRecords(text: string, file: string): Generator<BmRecord> {
  for (const [content, line] of numberedLines(text)) {
    const [tag] = content.split(/\s/, 1);
    const matches = content.slice(0, LONGEST_RECORD).matchAll(TEXT_FIELD);
    const entries = [...matches].map(([, key, quoted, bare]) => [key, quoted ?? bare] as const);
    yield [tag.toLowerCase(), new Fields(tag, entries, { file, line })];
  }
}

function decodeEntities(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (whole, numeric: string, name: string) => {
    if (!numeric) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    return isCodePoint(Number(`0${name}`)) ? String.fromCodePoint(Number(`0${name}`)) : whole;
  });
}

function* xmlRecords(text: string, file: string): Generator<BmRecord> {
  let line = 1;
  let counted = 0;
  for (const { 1: tag, index } of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<(\/?\w+)/g)) {
    if (!tag) continue;
    if (tag.toLowerCase() === '/font') return;
    line += lineAt(text.slice(counted, index), index) - 1;
    counted = index;
    // Writers leave `letter="<"` and `letter="""` unescaped, so a record runs to the next tag that has a name.
    const ahead = text.slice(index + 1, index + LONGEST_RECORD);
    const length = ahead.search(/<[/!\w]/);
    if (length < 0 && index + LONGEST_RECORD >= text.length) break;
    const matches = (length < 0 ? ahead : ahead.slice(0, length)).matchAll(XML_FIELD);
    const entries = [...matches].map(
      ([, key, double, single]) => [key, decodeEntities(double ?? single)] as const,
    );
    yield [tag.toLowerCase(), new Fields(tag, entries, { file, line })];
  }
  throw new PixtermError('the file is cut off before </font>', { file, line: lineAt(text, text.length - 1) });
}

function* jsonRecords(text: string, file: string): Generator<BmRecord> {
  const place = { file };
  const root = Fields.ofJson(text, file);
  for (const tag of ['info', 'common', 'distancefield']) {
    if (root.get(tag) !== undefined) yield [tag, Fields.of(tag, root.get(tag), place)];
  }
  for (const [id, page] of root.list('pages').entries()) {
    yield ['page', Fields.of(`pages[${id}]`, isRecord(page) ? { id, ...page } : { id, file: page }, place)];
  }
  for (const tag of ['char', 'kerning']) {
    for (const [index, item] of root.list(`${tag}s`).entries())
      yield [tag, Fields.of(`${tag}s[${index}]`, item, place)];
  }
}

function readName(reader: ByteReader, end: number): string {
  const length = reader.bytes.subarray(reader.offset, end).indexOf(0);
  if (length < 0) reader.fail('a name has no end');
  return decodeText(reader.take(length + 1).subarray(0, length));
}

/** The styles among the flags of a binary `info` block, from whichever end its writer counts the bits. */
function stylesOf(flags: number): Record<'smooth' | 'italic' | 'bold', boolean> {
  const [smooth, italic, bold] = flags & 0xe0 || !(flags & 0x0f) ? [0x80, 0x20, 0x10] : [0x01, 0x04, 0x08];
  return { smooth: Boolean(flags & smooth), italic: Boolean(flags & italic), bold: Boolean(flags & bold) };
}

function* binaryRecords({ bytes, name: file }: SourceFile): Generator<BmRecord> {
  const reader = new ByteReader(bytes, file);
  const version = reader.take(4)[3];
  if (version !== 3) reader.fail(`this is version ${version} of binary BMFont, but only 3 is read`, 3);
  while (reader.remaining > 0) {
    const type = reader.unsigned(1);
    const tag =
      BINARY_BLOCKS[type - 1] ?? reader.fail(`unknown block type ${quote(type)}`, reader.offset - 1);
    const start = reader.skip(reader.unsigned(4));
    const end = reader.offset;
    reader.offset = start;
    for (let id = 0; reader.offset < end; id++) {
      const offset = reader.offset;
      const values: Record<string, unknown> = tag === 'page' ? { id, file: readName(reader, end) } : {};
      for (const [key, size] of Object.entries(tag === 'page' ? {} : BINARY_LAYOUT[tag])) {
        values[key] = size < 0 ? reader.signed(-size) : reader.unsigned(size);
      }
      if (reader.offset > end) reader.fail(`the ${tag} block ends inside a record`, offset);
      if (tag === 'info') {
        values.face = readName(reader, end);
        values.unicode = UNICODE_FLAGS.some((flag) => Number(values.flags) & flag);
        Object.assign(values, stylesOf(Number(values.flags)));
        values.padding = [...bytes.subarray(offset + 7, offset + 11)];
        values.spacing = [...new Int8Array(bytes.subarray(offset + 11, offset + 13))];
        values.charset = WINDOWS_CHARSETS[Number(values.charset)];
      }
      yield [tag, Fields.of(tag, values, { file, offset })];
      if (tag === 'info' || tag === 'common') reader.offset = end;
    }
  }
}

/** The records of a BMFont descriptor in any of its four syntaxes. */
export function bmfontRecords(file: SourceFile): Iterable<BmRecord> {
  if (hasSignature(file.bytes, 'BMF')) return binaryRecords(file);
  const text = decodeText(file.bytes);
  const first = text.trimStart()[0];
  return (first === '<' ? xmlRecords : first === '{' || first === '/' ? jsonRecords : textRecords)(
    text,
    file.name,
  );
}
