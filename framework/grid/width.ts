import { eastAsianWidth } from 'get-east-asian-width';

const WIDTH_MASK = 3;
const PICTOGRAPH = 4;
const KNOWN = 8;
/** The zero-width joiner, which makes one picture of two emoji. */
export const JOINER = 0x200d;
const EMOJI_SELECTOR = 0xfe0f;

// Marks, format characters, and the vowels and finals of Hangul that is spelled in parts.
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]|[\u1160-\u11ff\ud7b0-\ud7ff]/u;
const EMOJI = /\p{Extended_Pictographic}/u;

// Each code point is looked up once. Pages of this table that are never touched take no memory.
const traits = new Uint8Array(0x110000);

function lookUpTraits(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  const width = ZERO_WIDTH.test(char) ? 0 : eastAsianWidth(codePoint);
  traits[codePoint] = KNOWN | width | (EMOJI.test(char) ? PICTOGRAPH : 0);
  return traits[codePoint];
}

const traitsOf = (codePoint: number): number => traits[codePoint] || lookUpTraits(codePoint);
const isPictograph = (codePoint: number): boolean => (traitsOf(codePoint) & PICTOGRAPH) !== 0;
const isFlagLetter = (codePoint: number): boolean => codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
const isSkinTone = (codePoint: number): boolean => codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
const isKeycapBase = (code: number): boolean =>
  code === 0x23 || code === 0x2a || (code >= 0x30 && code <= 0x39);

/** Below this, every code point takes one cell and joins nothing before it, emoji after a joiner aside. */
export const FIRST_COMBINING = 0x300;

/** The cells that a code point takes by itself: 0, 1 or 2. */
export function codePointWidth(codePoint: number): number {
  return codePoint < FIRST_COMBINING ? 1 : traitsOf(codePoint) & WIDTH_MASK;
}

/**
 * The width of a character once `next` has joined it, or 0 when `next` starts a new one. The character
 * so far runs from the code point `first` to `last` and is `width` cells wide.
 */
export function joinedWidth(first: number, last: number, width: number, next: number): number {
  if (next < FIRST_COMBINING) return 0;
  if (next === EMOJI_SELECTOR) return isPictograph(first) || isKeycapBase(first) ? 2 : width;
  if (codePointWidth(next) === 0) return width;
  if (last === JOINER) return isPictograph(first) && isPictograph(next) ? 2 : 0;
  if (next < 0x1f1e6) return 0;
  if (isSkinTone(next)) return isPictograph(first) && !isSkinTone(last) ? 2 : 0;
  return isFlagLetter(next) && isFlagLetter(last) && width === 1 ? 2 : 0;
}

/** Steps through a text by whole characters, as the grid divides it, without allocating. */
export class CharacterReader {
  /** Where the current character starts and ends, in UTF-16 units. */
  start = 0;
  end = 0;
  /** Its first code point. */
  codePoint = 0;
  /** Whether more code points are joined to the first. */
  joined = false;
  /** Its cells: 1 or 2, or 0 for marks at the start of the text, which have nothing to join. */
  width = 0;

  constructor(private text: string = '') {}

  /** Starts over on another text. */
  reset(text: string): this {
    this.text = text;
    this.end = 0;
    return this;
  }

  /** Moves to the next character, and says whether there is one. */
  next(): boolean {
    const { text } = this;
    let end = this.end;
    if (end >= text.length) return false;
    this.start = end;
    const first = text.codePointAt(end) as number;
    let last = first;
    let width = codePointWidth(first);
    end += first > 0xffff ? 2 : 1;
    this.joined = false;
    while (end < text.length && width > 0) {
      const next = text.codePointAt(end) as number;
      const widened = joinedWidth(first, last, width, next);
      if (widened === 0) break;
      width = widened;
      last = next;
      end += next > 0xffff ? 2 : 1;
      this.joined = true;
    }
    this.codePoint = first;
    this.width = width;
    this.end = end;
    return true;
  }
}

/** The cells that `print` would give a text: two for each wide character, none for a combining mark. */
export function textWidth(text: string): number {
  const reader = new CharacterReader(text);
  let width = 0;
  while (reader.next()) width += reader.width;
  return width;
}

/** A text as its whole characters. */
export function splitCharacters(text: string): string[] {
  const reader = new CharacterReader(text);
  const characters: string[] = [];
  while (reader.next()) characters.push(text.slice(reader.start, reader.end));
  return characters;
}

/** A visible stand-in for a control character or half a surrogate pair; any other code point as it is. */
export function printable(codePoint: number): number {
  if (codePoint < 0x7f) return codePoint < 0x20 ? 0x2400 + codePoint : codePoint;
  return codePoint < 0xa0 || (codePoint >= 0xd800 && codePoint <= 0xdfff) ? 0xfffd : codePoint;
}
