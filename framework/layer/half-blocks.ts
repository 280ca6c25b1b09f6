import { COLOR_MASK } from '../grid/color.ts';
import type { Grid } from '../grid/grid.ts';
import { type Palette, resolveColor } from '../grid/palette.ts';
import type { Rect } from '../grid/surface.ts';
import { blended, lit, paperOf } from './colors.ts';
import type { Placement } from './placement.ts';
import type { Projection } from './projection.ts';

const [UPPER, LOWER, FULL] = [0x2580, 0x2584, 0x2588];

/** Writes a layer whose tiles are single pixels into the cells that show it, as two squares a cell. */
export function drawHalfBlocks(
  grid: Grid,
  { grid: tiles, sprites, opacity }: Placement,
  view: Projection,
  palette: Palette,
  isOpen: (x: number, y: number) => boolean,
): void {
  const { words } = grid;
  const [across, down] = [view.cell.width, view.cell.height / 2];

  const paintHalf = (x: number, half: number, color: number, amount: number): void => {
    const at = grid.offset(x, half >> 1);
    const [char, fg, bg] = [words[at], words[at + 1] & COLOR_MASK, words[at + 2] & COLOR_MASK];
    const halves = [char === UPPER || char === FULL ? fg : bg, char === LOWER || char === FULL ? fg : bg];
    halves[half & 1] = blended(halves[half & 1], palette.background, color, amount, palette);
    const [top, bottom] = halves;
    // Only a background can be left to the terminal.
    if (top === 0) grid.set(x, half >> 1, LOWER, bottom, 0);
    else grid.set(x, half >> 1, top === bottom ? FULL : UPPER, top, bottom);
  };

  /** Takes the squares whose middles it covers, and at least one, so that a lone dot shows. */
  const paint = (shape: Rect, color: number, amount: number): void => {
    if (!view.shows(shape)) return;
    const span = (from: number, to: number, size: number): number[] => {
      const [first, end] = [Math.round(from / size), Math.round(to / size)];
      return first < end
        ? [first, end]
        : [Math.floor((from + to) / 2 / size), Math.floor((from + to) / 2 / size) + 1];
    };
    const [left, right] = span(
      Math.max(view.left, view.leftOf(shape.x)),
      Math.min(view.right, view.leftOf(shape.x + shape.width)),
      across,
    );
    const [top, bottom] = span(
      Math.max(view.top, view.topOf(shape.y)),
      Math.min(view.bottom, view.topOf(shape.y + shape.height)),
      down,
    );
    for (let half = top; half < bottom; half++)
      for (let x = left; x < right; x++) if (isOpen(x, half >> 1)) paintHalf(x, half, color, amount);
  };

  const inkOf = (own: number | undefined, light: number): number =>
    resolveColor(lit(own ?? 0, light, palette), palette, palette.foreground);

  const { visible } = view;
  for (let y = visible.y; y < visible.y + visible.height; y++) {
    for (let x = visible.x; x < visible.x + visible.width; x++) {
      const at = tiles.offset(x, y);
      const tile = tiles.tileAt(at);
      const light = tiles.words[at + 1] & COLOR_MASK;
      const paper = paperOf(tiles.words[at + 2], tile?.bg, light, palette);
      const shape = { x, y, width: 1, height: 1 };
      if (tiles.textOf(tiles.words[at]).trim()) paint(shape, inkOf(tile?.fg, light), opacity);
      else if (paper) paint(shape, resolveColor(paper, palette, 0), opacity);
    }
  }
  for (const sprite of sprites)
    if (sprite.char !== ' ') paint(sprite, inkOf(sprite.tile?.fg, sprite.color), opacity * sprite.opacity);
}
