import type { Font } from '../font/font.ts';
import type { FontSize } from '../grid/font-size.ts';
import type { Rect } from '../grid/surface.ts';
import type { Picture } from '../raster/picture.ts';
import type { Caption } from '../sprite/sprite-list.ts';

/** The grid's font: Terminus at a size, or the game's own with an optional bold face. */
export type GridFont = FontSize | { readonly normal: Font; readonly bold?: Font };

/** What a host shows. A game reuses one of these, so a host copies what it keeps. A plugin may add a field. */
export interface Frame extends Picture {
  /** The cell at which the player is typing, if they are. */
  caret: { x: number; y: number } | undefined;
  /** Where a moving finger drags, rather than swipes. */
  readonly dragAreas: readonly Rect[];
  /** What a screen reader should say, new in this frame. */
  readonly announcements: string[];
  /** The texts among the sprites. */
  readonly captions: readonly Caption[];
  font: GridFont;
}
