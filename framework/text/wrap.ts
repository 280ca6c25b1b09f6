import type { Settings } from './options.ts';
import { type Character, type Paragraph, readParagraph, SOFT_HYPHEN } from './paragraph.ts';
import type { LineExtent, Ruler, Source } from './ruler.ts';

/** A hyphen or an ellipsis that the typesetter adds to a line. */
export interface Suffix {
  text: string;
  characters: Character[];
  length: number;
}

/** Some characters of a paragraph that share a line. */
export interface Row {
  paragraph: Paragraph;
  /** Its characters are `from` up to `to`. Those from `inkTo` on are spaces, which may hang outside the box. */
  from: number;
  inkTo: number;
  to: number;
  /** Its length with the suffix and without the hanging spaces. */
  length: number;
  suffix?: Suffix;
  /** The part of its line that an earlier text has taken. */
  indent: number;
  /** Whether characters after it were left out. */
  cut?: boolean;
}

/** A row at its distance from the first. */
export interface StackedRow extends LineExtent {
  row: Row;
  offset: number;
}

/** Sums of fractional advances differ by rounding, and a text must fit a box of its own measured width. */
export const TOLERANCE = 1e-6;

/** Breaks measured paragraphs into rows. */
export class Wrapper {
  private readonly suffixes = new Map<string, Suffix>();

  constructor(
    readonly source: Source,
    readonly ruler: Ruler,
    readonly settings: Settings,
  ) {}

  /** Where a character ends if the line has reached `position` before it. Both count from `indent`. */
  step(character: Character, position: number, isFirst: boolean, indent = 0): number {
    const { letterSpacing, wordSpacing, tabSize, tabStops } = this.settings;
    if (character.kind === 'tab') {
      const interval = tabSize * this.ruler.space;
      const passed = indent + position + TOLERANCE;
      return (
        (tabStops.find((stop) => stop > passed) ?? (Math.floor(passed / interval) + 1) * interval) - indent
      );
    }
    const gap = isFirst || character.ligated ? 0 : letterSpacing;
    return position + Math.max(0, gap + character.advance + (character.kind === 'space' ? wordSpacing : 0));
  }

  /** The row that starts at a character. Without an indent it holds at least one, however little room there is. */
  row(paragraph: Paragraph, from: number, room: number, breakWords: boolean, indent: number): Row {
    const { characters } = paragraph;
    const { wrap } = this.settings;
    const limit = wrap === 'none' ? Infinity : room - indent + TOLERANCE;
    let position = 0;
    let inkTo = from;
    let length = 0;
    const atWord: Row = { paragraph, from, inkTo, to: from, length, suffix: undefined, indent };
    const anywhere: Row = { ...atWord };
    for (let at = from; at < characters.length; at++) {
      const character = characters[at];
      if (at > from && !character.ligated) {
        Object.assign(anywhere, { inkTo, to: at, length });
        if (character.mayStartLine && wrap !== 'character' && wrap !== 'none') {
          const suffix = this.source.text[character.start - 1] === SOFT_HYPHEN ? this.suffix('-') : undefined;
          const total = length + (suffix?.length ?? 0);
          if (total <= limit || (!breakWords && atWord.to === from && indent === 0))
            Object.assign(atWord, { inkTo, to: at, length: total, suffix });
        }
      }
      position = this.step(character, position, at === from, indent);
      if (character.kind !== 'ink' && wrap !== 'character') continue;
      if (position > limit) {
        if (indent > 0) return wrap === 'character' ? anywhere : atWord;
        if (atWord.to > from) return atWord;
        if (anywhere.to > from && (breakWords || wrap === 'character')) return anywhere;
      }
      inkTo = at + 1;
      length = position;
    }
    return { paragraph, from, inkTo, to: characters.length, length, indent };
  }

  /** A row with as many of its characters as leave room for an ellipsis, if the overflow is shown by one. */
  shorten({ paragraph, from, inkTo: end, indent }: Row, boxRoom: number): Row {
    const room = boxRoom - indent;
    const ellipsis = this.settings.overflow === 'ellipsis' ? this.suffix(this.ruler.ellipsis) : undefined;
    const suffix = ellipsis && ellipsis.length <= room + TOLERANCE ? ellipsis : undefined;
    const limit = room + TOLERANCE - (suffix?.length ?? 0);
    let position = 0;
    let to = from;
    let length = 0;
    for (let at = from; at < end; at++) {
      position = this.step(paragraph.characters[at], position, at === from, indent);
      if (position > limit) break;
      if (paragraph.characters[at].kind !== 'ink' || paragraph.characters[at + 1]?.ligated) continue;
      to = at + 1;
      length = position;
    }
    return {
      paragraph,
      from,
      inkTo: to,
      to,
      length: length + (suffix?.length ?? 0),
      suffix,
      indent,
      cut: true,
    };
  }

  private suffix(text: string): Suffix {
    let suffix = this.suffixes.get(text);
    if (!suffix) {
      const paragraph = readParagraph(text, 0, 'ltr');
      this.ruler.measure(paragraph, { text, styleAt: () => this.settings.style });
      const { characters } = paragraph;
      const length = characters.reduce((position, character) => this.step(character, position, false), 0);
      suffix = { text, characters, length };
      this.suffixes.set(text, suffix);
    }
    return suffix;
  }
}
