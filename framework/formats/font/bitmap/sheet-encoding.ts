import { CP437 } from '../../../font/cp437.ts';
import { chooseDecoder } from '../../../font/encodings.ts';
import { guessCodePage, LARGEST_JUDGED } from './guess-code-page.ts';
import type { Lettering } from './lettering.ts';
import type { Picture } from './sheet.ts';
import { type Order, type Reading, readingOf } from './tile-layout.ts';

const CODES = 256;

/** The tile of each code that the sheet has. */
function tilesByCode(reading: Reading, order: Order, firstCode: number): Map<number, number> {
  const codes = Array.from({ length: CODES - firstCode }, (_, at) => String.fromCharCode(firstCode + at));
  return readingOf(reading, { ...order, lines: [codes] }).slots;
}

/** Whether Latin-1's runs of one vowel each are there. Small fonts squeeze these, so that they look like no ASCII letter. */
function hasLatinVowels(pictures: Map<number, Picture>): boolean {
  const footOf = (char: string): string => {
    const { alpha = new Uint8Array(), width = 0, height = 0 } = pictures.get(char.charCodeAt(0)) ?? {};
    return alpha.subarray(width * Math.ceil(height * 0.6)).join('');
  };
  const runs = ['àáâä', 'èéêë', 'ìíîï', 'òóôö'].map((run) => new Set([...run].map(footOf)));
  return runs.every(({ size }) => size === 1) && new Set(runs.flatMap((feet) => [...feet])).size >= 3;
}

function guessPage(tiles: Map<number, number>, lettering: Lettering, stem: string): string | undefined {
  const pictures = new Map(
    [...tiles].map(([code, slot]): [number, Picture] => [code, lettering.inkOf(slot)]),
  );
  const page =
    guessCodePage((code) => pictures.get(code), 'cp437', stem) ??
    (hasLatinVowels(pictures) ? 'iso8859-1' : undefined);
  if (page !== 'iso8859-1') return page;
  // Where Windows has € and ™, a Latin-1 sheet has blanks or equal boxes.
  const [euro, mark] = [0x80, 0x99].map((code) => pictures.get(code)?.alpha.join());
  return euro === mark ? page : 'windows-1252';
}

/** The tile of each code point in the caller's encoding, or else in a code page that the letters clearly show. */
export function encodedSlots(
  reading: Reading,
  lettering: Lettering,
  encoding: string | undefined,
  stem: string,
): Map<number, number> {
  const { order, width, height } = reading;
  if (order?.firstCode === undefined) return reading.slots;
  const tiles = tilesByCode(reading, order, order.firstCode);
  const mayGuess = encoding === undefined && Math.max(width, height) <= LARGEST_JUDGED && lettering.isText;
  const page = mayGuess ? guessPage(tiles, lettering, stem) : encoding;
  if (page === undefined) return reading.slots;
  const decoder = chooseDecoder(page, '');
  const slots = new Map<number, number>();
  for (const [code, slot] of tiles) {
    // No text draws a control code, so those tiles stay the PC's pictures, such as ☺.
    const codePoint = code < 0x20 || code === 0x7f ? CP437.charCodeAt(code) : decoder(code);
    if (codePoint !== undefined) slots.set(codePoint, slot);
  }
  return slots;
}
