import { inkedRows } from '../../../font/bitmap-font.ts';
import { findDecoder } from '../../../font/encodings.ts';
import type { Picture } from './sheet.ts';

type Pictures = (code: number) => Picture | undefined;

/** Judging larger glyphs would take long, and no console has them. */
export const LARGEST_JUDGED = 64;

/** The likelier of two that fit equally well comes first. */
const PAGES = `cp437 cp850 cp852 cp866 cp737 cp857 cp860 cp861 cp863 cp775 cp855 cp869
  iso8859-1 iso8859-15 iso8859-2 iso8859-3 iso8859-4 iso8859-5 iso8859-7 windows-1252 iso8859-9 iso8859-10 iso8859-13
  iso8859-14 iso8859-16 koi8-r windows-1250 windows-1251 windows-1253 windows-1257`.split(/\s+/);
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Cyrillic and Greek letters, and the Latin ones that they look like. */
const TWINS = ['АВСЕНІЈКМОРЅТХасеіјорѕхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧον', 'ABCEHIJKMOPSTXaceijopsxyABEZHIKMNOPTYXov'];
/** The share of their ink in which two glyphs of one letter may differ. */
const TOLERANCE = 0.5;
/** By how much more they may differ than the likest pair does. */
const SLACK = 0.1;
/** How many letters must be in their places for a page to be recognized. */
const ENOUGH = 10;
/** And what share of them, since a page with many letters has more matches by chance. */
const SHARE = 0.4;
const RIVAL_SHARE = 0.65;
/** By how many letters another page must beat the expected one. */
const LEAD = 5;
/** How many letters may match by chance. */
const NOISE = 2;

/** The share of their ink in which two glyphs differ between two rows, with the second moved sideways. */
function difference(a: Picture, b: Picture, [first, last]: [number, number], shift: number): number {
  if (a.width !== b.width) return 1;
  let [ink, different] = [0, 0];
  for (let at = first * a.width; at < (last + 1) * a.width; at++) {
    const other = b.alpha[at - (at % a.width) + ((at + shift + a.width) % a.width)];
    if (a.alpha[at] || other) ink++;
    if (a.alpha[at] !== other) different++;
  }
  return ink > 0 ? different / ink : 1;
}

/** For each code of the upper half, the ASCII letters that it looks like at the height of `x`, below any accent. */
function lookalikes(pictureOf: Pictures, shifts: number[]): string[][] {
  const x = pictureOf(0x78);
  const rows = x && inkedRows(x);
  const letters = [...LETTERS].map((letter) => pictureOf(letter.charCodeAt(0)));
  return Array.from({ length: 128 }, (_, at) => {
    const glyph = pictureOf(128 + at);
    const shares = letters.map((letter) =>
      rows && glyph && letter
        ? Math.min(...shifts.map((shift) => difference(glyph, letter, rows, shift)))
        : 1,
    );
    const most = Math.min(TOLERANCE, Math.min(...shares) + SLACK);
    return [...LETTERS].filter((_, index) => shares[index] <= most);
  });
}

/** For each code of a page's upper half, the ASCII letter that it is without its accents, or else nothing. */
function lettersOf(page: string): string[] {
  const decoder = findDecoder(page);
  return Array.from({ length: 128 }, (_, at) => {
    const [base] = String.fromCodePoint(decoder?.(128 + at) ?? 0).normalize('NFD');
    return TWINS[1][TWINS[0].indexOf(base)] ?? (LETTERS.includes(base) ? base : '');
  });
}

/**
 * The code page in which the most of a font's upper half looks right: `é` like `e`, and Cyrillic `Р` like `P`.
 * A page in the file's name, or else the usual one, is kept unless another is clearly better.
 */
export function guessCodePage(pictureOf: Pictures, usual: string, stem: string): string | undefined {
  // Letters that were added to a font later often stand a pixel to one side. Allowing for that also adds chance matches.
  return pageAt([0], pictureOf, usual, stem) ?? pageAt([0, -1, 1], pictureOf, usual, stem);
}

function pageAt(shifts: number[], pictureOf: Pictures, usual: string, stem: string): string | undefined {
  const named = /(cp|ibm|windows)-?\d{3,4}(?!\d)|koi8-?[ru]?|iso-?8859-\d+/i.exec(stem)?.[0];
  const isNamed = named !== undefined && findDecoder(named) !== undefined;
  const expected = isNamed ? named : usual;
  const [upper, isDos] = [lookalikes(pictureOf, shifts), hasPcLines(pictureOf)];
  const countOf = (wanted: string[], share: number): number => {
    const found = wanted.filter((letter, at) => upper[at].includes(letter)).length;
    return found < share * wanted.filter(Boolean).length ? 0 : found;
  };
  const scoreOf = (page: string): number =>
    countOf(lettersOf(page), SHARE) - (!isDos && findDecoder(page)?.(0xdb) === 0x2588 ? ENOUGH : 0);
  const [own, ownLetters] = [scoreOf(expected), lettersOf(expected)];
  // Walls and icons look a little like any letter, so a page that fits gives way only to one that fits where they differ.
  const isRival = (page: string): boolean =>
    own < LEAD ||
    countOf(
      lettersOf(page).map((letter, at) => (letter === ownLetters[at] ? '' : letter)),
      RIVAL_SHARE,
    ) > 0;
  const scores = PAGES.map((page) => (isRival(page) ? scoreOf(page) : 0));
  const best = scores.findIndex((score) => score >= Math.max(...scores) - NOISE);
  if (scores[best] >= Math.max(ENOUGH, own + LEAD)) return PAGES[best];
  return isNamed || own >= LEAD ? expected : undefined;
}

/** Whether a font has `─` or `█` where every DOS code page does. */
export function hasPcLines(pictureOf: Pictures): boolean {
  const [line, block] = [pictureOf(0xc4), pictureOf(0xdb)];
  if (!line || !block) return false;
  const [first, last] = inkedRows(line) ?? [0, 0];
  const isSolid = (pixels: Uint8Array): boolean => pixels.filter(Boolean).length >= 0.85 * pixels.length;
  return isSolid(block.alpha) || isSolid(line.alpha.subarray(first * line.width, (last + 1) * line.width));
}
