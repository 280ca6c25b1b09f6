import { CP437 } from '../../font/cp437.ts';
import { decodeText } from '../../platform/decode-text.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { headOf } from '../byte-reader.ts';
import { isLatin1, isUtf8, utf16Of } from './guess-encoding.ts';
import type { SaucedFile } from './sauce.ts';

/** The text of ANSI art, with its escapes. */
export interface AnsiText {
  text: string;
  /** What a bell outside of a sequence draws. */
  bell: string;
  isUnicode: boolean;
  /** Whether the file has carriage returns, which `text` may have lost. */
  hasReturns: boolean;
}

const END_OF_FILE = 0x1a;
const PIECE = 8192;
/** Bell, tab, line feed and escape act; on a PC every other byte is a picture. */
const ACTING = [7, 9, 10, 27];
const AMIGA_CSI = 0x9b;
/** What programs write and art editors do not: a character set, a hidden cursor, a second screen, a rewritten line. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
const TERMINAL_OUTPUT = /\x1b\(B|\x1b\[\?(25l|1049h)|\r\x1b\[[02]?K/;

const plainName = (encoding: string): string =>
  String(encoding)
    .toLowerCase()
    .replace(/^(?:cp|ibm|dos)?[- ]?([4-8]\d\d)$/, 'cp$1');

function decoderOf(label: string, file: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    throw new PixtermError(
      `the encoding ${quote(label)} is not read. Give "encoding" as one such as cp437, cp850, cp866, amiga, windows-1251, shift_jis or utf-8`,
      { file },
    );
  }
}

/** The encoding that SAUCE's font implies. A font with no characters in common with ours is refused. */
function encodingOfFont({ name, sauce }: SaucedFile): string | undefined {
  const font = sauce?.font ?? '';
  const [other] = /PETSCII|ATASCII/.exec(font) ?? [];
  if (other)
    throw new PixtermError(
      `this is ${other} art, which is not read. Save it as an XBin with its font, or as a PNG`,
      { file: name },
    );
  if (/^amiga/i.test(font)) return 'amiga';
  return font.startsWith('IBM ') ? (/^IBM \S+ (\w{3})$/.exec(font)?.[1] ?? 'cp437') : undefined;
}

/** The character of each byte, if the encoding is a PC's or the Amiga's. */
async function tableOf(encoding: string): Promise<string | undefined> {
  if (encoding === 'cp437') return CP437;
  if (encoding === 'amiga' || encoding === 'cp819') {
    const high = Uint8Array.from({ length: 128 }, (_, at) => at + 128);
    // Streaming keeps some Node versions off a shortcut that reads this code page as Latin-1.
    const latin = new TextDecoder('windows-1252').decode(high, { stream: true });
    return CP437.slice(0, 128) + latin.replace(/\p{Cc}/gu, ' ');
  }
  if (!encoding.startsWith('cp')) return undefined;
  const upper = (await import('../../font/code-pages.ts')).CODE_PAGES[encoding];
  return upper && CP437.slice(0, 128) + upper;
}

/** The character of each byte of a BIN or an XBin. */
export async function readCharacters(file: SaucedFile, asked: string | undefined): Promise<string> {
  const encoding = plainName(asked ?? encodingOfFont(file) ?? 'cp437');
  const table = await tableOf(encoding);
  if (table) return table;
  const decoder = decoderOf(encoding, file.name);
  const charOf = (byte: number): string =>
    decoder.decode(Uint8Array.of(byte), { stream: true }) + decoder.decode();
  return Array.from(CP437, (char, byte) => (byte < 128 ? char : charOf(byte))).join('');
}

/** What a carriage return does. In art it does nothing, as in the viewers that artists check their work in. */
function returnIn(bytes: Uint8Array): string {
  if (TERMINAL_OUTPUT.test(headOf(bytes))) return '\r';
  // A file from a classic Mac has no line feeds, and either ends in a return or is plain text with several.
  const isPlain = !bytes.includes(27) && bytes.indexOf(13) < bytes.lastIndexOf(13);
  return !bytes.includes(10) && (bytes.at(-1) === 13 || isPlain) ? '\n' : '';
}

function byTable(bytes: Uint8Array, table: string, isAmiga: boolean): string {
  const chars = Array.from(table, (char, byte) => (ACTING.includes(byte) ? String.fromCharCode(byte) : char));
  chars[0] = ' ';
  if (isAmiga) Object.assign(chars, { 12: '', [AMIGA_CSI]: '\x1b[' });
  chars[13] = returnIn(bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += Array.from(bytes.subarray(at, at + PIECE), (byte) => chars[byte]).join('');
  return text;
}

function guessEncoding(file: SaucedFile, drawn: Uint8Array): string {
  const { name, body, sauce } = file;
  // A font in SAUCE outweighs pairs of bytes that could be UTF-8.
  const mayBeUtf8 = !sauce?.font || drawn.some((byte) => byte >= 0xe2);
  const unicode = utf16Of(body) ?? (mayBeUtf8 && isUtf8(drawn, name) ? 'utf-8' : undefined);
  if (unicode) return unicode;
  const stated = encodingOfFont(file);
  if (stated === undefined) return isLatin1(drawn, sauce !== undefined) ? 'amiga' : 'cp437';
  // ASCII is the same in every DOS code page, even one that is not read.
  return stated === 'amiga' || drawn.some((byte) => byte > 127) ? stated : 'cp437';
}

/** Decodes a file up to its end-of-file mark. */
export async function readAnsiText(file: SaucedFile, asked: string | undefined): Promise<AnsiText> {
  const { name, body } = file;
  const end = body.indexOf(END_OF_FILE);
  const drawn = end < 0 ? body : body.subarray(0, end);
  const encoding = plainName(asked ?? guessEncoding(file, drawn));
  const table = await tableOf(encoding);
  const isAmiga = encoding === 'amiga';
  const hasReturns = drawn.includes(13);
  if (table)
    return {
      text: byTable(drawn, table, isAmiga),
      bell: isAmiga ? '' : CP437[7],
      isUnicode: false,
      hasReturns,
    };
  // In UTF-16 the mark's byte is also half of other characters.
  const decoded = decoderOf(encoding, name).decode(encoding.startsWith('utf-16') ? body : drawn, {
    stream: true,
  });
  return { text: decodeText(decoded.split('\x1a', 1)[0]), bell: '', isUnicode: true, hasReturns };
}
