import type { Font } from '../font/font.ts';
import type { FontSize } from '../font/font-size.ts';
import type { Changes } from '../grid/difference.ts';
import type { Grid } from '../grid/grid.ts';
import type { Sprite } from '../sprite/sprite-list.ts';
import type { Theme } from '../theme/theme.ts';

/** The grid's font: Terminus at a size, or the game's own with an optional bold face. */
export type GridFont = FontSize | { readonly normal: Font; readonly bold?: Font };

/** What a host shows, as plain data. The loop reuses one of these, so a host copies what it keeps. */
export interface Frame {
  /** A new grid whenever the size has changed. */
  grid: Grid;
  /** The cells that differ from the last frame's. A new grid starts out unwritten. */
  changes: Changes;
  /** The cursor's cell as `y * columns + x`, or -1 while it is hidden. */
  cursor: number;
  /** The cell at which the player is typing, if they are. */
  caret: { x: number; y: number } | undefined;
  /** In drawing order. */
  readonly sprites: readonly Sprite[];
  /** What a screen reader should say, new in this frame. */
  readonly announcements: string[];
  theme: Theme;
  font: GridFont;
  /** Game time in seconds. */
  time: number;
}
