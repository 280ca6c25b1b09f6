import {
  BitmapFont,
  type FontProperties,
  type GlyphBox,
  inkedRows,
  type KerningPair,
} from '../../../font/bitmap-font.ts';
import { applyTable, chooseDecoder, type Decoder } from '../../../font/encodings.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { holdAscii } from '../../../font/hold-ascii.ts';
import { cellWidthOf, checkGlyphCount, checkMeasures, commonest } from '../../../font/measure.ts';
import { messageOf, PixtermError } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { decodeImage } from '../../image/decode-image.ts';
import type { FontFile } from '../font-file.ts';
import { type Page, type PageArea, readPage } from './bmfont-page.ts';
import { bmfontRecords } from './bmfont-syntax.ts';
import { Fields } from './fields.ts';
import type { BitmapOptions } from './options.ts';

/** The id of the glyph for missing characters. */
const MISSING = -1;
const CODE_POINTS = 0x110000;
/** The fields of the `info` record, by the kind of their values. */
const INFO = {
  texts: ['face', 'charset'],
  numbers: ['size', 'stretchH', 'aa', 'outline'],
  flags: ['bold', 'italic', 'unicode', 'smooth'],
  lists: ['padding', 'spacing'],
};

interface Char extends PageArea {
  xoffset: number;
  yoffset: number;
  advance: number;
  page: number;
}

interface Descriptor {
  info: Fields;
  common: Fields;
  field?: Fields;
  pages: Map<number, Fields>;
  chars: Map<number, Char>;
  kernings: KerningPair[];
}

function readChar(fields: Fields): Char {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => Math.round(fields.number(key)));
  const [xoffset, yoffset, page, chnl] = ['xoffset', 'yoffset', 'page', 'chnl'].map((key) =>
    fields.number(key, 0),
  );
  const advance = fields.number('xadvance');
  if (width < 0 || height < 0) fields.fail('its size is negative');
  checkMeasures(fields.label, [width, height, xoffset, yoffset, advance], fields.place);
  return { x, y, width, height, xoffset, yoffset, advance, page, chnl };
}

/** Reads a descriptor in any syntax. The counts that it states are not trusted. */
function readDescriptor(file: FontFile): Descriptor {
  const place = { file: file.name };
  const single = new Map([['info', new Fields('info', [], place)]]);
  const [pages, chars, kernings] = [new Map<number, Fields>(), new Map<number, Char>(), [] as KerningPair[]];
  let last: Fields | undefined;
  for (const [tag, fields] of bmfontRecords(file)) {
    last = fields;
    if (tag === 'char')
      checkGlyphCount(chars.set(fields.number('id') | 0, readChar(fields)).size, fields.place);
    else if (tag === 'page') pages.set(fields.number('id', pages.size), fields);
    else if (tag === 'kerning')
      kernings.push([fields.number('first'), fields.number('second'), fields.number('amount')]);
    else if (['info', 'common', 'distancefield'].includes(tag)) single.set(tag, fields);
    if (pages.size > LIMITS.fontPages)
      fields.fail(`the font has over ${LIMITS.fontPages} pages, which is the limit`);
    if (kernings.length > LIMITS.kerningPairs)
      fields.fail(`the font has over ${LIMITS.kerningPairs} kerning pairs, which is the limit`);
  }
  const common = single.get('common');
  if (!common || chars.size === 0) {
    throw new PixtermError(
      `the descriptor has no ${common ? 'char' : 'common'} record; it may be cut off`,
      last?.place ?? place,
    );
  }
  return {
    info: single.get('info') as Fields,
    common,
    field: single.get('distancefield'),
    pages,
    chars,
    kernings,
  };
}

async function readPages(
  file: FontFile,
  descriptor: Descriptor,
  options: BitmapOptions,
): Promise<Map<number, Page>> {
  const glyphsByPage = new Map<number, Char[]>();
  for (const [id, char] of descriptor.chars) {
    if (char.width * char.height === 0) continue;
    if (!descriptor.pages.has(char.page))
      throw new PixtermError(`the glyph ${id} is on page ${char.page}, which is not listed`, {
        file: file.name,
      });
    if (!glyphsByPage.has(char.page)) glyphsByPage.set(char.page, []);
    glyphsByPage.get(char.page)?.push(char);
  }
  const pages = new Map<number, Page>();
  let pixels = 0;
  for (const [id, glyphs] of glyphsByPage) {
    const record = descriptor.pages.get(id) as Fields;
    const { bytes, name } = await file
      .readBeside(record.text('file'))
      .catch((error) => record.fail(messageOf(error)));
    const image = decodeImage(bytes, name);
    pixels += image.width * image.height;
    if (pixels > LIMITS.fontPixels)
      record.fail(`the pages have over ${LIMITS.fontPixels} pixels in all, which is the limit`);
    pages.set(id, readPage(image, glyphs, descriptor.common, descriptor.field, options));
  }
  return pages;
}

