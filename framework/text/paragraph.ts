import type { Font } from '../font/font.ts';
import { CharacterReader } from '../grid/width.ts';
import { bidiLevels } from './bidi.ts';
import { breakOpportunities } from './breaks.ts';
import type { Settings } from './options.ts';

/** One glyph of a character, placed from the character's left edge on the baseline, or its top centre. */
export interface Piece {
  char: string;
  x: number;
  y: number;
  advance: number;
  glyphId: number;
}

/** A whole character: what a caret steps over. */
export interface Character {
  start: number;
  end: number;
  /** Its length along the line. A tab's is found when its line is. */
  advance: number;
  /** Its bidi level. */
  level: number;
  kind: 'ink' | 'space' | 'tab';
  /** Whether the Unicode rules let a line start with it. */
  mayStartLine: boolean;
  /** Whether it shares a glyph with the one before, as in a ligature. */
  ligated: boolean;
  /** The member of the fallback chain that sets it. */
  font: Font | undefined;
  /** The glyphs that shaping gave it. Without them, they follow from its text. */
  pieces: Piece[] | undefined;
}

/** The text between two newlines. */
export interface Paragraph {
  start: number;
  end: number;
  level: number;
  characters: Character[];
  /** How many whole characters come before it, newlines among them. */
  order: number;
}

export const SOFT_HYPHEN = '\u00ad';
const NEWLINE = /\r?\n|[\u2028\u2029]/g;
const BREAKING_SPACE = /^[ \u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]\p{Cf}*$/u;
// What has a cell of its own on the grid, yet is one character with what precedes it: a spacing vowel, or
// the consonant after a virama.
const CONTINUES =
  /\p{Mc}|[\u0e33\u0eb3]|(?<=[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2]\u200d?)(?=[\u0900-\u17ff])\p{L}/uy;
const FIRST_INDIC = 0x900;

function continues(text: string, reader: CharacterReader): boolean {
  if (reader.codePoint < FIRST_INDIC) return text[reader.start] === SOFT_HYPHEN;
  CONTINUES.lastIndex = reader.start;
  return CONTINUES.test(text);
}

function kindOf(text: string, { codePoint, joined, start, end }: CharacterReader): Character['kind'] {
  if (codePoint === 0x09) return 'tab';
  if (codePoint < 0x1680 && !joined) return codePoint === 0x20 ? 'space' : 'ink';
  return BREAKING_SPACE.test(text.slice(start, end)) ? 'space' : 'ink';
}

/** Divides one paragraph, which starts at `offset` in its text, into characters that are yet to be measured. */
export function readParagraph(text: string, offset: number, direction: Settings['direction']): Paragraph {
  const { level, levels } = direction === 'ttb' ? { level: 0 } : bidiLevels(text, direction);
  const breaks = breakOpportunities(text);
  const characters: Character[] = [];
  const reader = new CharacterReader(text);
  let previous: Character | undefined;
  while (reader.next()) {
    if (previous && continues(text, reader)) {
      previous.end = offset + reader.end;
      if (reader.codePoint >= FIRST_INDIC) previous.kind = 'ink';
    } else if (
      previous ||
      reader.end === text.length ||
      (reader.width > 0 && text[reader.start] !== SOFT_HYPHEN)
    ) {
      // Whatever takes no room at the very start belongs to the first character that does.
      previous = {
        start: previous ? offset + reader.start : offset,
        end: offset + reader.end,
        advance: 0,
        level: levels?.[reader.start] ?? level,
        kind: kindOf(text, reader),
        mayStartLine: breaks[reader.start] === 1,
        ligated: false,
        font: undefined,
        pieces: undefined,
      };
      characters.push(previous);
    }
  }
  return { start: offset, end: offset + text.length, level, characters, order: 0 };
}

/** Divides a text at its newlines. There is always at least one paragraph, which runs the way of `opening`. */
export function readParagraphs(
  text: string,
  direction: Settings['direction'],
  opening = direction,
): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let start = 0;
  const readTo = (end: number): Paragraph =>
    readParagraph(text.slice(start, end), start, start === 0 ? opening : direction);
  for (const newline of text.matchAll(NEWLINE)) {
    paragraphs.push(readTo(newline.index));
    start = newline.index + newline[0].length;
  }
  paragraphs.push(readTo(text.length));
  for (let at = 1; at < paragraphs.length; at++) {
    paragraphs[at].order = paragraphs[at - 1].order + paragraphs[at - 1].characters.length + 1;
  }
  return paragraphs;
}
