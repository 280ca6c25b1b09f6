import type { Font } from '../font/font.ts';
import type { LayerSprite, LayerSprites } from './layer-sprites.ts';
import type { Framing } from './projection.ts';
import type { TileGrid } from './tile-grid.ts';

/** One call of `layer.draw`. */
export interface Placement extends Framing {
  readonly layer: { readonly sprites: LayerSprites };
  readonly grid: TileGrid;
  readonly font: Font;
  readonly opacity: number;
  /** The layer's sprites, once every screen has drawn. */
  sprites: readonly LayerSprite[];
  /** How far, from 0 to 1, all that has been drawn so far then fades to the background, as under a dialog. */
  fade: number;
}
