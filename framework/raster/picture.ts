import type { Changes } from '../grid/difference.ts';
import type { Grid } from '../grid/grid.ts';
import type { Sprite } from '../sprite/sprite-list.ts';
import type { Theme } from '../theme/theme.ts';
import type { Stamps } from './stamps.ts';

/** Pixels of the grid's size in its font, and a 1 for each cell of them that is being painted. */
export interface Canvas {
  readonly pixels: Int32Array;
  readonly touched: Uint8Array;
}

/** What shows through a grid's `MARKED` cells. Layers bring it, so that a game without them carries none of its code. */
export interface Underlay {
  /** Whether this frame has any. */
  readonly isShown: boolean;
  /** Of the grid's size in its font. A new array whenever that size has changed. */
  readonly pixels: Int32Array;
  /** Comes before the screens draw. */
  clear(): void;
  /** Moves all that it has so far part of the way, from 0 to 1, to the background. */
  fade(amount: number): void;
  /** Comes after the screens have drawn. */
  finish(grid: Grid, theme: Theme): void;
  /** A replay's sum with what it shows added. */
  checksum(sum: number): number;
  /** Updates the pixels. If they differ from those that a canvas has, it says so and touches their cells. */
  paint(
    canvas: object & { touched?: Uint8Array },
    picture: Picture,
    stamps: Stamps,
    blinks: boolean,
  ): boolean;
  /** Fills the touched cells through which it shows. */
  copyTo(canvas: Canvas, stamps: Stamps): void;
}

/** What there is to paint in one frame. */
export interface Picture {
  /** A new grid whenever the size has changed. */
  grid: Grid;
  /** The cells that differ from the last frame's. A new grid starts out unwritten. */
  changes: Changes;
  /** The cursor's cell as `y * columns + x`, or -1 while it is hidden. */
  cursor: number;
  /** In drawing order. */
  readonly sprites: readonly Sprite[];
  /** For each cell, the level of the last screen that wrote it, if any screen drew over another's sprites. */
  cover?: Uint16Array;
  underlay?: Underlay;
  theme: Theme;
  /** Game time in seconds. */
  time: number;
}
