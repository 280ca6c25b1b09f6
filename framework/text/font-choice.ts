import type { Font } from '../font/font.ts';
import { LIMITS } from '../platform/limits.ts';
import { shrinkFont } from './shrink.ts';

export const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;
const EMOJI_SELECTOR = '\ufe0f';

const ids = new WeakMap<Font, number>();
let lastId = 0;

/** A number that stands for a font in a cache's key. */
export function fontId(font: Font | undefined): number {
  if (!font || typeof font !== 'object') return font ? -1 : 0;
  if (!ids.has(font)) ids.set(font, ++lastId);
  return ids.get(font) as number;
}

/** Whether a font has every code point of a text that needs a glyph. */
export function covers(font: Font, text: string): boolean {
  return [...text].every((char) => IGNORABLE.test(char) || font.glyph(char.codePointAt(0) as number));
}

/** Picks, for each character, one of the fonts of a fallback chain. */
export class FontChoice {
  readonly main: Font;
  private readonly members: readonly Font[];
  private readonly chosen = new Map<string, Font>();

  /** The outline fonts among them are set at `size`, if there is one. Then all are scaled by `shrink`. */
  constructor(
    fonts: readonly Font[],
    private readonly size: number | undefined,
    private readonly shrink: number | undefined,
  ) {
    this.members = fonts.flatMap((font) => font.members ?? [font]);
    this.main = this.resized(this.members[0]);
  }

  /** Whether any of the fonts can show a text. */
  has(text: string): boolean {
    return this.members.some((font) => covers(font, text));
  }

  /** The first font that has a whole character, or else its base; the main one if none has. */
  fontFor(char: string): Font {
    if (this.members.length === 1) return this.main;
    const font = this.chosen.get(char) ?? this.resized(this.search(char));
    this.chosen.set(char, font);
    return font;
  }

  private resized(font: Font): Font {
    return this.shrink ? shrinkFont(this.atSize(font), this.shrink) : this.atSize(font);
  }

  /** A fallback that was loaded larger or smaller than the main font stays so. */
  private atSize(font: Font): Font {
    if (this.size === undefined || font.size === undefined) return font;
    const size = this.size * (font.size / (this.members[0].size ?? font.size));
    return font.atSize?.(Math.min(LIMITS.fontSize, Math.max(1, size))) ?? font;
  }

  private search(char: string): Font {
    const { members } = this;
    const base = char.codePointAt(0) ?? 0x20;
    return (
      members.find((font) => char.includes(EMOJI_SELECTOR) && font.glyph(base)?.rgba) ??
      members.find((font) => covers(font, char) || covers(font, char.normalize())) ??
      members.find((font) => font.glyph(base)) ??
      members[0]
    );
  }
}
