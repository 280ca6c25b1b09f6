import type { Font } from '../font/font.ts';
import type { Style } from '../grid/style.ts';
import type { Rect } from '../grid/surface.ts';
import { printable, splitCharacters, textWidth } from '../grid/width.ts';
import { mirrored } from './bidi.ts';
import type { Character, Paragraph, Piece } from './paragraph.ts';
import type { PlacedGlyph } from './placed.ts';

/** A text and its styles, as a ruler reads them. */
export interface Source {
  readonly text: string;
  styleAt(index: number): Style;
}

/** How far a line reaches on either side of its baseline, and the room that it takes. */
export interface LineExtent {
  ascent: number;
  thickness: number;
}

/** Measures characters, in cells or in a font's pixels. */
export interface Ruler {
  readonly em: number;
  /** The advance of a space. */
  readonly space: number;
  /** What ends a text that is cut short. */
  readonly ellipsis: string;
  /** Rounds a position to what can be drawn. */
  snap(position: number): number;
  /** The extent of a line of characters from these fonts, besides the main one. */
  extent(fonts: Iterable<Font>): LineExtent;
  /** Gives each character of a paragraph its advance. */
  measure(paragraph: Paragraph, source: Source): void;
  /** The glyphs of a measured character. */
  pieces(character: Character, text: string): Piece[];
  /** What a glyph covers, if anything. */
  inkOf(glyph: PlacedGlyph): Rect | undefined;
}

// These steer the layout, and must not reach a terminal, which would obey them a second time.
const LAYOUT_CONTROLS = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/gu;

/** A text of the same length, with a symbol for each control character and each half of a pair. */
export function withSymbols(text: string): string {
  return text.replace(UNPRINTABLE, (char) => String.fromCharCode(printable(char.charCodeAt(0))));
}

/** A character as it is drawn without shaping: mirrored if need be, and with symbols for controls. */
export function shownText({ start, end, level, kind }: Character, text: string): string {
  if (kind === 'tab') return ' ';
  const code = text.charCodeAt(start);
  const isPlain = end - start === 1 && code >= 0x20 && code < 0x7f;
  const shown = isPlain ? text[start] : withSymbols(text.slice(start, end).replace(LAYOUT_CONTROLS, ''));
  return level & 1 && shown !== '' ? mirrored(shown) : shown;
}

/** Measures as the grid does. */
export class CellRuler implements Ruler {
  readonly em = 1;
  readonly space = 1;
  readonly ellipsis = '…';
  readonly snap = Math.floor;
  /** The cells across a column of vertical text: as many as its widest character has. */
  private columnWidth = 1;

  constructor(private readonly vertical: boolean) {}

  extent(): LineExtent {
    return { ascent: 0, thickness: this.columnWidth };
  }

  measure({ characters }: Paragraph, { text }: Source): void {
    for (const character of characters) {
      const shown = shownText(character, text);
      const cells = shown.length === 1 && shown < '\x7f' ? 1 : textWidth(shown);
      if (this.vertical) this.columnWidth = Math.max(this.columnWidth, cells);
      character.advance = this.vertical ? Math.min(1, cells) : cells;
    }
  }

  pieces(character: Character, text: string): Piece[] {
    const pieces: Piece[] = [];
    let x = 0;
    for (const char of splitCharacters(shownText(character, text))) {
      const advance = textWidth(char);
      if (advance > 0) pieces.push({ char, x, y: 0, advance, glyphId: char.codePointAt(0) as number });
      x += advance;
    }
    return pieces;
  }

  inkOf({ char, x, y, width }: PlacedGlyph): Rect | undefined {
    return char.trim() === '' ? undefined : { x, y, width, height: 1 };
  }
}
