import bidiFactory, { type Bidi } from 'bidi-js';

// The blocks of right-to-left scripts, and the controls that can make other text run that way.
const MAY_RUN_LEFTWARD =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const MARK = '\u0300';
const STAND_INS: Record<string, string> = {
  R: '\u05d0',
  AL: '\u0627',
  AN: '\u0660',
  EN: '0',
  ET: '$',
  ON: '!',
  NSM: MARK,
  BN: '\u200b',
};

let loaded: Bidi | undefined;

function bidi(): Bidi {
  loaded ??= bidiFactory();
  return loaded;
}

/** bidi-js reads UTF-16 units, so each pair becomes two units of the same class as the character. */
function standIn(char: string): string {
  return (STAND_INS[bidi().getBidiCharTypeName(char)] ?? 'a').repeat(2);
}

/** A paragraph's level and that of each UTF-16 unit; odd levels run right to left. No `levels` means all 0. */
export function bidiLevels(
  text: string,
  direction: 'auto' | 'ltr' | 'rtl',
): { level: number; levels?: Uint8Array } {
  if (direction !== 'rtl' && !MAY_RUN_LEFTWARD.test(text)) return { level: 0 };
  const { levels, paragraphs } = bidi().getEmbeddingLevels(text.replace(ASTRAL, standIn), direction);
  return { level: paragraphs[0]?.level ?? 1, levels };
}

/** A character as right-to-left text shows it: `(` becomes `)`. */
export function mirrored(char: string): string {
  const mirror = bidi().getMirroredCharacter(char[0]);
  return mirror ? mirror + char.slice(1) : char;
}

/** Puts a line's items in the order in which they are seen, from the left: rule L2 of the bidi algorithm. */
export function reorder(items: { level: number }[]): void {
  const highest = items.reduce((most, item) => Math.max(most, item.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < items.length; start++) {
      let end = start;
      while (end < items.length && items[end].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [items[a], items[b]] = [items[b], items[a]];
      start = end;
    }
  }
}
