import type { Font } from '../font/font.ts';
import type { CellSize } from '../input/controls.ts';
import type { LayerSprite, LayerSprites } from './layer-sprites.ts';
import type { Framing } from './projection.ts';
import type { TileGrid } from './tile-grid.ts';

/** One call of `layer.draw`. */
export interface Placement extends Framing {
  readonly layer: { readonly sprites: LayerSprites };
  readonly grid: TileGrid;
  readonly font: Font;
  readonly opacity: number;
  /** Its font's, or that of a layer with larger tiles with which it lines up. */
  tileSize: CellSize;
  /** The layer's sprites, once every screen has drawn. */
  sprites: readonly LayerSprite[];
  /** How far, from 0 to 1, all that has been drawn so far then fades to the background, as under a dialog. */
  fade: number;
}

/** Whether two show the same map: layers of one size, in one area, at one place and zoom. */
export function linesUp(one: Placement, other: Placement): boolean {
  const keyOf = ({ columns, rows, area, center, zoom, span }: Placement): string =>
    JSON.stringify([columns, rows, area.x, area.y, area.width, area.height, center, zoom, span]);
  return one.columns === other.columns && keyOf(one) === keyOf(other);
}
