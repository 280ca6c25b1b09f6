import { PixtermError, quote } from '../platform/errors.ts';
import { CODE_PAGES } from './code-pages.ts';
import { CP437 } from './cp437.ts';
import { isCodePoint } from './measure.ts';

/** The options of `loadFont` that match a bitmap font's glyphs to characters. */
export interface EncodingOptions {
  encoding?: string;
  characters?: string | Readonly<Record<string, number>>;
}

/** Gives the code point of one of a font's own codes, if it has one. */
export type Decoder = (code: number) => number | undefined;

// From 0xA1 on. Node has no decoder for it.
const ISO_8859_16 =
  'ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

// From 0x80 to 0xBF. The rest is as in Windows-1251.
const PT154 = 'ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00a0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ';

/** Windows' numbers for character sets, which its fonts and binary BMFont descriptors state. */
export const WINDOWS_CHARSETS: Readonly<Record<number, string>> = {
  0: 'ansi',
  1: 'ansi',
  77: 'mac',
  128: 'shiftjis',
  129: 'hangul',
  134: 'gb2312',
  136: 'big5',
  161: 'greek',
  162: 'turkish',
  163: 'vietnamese',
  177: 'hebrew',
  178: 'arabic',
  186: 'baltic',
  204: 'russian',
  222: 'thai',
  238: 'easteurope',
  255: 'oem',
};

/** Codes that are code points already. */
export const asUnicode: Decoder = (code) => (isCodePoint(code) ? code : undefined);

const plainBytes = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code]);
// X11 numbers the glyphs of a two-byte set without the high bits that the set has in a text.
const highBytes = (code: number): number[] => plainBytes(code > 0xff ? code | 0x8080 : code);

function webDecoder(label: string, bytesOf = plainBytes): Decoder | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    return undefined;
  }
  return (code) => {
    if (code < 0x80 || code > 0xffff) return asUnicode(code);
    // Streaming keeps some Node versions off a shortcut that reads Windows-1252 as Latin-1.
    const [char, extra] = decoder.decode(new Uint8Array(bytesOf(code)), { stream: true }) + decoder.decode();
    if (char && char !== '\ufffd' && !extra) return char.codePointAt(0);
    // A one-byte font that has grown past its set has grown into Unicode.
    return code > 0x2000 && /^(iso|windows|koi8)/.test(label) ? code : undefined;
  };
}

const named = (label: string, bytesOf?: typeof plainBytes) => () => webDecoder(label, bytesOf);

function dosDecoder(page: string): Decoder | undefined {
  const upper = CODE_PAGES[page];
  if (!upper) return undefined;
  return (code) => {
    const char = code < 0x80 ? CP437[code] : upper[code - 0x80];
    return char === ' ' && code !== 0x20 ? undefined : (char?.charCodeAt(0) ?? asUnicode(code));
  };
}

// Each pattern is tried on the name in lower case, with only its letters and digits.
const CHARSETS: [RegExp, (match: string[]) => Decoder | undefined][] = [
  [/^(iso10646|unicode|utf|(us)?ascii|iso646|iso88591$|latin1$)/, () => asUnicode],
  [/437$|^oem$/, () => (code) => (code < 256 ? CP437.codePointAt(code) : asUnicode(code))],
  [/^iso885916$/, () => (code) => ISO_8859_16.codePointAt(code - 0xa1) ?? asUnicode(code)],
  [/^iso885911$|^tis620|^thai$/, named('windows-874')],
  [/^iso8859(\d+)$/, ([, part]) => webDecoder(`iso-8859-${part}`)],
  [/(125\d|874)$/, ([, page]) => webDecoder(`windows-${page}`)],
  [/866$/, named('ibm866')],
  [/(?:^|cp|ibm|dos|oem|page)(7[37][57]|8[56]\d)$/, ([, page]) => dosDecoder(`cp${page}`)],
  [/ruscii$|1125$/, () => dosDecoder('cp1125')],
  [/^(bulgarian)?mik$/, () => dosDecoder('mik')],
  [
    /pt154$/,
    () => (code) =>
      PT154.codePointAt(code - 0x80) ?? (code >= 0xc0 && code <= 0xff ? code + 0x350 : asUnicode(code)),
  ],
  [/^koi8r?u/, named('koi8-u')],
  [/^koi8/, named('koi8-r')],
  [/^rawinr|^russian$/, named('windows-1251')],
  [/^ansi$/, named('windows-1252')],
  [/^easteurope$/, named('windows-1250')],
  [/^greek$/, named('windows-1253')],
  [/^turkish$/, named('windows-1254')],
  [/^hebrew$/, named('windows-1255')],
  [/^arabic$/, named('windows-1256')],
  [/^baltic$/, named('windows-1257')],
  [/^vietnamese$/, named('windows-1258')],
  [/^appleroman|^mac(roman|intosh)?$/, named('macintosh')],
  [/^jisx0208|^jisc6226/, named('euc-jp', highBytes)],
  [/^jisx0212/, named('euc-jp', (code) => [0x8f, ...highBytes(code)])],
  [/^jisx0201|^shiftjis/, named('shift_jis')],
  [/^gb2312/, named('gbk', highBytes)],
  [/^gbk/, named('gbk')],
  [/^ksc5601|^ksx1001|^hangul$/, named('euc-kr', highBytes)],
  [/big5/, named('big5')],
];

/** The decoder of a character set as X11, Windows or the web spells it, if it is a known one. */
export function findDecoder(charset: string): Decoder | undefined {
  const name = charset
    .slice(0, 64)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  for (const [pattern, create] of CHARSETS) {
    const match = pattern.exec(name);
    if (match) return create(match);
  }
  return undefined;
}

/** The decoder that the caller asks for, or else the one that the file declares. Unknown codes stay as they are. */
export function chooseDecoder(asked: string | undefined, declared: string): Decoder {
  if (asked === undefined) return findDecoder(declared) ?? asUnicode;
  const decoder = findDecoder(asked);
  if (decoder) return decoder;
  throw new PixtermError(
    `Unknown encoding ${quote(asked)}. Name one such as unicode, cp437, iso8859-2, windows-1251 or koi8-r, or give a table as "characters".`,
  );
}

/** Lays the caller's table, if `characters` is one, over a map from code points to glyphs. */
export function applyTable<Slot>(
  slots: Map<number, Slot>,
  { characters }: EncodingOptions,
  slotAt: (index: number) => Slot | undefined,
  file: string,
): void {
  if (typeof characters !== 'object') return;
  for (const [char, index] of Object.entries(characters)) {
    if ([...char].length !== 1)
      throw new PixtermError(`${quote(char)} in the table is not one character`, { file });
    const slot = slotAt(index);
    if (slot === undefined)
      throw new PixtermError(`there is no glyph ${quote(index)} for ${quote(char)}`, { file });
    slots.set(char.codePointAt(0) as number, slot);
  }
}