/** Early distance-field tools measured from the baseline, and left their padding out of the offsets. */
function mendBaselineOffsets(chars: Char[], base: number): void {
  const inked = chars.filter(({ height }) => height > 0);
  if (inked.filter(({ yoffset, height }) => yoffset < -height / 2).length <= inked.length / 2) return;
  const [padding] = commonest(inked.map(({ yoffset, height }) => Math.round((yoffset + height) / 2)));
  for (const char of inked) {
    char.xoffset -= padding;
    char.yoffset += base - padding;
  }
}

function decoderOf({ info, chars }: Descriptor, options: BitmapOptions): Decoder {
  const charset = info.text('charset');
  // Writers also put `unicode=0` on ids that are code points, which ids past one byte give away.
  const isTwoByte = /jis|hangul|gb2312|big5/i.test(charset);
  const isUnicode =
    info.number('unicode', 1) !== 0 || (!isTwoByte && [...chars.keys()].some((id) => id > 0xff));
  return chooseDecoder(options.encoding, isUnicode ? 'unicode' : charset);
}

/** The `info` record, with the same types in every syntax. A field that is absent or makes no sense is left out. */
function propertiesOf(info: Fields): FontProperties {
  const properties: Record<string, FontProperties[string]> = {};
  const numbersOf = (key: string): number[] => {
    const value = info.get(key) ?? '';
    const parts = Array.isArray(value) ? value : typeof value === 'string' ? value.split(',', 4) : [value];
    const numbers = parts.map((part) =>
      part === '' || typeof part === 'object' ? Number.NaN : Number(part),
    );
    return numbers.every(Number.isFinite) ? numbers : [];
  };
  for (const key of INFO.texts) if (info.text(key)) properties[key] = info.text(key);
  for (const key of [...INFO.numbers, ...INFO.flags, ...INFO.lists]) {
    const numbers = numbersOf(key);
    if (numbers.length === 0) continue;
    properties[key] = INFO.lists.includes(key)
      ? numbers
      : INFO.flags.includes(key)
        ? numbers[0] !== 0
        : numbers[0];
  }
  return properties;
}

/** Reads an AngelCode BMFont: a text, XML, JSON or binary descriptor, and its pages. */
export async function readBmfont(file: FontFile, options: BitmapOptions): Promise<Font> {
  const descriptor = readDescriptor(file);
  const { info, common } = descriptor;
  const [lineHeight, base] = ['lineHeight', 'base'].map((key) => Math.round(common.number(key)));
  checkMeasures('a line', [lineHeight, base], common.place);
  const pages = await readPages(file, descriptor, options);
  if ([...pages.values()].some((page) => page.isDistanceField))
    mendBaselineOffsets([...descriptor.chars.values()], base);

  const decoder = decoderOf(descriptor, options);
  const chars = new Map<number, Char>();
  for (const [id, char] of descriptor.chars) {
    const codePoint = decoder(id);
    if (codePoint !== undefined) chars.set(codePoint, char);
  }
  applyTable(chars, options, (id) => descriptor.chars.get(id), file.name);
  const kerning = new Map<number, KerningPair>();
  for (const [a, b, amount] of descriptor.kernings) {
    const [first, second] = [decoder(a), decoder(b)];
    if (first !== undefined && second !== undefined)
      kerning.set(first * CODE_POINTS + second, [first, second, amount]);
  }
  const nul = chars.get(0);
  const standIn = descriptor.chars.get(MISSING) ?? (nul?.advance ? nul : undefined);
  // Some writers give a line no room for descenders, which a grid's cell must have.
  const lowest = Math.max(
    0,
    ...[...'gjpqy']
      .map((letter) => chars.get(letter.charCodeAt(0)))
      .map((char) => (char && base >= lineHeight ? Math.round(char.yoffset) + char.height - base : 0)),
  );

  const boxOf = ({ width, height, xoffset, yoffset }: Char): GlyphBox => ({
    width,
    height,
    left: Math.round(xoffset),
    top: base - Math.round(yoffset),
  });
  const draw = (char: Char): Glyph => ({
    ...boxOf(char),
    ...(pages.get(char.page)?.cut(char) ?? { alpha: new Uint8Array() }),
    advance: char.advance,
  });
  const boxes = new Map([...chars].map(([code, char]) => [code, { ...boxOf(char), char }]));
  const stated = { ascent: base, descent: Math.max(lineHeight - base, lowest) };
  const { ascent, descent } = holdAscii(stated, boxes, ({ char }) => inkedRows(draw(char)));

  return new BitmapFont({
    name: info.text('face') || file.stem,
    ascent,
    descent,
    lineHeight: lineHeight > 0 ? lineHeight : ascent + descent,
    cellWidth: cellWidthOf(chars),
    defaultKey: MISSING,
    properties: propertiesOf(info),
    keys: () => chars.keys(),
    boxes: () => boxes.values(),
    decode(key: number): Glyph | undefined {
      const char = key === MISSING ? standIn : chars.get(key);
      return char && draw(char);
    },
    kerning: (a, b) => kerning.get(a * CODE_POINTS + b)?.[2] ?? 0,
    kerningPairs: () => [...kerning.values()],
  });
}
