import { paletteOf, resolveColor } from '../grid/palette.ts';
import { CharacterReader } from '../grid/width.ts';
import type { Sprite } from '../sprite/sprite-list.ts';
import type { Picture } from './picture.ts';
import type { Stamp, Stamps } from './stamps.ts';

/** A sprite in whole pixels and final colours. */
export interface PlacedStamp {
  stamp: Stamp;
  left: number;
  top: number;
  scale: number;
  /** 0xrrggbb. */
  color: number;
  /** From 0 to 255. */
  opacity: number;
}

/** Places a picture's sprites, and notices when they are the same as in the last one. */
export class SpriteTracker {
  /** In drawing order. The entries are reused from frame to frame. */
  readonly placed: PlacedStamp[] = [];
  private readonly reader = new CharacterReader();
  private count = 0;
  private changed = false;

  /** Says whether anything differs from the last picture. */
  update({ sprites, theme }: Picture, stamps: Stamps): boolean {
    const palette = paletteOf(theme);
    const { reader } = this;
    this.count = 0;
    this.changed = false;
    for (const sprite of sprites) {
      const left = Math.round(sprite.x * stamps.cellWidth + sprite.offsetX);
      const top = Math.round(sprite.y * stamps.cellHeight + sprite.offsetY);
      const color = resolveColor(sprite.color, palette, palette.foreground);
      if (sprite.glyph) {
        this.place(stamps.ofGlyph(sprite.glyph), left, top, color, sprite);
      } else if (reader.reset(sprite.char).next()) {
        for (let half = 0; half < reader.width; half++) {
          const stamp = stamps.ofCharacter(
            sprite.char.slice(0, reader.end),
            reader.width,
            half,
            sprite.style,
          );
          this.place(stamp, left + half * stamp.width * sprite.scale, top, color, sprite);
        }
      }
    }
    if (this.placed.length === this.count) return this.changed;
    this.placed.length = this.count;
    return true;
  }

  private place(stamp: Stamp, left: number, top: number, color: number, sprite: Sprite): void {
    if (stamp.alpha.length === 0) return;
    const { scale } = sprite;
    const opacity = Math.round(sprite.opacity * 255);
    const old = this.placed[this.count++];
    if (!old) {
      this.placed.push({ stamp, left, top, scale, color, opacity });
    } else {
      const isInPlace = old.stamp === stamp && old.left === left && old.top === top && old.scale === scale;
      if (isInPlace && old.color === color && old.opacity === opacity) return;
      old.stamp = stamp;
      old.left = left;
      old.top = top;
      old.scale = scale;
      old.color = color;
      old.opacity = opacity;
    }
    this.changed = true;
  }
}
