import type { Changes } from '../grid/difference.ts';
import type { Grid } from '../grid/grid.ts';
import type { Sprite } from '../sprite/sprite-list.ts';
import type { Theme } from '../theme/theme.ts';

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
  theme: Theme;
  /** Game time in seconds. */
  time: number;
}
