import type { Font } from '../font/font.ts';
import type { Style } from '../grid/style.ts';
import type { Character } from './paragraph.ts';

/** The stretch of a line that one character has. */
export interface Slot {
  character: Character;
  /** The text that the character's `start` and `end` count in: the layout's, or a suffix's. */
  text: string;
  /** Its index in the layout's text. A suffix has that of the character before it. */
  index: number;
  /** How many whole characters come before it, from the layout's `start` on. */
  order: number;
  role: 'text' | 'hanging' | 'suffix';
  level: number;
  /** From the line's left or top end, hanging spaces aside. */
  position: number;
  length: number;
}

/** One glyph in its place. */
export interface PlacedGlyph {
  /** The text that it shows. Where shaping makes several glyphs of some text, the others have `''`. */
  readonly char: string;
  /** Where its character starts in the layout's `text`. */
  readonly index: number;
  /** Its column or, with a font, the pen's position in pixels. */
  readonly x: number;
  /** Its row or, with a font, its baseline in pixels. */
  readonly y: number;
  /** Its advance. */
  readonly width: number;
  /** Its style. */
  readonly style: Style;
  /** The font that has it, which may be a fallback. On the grid there is none. */
  readonly font: Font | undefined;
  /** Its id in that font, for `glyphById`. */
  readonly glyphId: number;
  /** @internal The stretch of the line that its character has. */
  readonly slot: Slot;
}
