import { paletteOf } from '../grid/palette.ts';
import { isBlinkedOut } from '../raster/cell-tracker.ts';
import type { Picture } from '../raster/picture.ts';
import type { Stamps } from '../raster/stamps.ts';
import { Compositor } from './compositor.ts';
import { DrawList } from './draw-list.ts';
import { Lister } from './lister.ts';
import type { Placement } from './placement.ts';
import { TileStamps } from './tile-stamps.ts';
import type { Windows } from './windows.ts';

/** Paints a frame's layers into one picture of the grid's size, which every painter then shows. */
export class LayerPainter {
  /** Rises whenever the pixels change. */
  revision = 0;
  private compositor = new Compositor(0, 0);
  private readonly list = new DrawList();
  private readonly tileStamps = new TileStamps();

  get pixels(): Int32Array {
    return this.compositor.pixels;
  }

  paint(
    placements: readonly Placement[],
    windows: Windows,
    picture: Picture,
    stamps: Stamps,
    blinks: boolean,
  ): void {
    const { list } = this;
    const palette = paletteOf(picture.theme);
    const cell = { width: stamps.cellWidth, height: stamps.cellHeight };
    const [width, height] = [windows.columns * cell.width, windows.rows * cell.height];
    list.begin();
    list.clip(0, 0, width, height);
    placements.forEach((placement, index) => {
      const lister = new Lister(list, placement, this.tileStamps.of(placement.font, stamps), palette, cell);
      lister.addBase(windows, index);
      if (placement.opacity > 0) {
        lister.addTiles(isBlinkedOut(picture, blinks));
        lister.addSprites();
      }
      if (placement.fade === 0) return;
      list.clip(0, 0, width, height);
      list.fill(0, 0, width, height, palette.background, Math.round(placement.fade * 255));
    });
    if (!list.end()) return;
    if (width !== this.compositor.width || height !== this.compositor.height)
      this.compositor = new Compositor(width, height);
    this.compositor.paint(list);
    this.revision++;
  }
}
