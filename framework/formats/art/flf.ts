// biome-ignore-all lint/suspicious/noControlCharactersInRegex: a DOS editor ends a file with one
import { CP437 } from '../../font/cp437.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { checkFileSize } from '../../platform/file-size.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature, headOf } from '../byte-reader.ts';
import { unreadKind } from '../unread-kind.ts';
import { countOf, utf16Of } from './guess-encoding.ts';
import { refuseOtherFormats } from './other-formats.ts';

/** Ceilings on a FIGlet font. docs/limits.md states them. */
export const FIGLET_LIMITS = { bytes: 4 * 1024 * 1024, side: 256 } as const;

/** A letter's rows, all of one length, as characters. */
export type Letter = string[][];

/** What a FIGlet or TOIlet file holds. */
export interface Flf {
  height: number;
  /** The character that shows as a space, and that neighbors cannot slide into. */
  hardBlank: string;
  /** The bits of the header's full layout that say how letters join. */
  layout: number;
  rightToLeft: boolean;
  letter(codePoint: number): Letter | undefined;
}

const HEADER =
  /^[ft]lf2.(.)\S*[ \t]+(\d+)[ \t]+-?\d+[ \t]+\d+[ \t]+(-?\d+)[ \t]+(\d+)(?:[ \t]+(\d+)(?:[ \t]+(-?\d+))?)?/su;
const TAG = /^[ \t]*(-?)(?:0x([\da-f]+)|(0[0-7]*)|(\d+))/i;
/** Every font starts with printable ASCII and then ÄÖÜäöüß, though many stop before those. */
const REQUIRED = 95;
const GERMAN = [196, 214, 220, 228, 246, 252, 223];
const FITTING = 64;
const SMUSHING = 128;

const isFlf = (bytes: Uint8Array): boolean => /^(\xef\xbb\xbf)?[ft]lf2/.test(headOf(bytes.subarray(0, 8)));

async function unzipped(file: SourceFile): Promise<Uint8Array> {
  checkFileSize(file.bytes.length, file.name, FIGLET_LIMITS.bytes);
  if (!hasSignature(file.bytes, 'PK\x03\x04')) return file.bytes;
  const fonts = (await import('./zip.ts')).unzip(file, FIGLET_LIMITS.bytes).filter(isFlf);
  if (fonts.length === 1) return fonts[0];
  throw new PixtermError(`this is an archive (ZIP) of ${fonts.length} FIGlet fonts: unpack it first`, {
    file: file.name,
  });
}

/** Old fonts have Latin-1 or CP437 in some lines and UTF-8 in others, so each line is decoded by itself. */
function linesOf(bytes: Uint8Array): string[] {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes).split(/\r*\n|\r/);
  const head = headOf(bytes);
  const isDos = countOf(head, /[\xb1\xb2\xcd\xdb-\xdf]{2}/g) > 10;
  const oldChar = (byte: number): string => (isDos && byte > 127 ? CP437[byte] : String.fromCharCode(byte));
  const decoder = new TextDecoder();
  const lineEnd = bytes.includes(10) ? 10 : 13;
  const lines: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(lineEnd, start);
    if (end < 0) end = bytes.length;
    const line = bytes.subarray(start, end);
    const text = isDos ? '\ufffd' : decoder.decode(line);
    lines.push(text.includes('\ufffd') ? Array.from(line, oldChar).join('') : text);
  }
  return lines;
}

/** A row's characters, without the run of one character that marks its end. */
function rowOf(line: string): string[] {
  const chars = [...line];
  while (/^[ \t\r\x1a]$/.test(chars.at(-1) ?? '')) chars.pop();
  const mark = chars.at(-1);
  while (mark && chars.at(-1) === mark) chars.pop();
  return chars;
}

function codeOf(line: string): number | undefined {
  const [tag, minus, hex, octal, decimal] = TAG.exec(line) ?? [];
  return tag
    ? (minus ? -1 : 1) * Number.parseInt(hex ?? octal ?? decimal, hex ? 16 : octal ? 8 : 10)
    : undefined;
}

/** Reads a FIGlet or TOIlet font, zipped or not. */
export async function readFlf(file: SourceFile): Promise<Flf> {
  const fail = (reason: string, index: number): never => {
    throw new PixtermError(reason, { file: file.name, line: index + 1 });
  };
  const lines = linesOf(await unzipped(file));
  const [first = ''] = lines;
  if (!/^[ft]lf2/.test(first)) {
    refuseOtherFormats(file, 'loadFiglet', unreadKind(file));
    fail(
      /^flc2/.test(first) ? 'this is a FIGlet control file, not a font' : 'a FIGlet font starts with "flf2a"',
      0,
    );
  }
  const [, hardBlank, rows, oldLayout, comments, direction, fullLayout] =
    HEADER.exec(first) ?? fail(`the header needs five numbers after "flf2a$", and is ${quote(first)}`, 0);
  const height = Number(rows);
  const { side } = FIGLET_LIMITS;
  if (height < 1 || height > side) fail(`letters are from 1 to ${side} rows high, not ${rows}`, 0);
  while (/^[ \t\r\x1a]*$/.test(lines.at(-1) ?? '.')) lines.pop();

  const starts = new Map<number, number>();
  let at = 1 + Number(comments);
  for (let index = 0; index < REQUIRED + GERMAN.length && (index < REQUIRED || at < lines.length); index++) {
    const code = index < REQUIRED ? 0x20 + index : GERMAN[index - REQUIRED];
    if (at + height > lines.length && index < REQUIRED)
      fail(`the file is cut off at the letter ${quote(String.fromCharCode(code))}`, lines.length - 1);
    starts.set(code, at);
    at += height;
  }
  // As in FIGlet, whatever follows the last numbered letter is a comment.
  for (let code = codeOf(lines[at] ?? ''); code !== undefined; code = codeOf(lines[at] ?? '')) {
    starts.set(code, at + 1);
    at += 1 + height;
  }
  for (let index = 1 + Number(comments); index < Math.min(at, lines.length); index++) {
    if (lines[index].includes('\x1b['))
      fail('this font has color escapes in its letters, which are not read', index);
    if (lines[index].length > side && rowOf(lines[index]).length > side)
      fail(`a letter is at most ${side} characters wide`, index);
  }

  const old = Number(oldLayout);
  return {
    height,
    hardBlank,
    layout: fullLayout
      ? Number(fullLayout) & 0xff
      : old < 0
        ? 0
        : old === 0
          ? FITTING
          : (old & 31) | SMUSHING,
    rightToLeft: direction === '1',
    letter(codePoint: number): Letter | undefined {
      const start = starts.get(codePoint);
      if (start === undefined) return undefined;
      const letter = Array.from({ length: height }, (_, y) => rowOf(lines[start + y] ?? ''));
      const width = Math.max(...letter.map((row) => row.length));
      return letter.map((row) => [...row, ...' '.repeat(width - row.length)]);
    },
  };
}
