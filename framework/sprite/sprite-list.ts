import type { Font, Glyph } from '../font/font.ts';
import { type Color, packColor } from '../grid/color.ts';
import { CharacterReader } from '../grid/width.ts';
import { LIMITS } from '../platform/limits.ts';
import { ligatureOf, rectangle } from './pictures.ts';

/** How a sprite looks. */
export interface SpriteOptions {
  /** The colour of its ink; the theme's foreground by default. A colour glyph keeps its own. */
  fg?: Color;
  /** From 0, unseen, to 1, the default. */
  opacity?: number;
  /** A whole factor from 1 to 64 by which it is enlarged. */
  scale?: number;
  /** Sprites of greater depth are drawn over the others; equals keep the order in which they came. */
  depth?: number;
  /** Pixels of the font to the right of its place, so `x` may stay 0 to place by pixels alone. */
  offsetX?: number;
  /** Pixels of the font below its place. */
  offsetY?: number;
}

/** A picture above the grid, as a host gets it. */
export interface Sprite {
  /** What a host without pixels shows instead; empty to show nothing. */
  char: string;
  /** The cell where such a host starts to show it. */
  column: number;
  row: number;
  /** The picture. Without one, `char` is drawn as the grid would draw it in a cell. */
  glyph: Glyph | undefined;
  /** The picture's top-left corner is this many cells, plus the offset in the font's pixels. */
  x: number;
  y: number;
  offsetX: number;
  offsetY: number;
  /** A packed colour. */
  color: number;
  /** A cell's foreground word, of which only bold, italic, underline and strike count, and only for `char`. */
  style: number;
  opacity: number;
  scale: number;
  depth: number;
  /** How many of the screens that are showing lie below the one that drew it. */
  level: number;
}

/** A whole text that was drawn as sprites, for screen readers, which have no use for its single glyphs. */
export interface Caption {
  /** The row at which it starts. */
  row: number;
  read(): string;
}

/**
 * Counts the frames that any game has drawn, so that a layer knows when its sprites are old; and how often a layer
 * was asked where it was drawn, so that a catch-up knows that `update` depends on drawing.
 */
export const composed = { frames: 0, lookups: 0 };

const reader = new CharacterReader();
// A host without pixels reckons with cells of this size.
const NOMINAL_WIDTH = 8;
const NOMINAL_HEIGHT = 16;

/** The whole factor nearest to a scale. */
export function wholeScale(scale = 1): number {
  return Math.min(LIMITS.spriteScale, Math.max(1, Math.round(scale) || 1));
}

/** What is drawn above the grid in this frame. Like the grid, it is emptied before each `render()`. */
export class SpriteList {
  /** @internal In drawing order once sorted. */
  readonly items: Sprite[] = [];
  /** @internal */
  readonly captions: Caption[] = [];
  /** @internal That of the screen that is drawing. */
  level = 0;
  private readonly pool: Sprite[] = [];

  /**
   * Draws one character or tile with its top-left corner at (x, y), in cells and fractions of them.
   * It comes from the grid's font unless `font` is given.
   */
  put(x: number, y: number, char: string, options: SpriteOptions & { font?: Font } = {}): void {
    const { font } = options;
    const text = String(char);
    if (!reader.reset(text).next()) return;
    const first = text.slice(0, reader.end);
    const glyph = font && (ligatureOf(font, first) ?? font.glyph(reader.codePoint));
    const sprite = this.add(first, glyph, x, y, options);
    if (!sprite || !font || !glyph) return;
    sprite.offsetX += glyph.left * sprite.scale;
    sprite.offsetY += (font.metrics.ascent - glyph.top) * sprite.scale;
  }

  /** Draws a filled rectangle, such as a caret, at (x, y) in cells. Its size is in pixels, up to 2048 a side. */
  fill(x: number, y: number, width: number, height: number, options: SpriteOptions = {}): void {
    const side = (pixels: number): number => Math.min(LIMITS.glyphSide, Math.round(pixels));
    if (side(width) > 0 && side(height) > 0)
      this.add('', rectangle(side(width), side(height)), x, y, options);
  }

  /** @internal Adds a picture by its top-left corner, unless it could not be seen. */
  add(
    char: string,
    glyph: Glyph | undefined,
    x: number,
    y: number,
    options: SpriteOptions,
  ): Sprite | undefined {
    const { offsetX = 0, offsetY = 0, opacity = 1, scale = 1, depth = 0 } = options;
    if (!Number.isFinite(x + y + offsetX + offsetY) || !(opacity > 0) || (!glyph && char === ''))
      return undefined;
    this.pool[this.items.length] ??= {} as Sprite;
    const sprite = this.pool[this.items.length];
    sprite.char = char;
    sprite.column = Math.round(x + offsetX / NOMINAL_WIDTH);
    sprite.row = Math.round(y + offsetY / NOMINAL_HEIGHT);
    sprite.glyph = glyph;
    sprite.x = x;
    sprite.y = y;
    sprite.offsetX = offsetX;
    sprite.offsetY = offsetY;
    sprite.color = packColor(options.fg);
    sprite.style = 0;
    sprite.opacity = Math.min(1, opacity);
    sprite.scale = wholeScale(scale);
    sprite.depth = depth || 0;
    sprite.level = this.level;
    this.items.push(sprite);
    return sprite;
  }

  /** @internal */
  clear(): void {
    this.items.length = 0;
    this.captions.length = 0;
  }

  /** @internal Keeps the sprites that pass a test. The others go back to the pool, past the last one in use. */
  retain(test: (sprite: Sprite) => boolean): void {
    const { items, pool } = this;
    let kept = 0;
    items.forEach((sprite, at) => {
      if (!test(sprite)) return;
      pool[at] = pool[kept];
      items[kept] = pool[kept++] = sprite;
    });
    items.length = kept;
  }

  /** @internal */
  sort(): void {
    if (this.items.length > 1) this.items.sort((a, b) => a.level - b.level || a.depth - b.depth);
  }
}
