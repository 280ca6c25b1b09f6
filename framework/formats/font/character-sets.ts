import { CP437 } from '../../font/cp437.ts';
import { isCodePoint } from '../../font/measure.ts';
import { PixtermError, quote } from '../../platform/errors.ts';

/** Which characters to take. Both may be given; with neither, a default applies. */
export interface CharacterChoice {
  /** Names and hexadecimal ranges, parted by commas: `ascii`, `latin1`, `cp437`, `greek`, `cyrillic`, `U+2500-257F`. */
  charset?: string;
  /** A text whose characters are wanted. */
  text?: string;
}

const RANGE = /^(?:u\+|0x)?([\da-f]+)(?:(?:-|\.\.)(?:u\+|0x)?([\da-f]+))?$/i;

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The code points of a text. */
export const codePointsOf = (text: string): number[] =>
  Array.from(text, (char) => char.codePointAt(0) as number);

/** The sets that have names. Greek and Cyrillic hold only their own letters, without ASCII. */
export const CHARACTER_SETS: Record<string, () => number[]> = {
  ascii: () => range(0x20, 0x7e),
  latin1: () => [...range(0x20, 0x7e), ...range(0xa0, 0xff)],
  cp437: () => codePointsOf(CP437.slice(1)),
  greek: () => range(0x370, 0x3ff).filter((code) => /\p{Assigned}/u.test(String.fromCodePoint(code))),
  cyrillic: () => range(0x400, 0x4ff),
};

function namedSet(word: string): number[] {
  const name = word.toLowerCase().replace('-', '');
  if (Object.hasOwn(CHARACTER_SETS, name)) return CHARACTER_SETS[name]();
  const [, from, to = from] = RANGE.exec(word) ?? [];
  const [first, last] = [Number.parseInt(from, 16), Number.parseInt(to, 16)];
  if (isCodePoint(first) && isCodePoint(last) && first <= last) return range(first, last);
  const known = Object.keys(CHARACTER_SETS).join(', ');
  throw new PixtermError(
    `Unknown character set ${quote(word)}. Use ${known}, or a range such as U+2500-257F.`,
  );
}

/** The chosen code points in the order given, each once, or `undefined` when no choice was made. */
export function chosenCodePoints({ charset, text }: CharacterChoice): number[] | undefined {
  if (charset === undefined && text === undefined) return undefined;
  const chosen = new Set<number>();
  for (const word of charset?.match(/[^\s,]+/g) ?? []) for (const code of namedSet(word)) chosen.add(code);
  for (const char of text?.replace(/[\t\n\r]/g, '') ?? '') chosen.add(char.codePointAt(0) as number);
  return [...chosen];
}
