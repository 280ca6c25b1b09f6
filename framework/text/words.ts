import type { Rect } from '../grid/surface.ts';
import type { TextLine } from './line.ts';
import type { Character } from './paragraph.ts';
import type { Slot } from './placed.ts';

/** A word with its punctuation, and the rectangle that it takes on its line. */
export interface TextWord extends Rect {
  /** Its characters in reading order. */
  readonly text: string;
  /** Where it starts in the layout's `text`. */
  readonly start: number;
  /** Where it ends there. */
  readonly end: number;
  /** The number of its line, from 0. */
  readonly line: number;
}

const UNSPACED =
  /[\p{scx=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]|\u200b/u;

/** Spaces part words. In scripts that have none, so does each place where a line may break. */
function continuesWord(previous: Character, { character, text }: Slot): boolean {
  if (previous.end !== character.start) return false;
  return !character.mayStartLine || !UNSPACED.test(text.slice(previous.start, character.end));
}

/** The words of a line in reading order. */
export function wordsOf(line: TextLine, number: number): TextWord[] {
  const inked = line.slots.filter(({ role, character }) => role === 'text' && character.kind === 'ink');
  const words: Slot[][] = [];
  let previous: Character | undefined;
  for (const slot of inked.sort((a, b) => a.index - b.index)) {
    if (previous && continuesWord(previous, slot)) words[words.length - 1].push(slot);
    else words.push([slot]);
    previous = slot.character;
  }
  return words.map((slots) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { position, length, level, character } of slots) {
      // The room that spacing and justification add after a character is no part of its word.
      const edge = level & 1 ? position + length - character.advance : position;
      low = Math.min(low, edge);
      high = Math.max(high, edge + character.advance);
    }
    const [start, end] = [slots[0].index, slots[slots.length - 1].character.end];
    return {
      text: slots[0].text.slice(start, end),
      start,
      end,
      line: number,
      ...line.stretchOf(low, high - low),
    };
  });
}
