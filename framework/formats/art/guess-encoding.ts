import { lineAt } from '../../platform/decode-text.ts';
import { PixtermError } from '../../platform/errors.ts';
import { headOf, SAMPLE } from '../byte-reader.ts';
import type { SaucedFile } from './sauce.ts';

/** Tab, line feed, return, end of file and escape. */
const TEXT_CONTROLS = [9, 10, 13, 26, 27];

/** How often a global pattern matches. */
export function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether a file's start has an escape that sets a color or moves the cursor. */
export function hasEscapes(head: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
  return /\x1b\[(?:\d[\d;]*[A-DHJm]|m)/.test(head);
}

/** Which UTF-16 a file is in, if any. Without a mark, nearly all of it must be Latin letters or drawing characters. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? 'utf-16le' : 'utf-16be';
  const units = Math.min(bytes.length, SAMPLE) >> 1;
  return ['utf-16be', 'utf-16le'].find((_, high) => {
    let [latin, drawing] = [0, 0];
    for (let at = 0; at < units * 2; at += 2) {
      const [page, low] = [bytes[at + high], bytes[at + 1 - high]];
      if (page === 0 && (low >= 0x20 || TEXT_CONTROLS.includes(low))) latin++;
      else if (page === 0x25 || page === 0x28) drawing++;
    }
    return latin > 1 && latin + drawing > units * 0.95;
  });
}

/** Whether a file has too many control bytes to be text, and neither escapes nor DOS's line ends. */
export function isBinary({ name, body }: SaucedFile): boolean {
  const head = headOf(body);
  if (hasEscapes(head) || utf16Of(body) || countOf(head, /\r\n/g) * 400 > head.length) return false;
  const controls = body.subarray(0, SAMPLE).filter((byte) => byte < 0x20 && !TEXT_CONTROLS.includes(byte));
  if (/\.bin(\.gz)?$/i.test(name)) return controls.length > 0 || !head.includes('\n');
  // A short text may well be a row of hearts, or a table of all 256 characters.
  return controls.length > head.length * (head.length < 512 ? 0.3 : 0.08) && head.length >= 64;
}

/**
 * Whether text is UTF-8. A small CP437 picture can be valid UTF-8 by chance, as `█▓` and `╔╗` are, so a pair that
 * could be two drawing characters counts only if it makes a Latin, Greek or Cyrillic letter or sign.
 */
export function isUtf8(bytes: Uint8Array, file?: string): boolean {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const stray = text.indexOf('\ufffd');
  if (stray < 0 || isValidUtf8(bytes))
    return bytes.some(
      (byte, at) =>
        byte >= 0xe2 ||
        (byte >= 0xc2 && (bytes[at + 1] < 0xb0 || 'ÂÃÅÎÏÐÑ'.includes(String.fromCharCode(byte)))),
    );
  const near = text.slice(Math.max(0, stray - SAMPLE), stray + SAMPLE);
  if (countOf(near, /[\u2500-\u28ff]/g) < 4 * countOf(near, /\ufffd/g)) return false;
  throw new PixtermError("the text is UTF-8 but for a stray byte. Fix that, or give { encoding: 'utf-8' }", {
    file,
    line: lineAt(text, stray),
  });
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether text makes more sense in the Latin-1 of the Amiga and Windows than in CP437. */
export function isLatin1(bytes: Uint8Array, hasSauce: boolean): boolean {
  const head = headOf(bytes);
  // CP437's accented letters, shades, blocks, lines, dots and «.
  const dos = countOf(head, /[\x80-\x90\x95\x98-\x9a\xae\xb0-\xb3\xba\xc4\xcd\xdb-\xdf\xf9\xfa\xfe]/g);
  // ´ · ¸ would be loose ends of boxes, and an accent after two letters would be a Greek letter.
  const latin = countOf(head, /[\xb4\xb7\xb8]|[a-z]{2}[\xe0\xe2-\xf6\xfc]/g);
  // ¦ ¬ ¯ would be ª ¼ », which a DOS file may well have; but that has returns.
  const amiga = head.includes('\r') ? 0 : countOf(head, /[\xa6\xac\xaf]/g);
  // Most files with SAUCE or escapes come from DOS, so for them a sign or two is not enough.
  return latin + amiga > 3 * dos + (hasSauce || hasEscapes(head) ? 2 : 0);
}
