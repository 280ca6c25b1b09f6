import type { Font } from '../../../font/font.ts';
import { hexPicture } from '../../../font/hex-face.ts';
import { numberedLines } from '../../../font/lines.ts';
import {
  cellWidthOf,
  checkGlyphCount,
  checkMeasures,
  codePointName,
  commonest,
  isCodePoint,
} from '../../../font/measure.ts';
import { checkWhole } from '../../../platform/check-option.ts';
import { decodeText } from '../../../platform/decode-text.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';
import type { FontFile } from '../font-file.ts';
import type { BitmapOptions } from './options.ts';
import { boxedFont } from './sheet.ts';

const UNIFONT_HEIGHT = 16;
const LINE = /^([\da-f]{1,8}(?:[ \t]*,[ \t]*[\da-f]{1,8}){0,31})[ \t]*:[ \t]*([\da-f]+)[ \t]*(?:#|$)/i;

interface Slot {
  hex: string;
  line: number;
}

/** As in PSF, a sequence counts only if it composes to one character, and then yields to that character's own line. */
function readLines({ bytes, name: file }: FontFile): Map<number, Slot> {
  const slots = new Map<number, Slot>();
  for (const [content, line] of numberedLines(decodeText(bytes))) {
    if (content.startsWith('#') || content === '\x1a') continue;
    const [, digits, hex] = LINE.exec(content) ?? [];
    if (!hex)
      throw new PixtermError(`expected a code, a colon and hexadecimal rows but found ${quote(content)}`, {
        file,
        line,
      });
    const codes = digits.split(',').map((part) => Number.parseInt(part, 16));
    const outside = codes.find((code) => !isCodePoint(code));
    if (outside !== undefined)
      throw new PixtermError(`${codePointName(outside)} is outside Unicode`, { file, line });
    let [code] = codes;
    if (codes.length > 1) {
      const [char, extra] = String.fromCodePoint(...codes).normalize();
      code = char.codePointAt(0) as number;
      if (extra || slots.has(code)) continue;
    }
    checkGlyphCount(slots.set(code, { hex, line }).size, { file, line });
  }
  checkGlyphCount(slots.size, { file });
  return slots;
}

/** The format states no height. Unifont's is 16, and other fonts show theirs by the digits in an ASCII letter. */
function heightOf(slots: Map<number, Slot>): number {
  const ascii = [...slots].filter(([code]) => code >= 0x20 && code < 0x7f);
  const [digits] = commonest((ascii.length > 0 ? ascii : [...slots]).map(([, { hex }]) => hex.length));
  if (digits % 32 === 0 && digits <= (ascii.length > 0 ? 64 : 128)) return UNIFONT_HEIGHT;
  const rowDigits = digits < 64 ? 2 : digits <= 128 ? 4 : 8;
  // A lone glyph that is cut short must not set a height of its own.
  const isTrusted = digits % rowDigits === 0 && (slots.size > 1 || digits % 16 === 0);
  return isTrusted ? digits / rowDigits : UNIFONT_HEIGHT;
}

/** Reads GNU Unifont's format, which has a line for each glyph. A glyph's width is what its digits make it. */
export function readHex(file: FontFile, { tileHeight }: BitmapOptions): Font {
  checkWhole('tileHeight', tileHeight, 1, LIMITS.glyphSide);
  const lines = readLines(file);
  const height = tileHeight ?? heightOf(lines);
  const slots = new Map<number, { hex: string; advance: number }>();
  let widest = 0;
  for (const [code, { hex, line }] of lines) {
    const [advance, place] = [(hex.length * 4) / height, { file: file.name, line }];
    if (advance % 8 !== 0) {
      throw new PixtermError(
        `${codePointName(code)} has ${hex.length} digits, which do not make ${height} rows of whole bytes`,
        place,
      );
    }
    checkMeasures(codePointName(code), [advance, height], place);
    slots.set(code, { hex, advance });
    widest = Math.max(widest, advance);
  }
  return boxedFont({
    name: file.stem,
    width: widest,
    height,
    cellWidth: cellWidthOf(slots),
    usualAscent: height - (height >> 3),
    defaultKey: 0xfffd,
    slots,
    picture: ({ hex, advance }) => ({ ...hexPicture(hex, advance, height), advance }),
  });
}
