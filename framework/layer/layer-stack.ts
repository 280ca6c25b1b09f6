import { CLUSTER, CODE_MASK, type Grid } from '../grid/grid.ts';
import { addHash, addTextHash, coarse } from '../grid/hash.ts';
import { paletteOf } from '../grid/palette.ts';
import type { CellSize } from '../input/controls.ts';
import type { Canvas, Picture, Underlay } from '../raster/picture.ts';
import type { Stamps } from '../raster/stamps.ts';
import type { Theme } from '../theme/theme.ts';
import { Flattener } from './flatten.ts';
import { LayerPainter } from './layer-painter.ts';
import { linesUp, type Placement } from './placement.ts';
import { Projection } from './projection.ts';
import { FLIPS } from './tile-grid.ts';
import { Windows } from './windows.ts';

function addPlacement(sum: number, placement: Placement, cell: CellSize | undefined): number {
  const { grid, sprites, opacity, tileSize } = placement;
  const { originX, originY, stepX, stepY, visible } = new Projection(placement, cell);
  let hash = [originX, originY, stepX, stepY, tileSize.width, tileSize.height, coarse(opacity)].reduce(
    addHash,
    sum,
  );
  for (let y = visible.y; y < visible.y + visible.height; y++) {
    for (let x = visible.x; x < visible.x + visible.width; x++) {
      const at = grid.offset(x, y);
      const content = grid.words[at];
      const name = grid.tileAt(at)?.name ?? (content & CLUSTER ? grid.textOf(content) : undefined);
      hash = name === undefined ? addHash(hash, content & CODE_MASK || 0x20) : addTextHash(hash, name);
      hash = addHash(
        addHash(addHash(hash, grid.words[at + 1]), grid.words[at + 2]),
        grid.extraAt(at) & FLIPS,
      );
    }
  }
  for (const sprite of sprites) {
    hash = addHash(addHash(addTextHash(hash, sprite.tile?.name ?? sprite.char), sprite.color), sprite.flips);
    hash = addHash(addHash(addHash(hash, coarse(sprite.x)), coarse(sprite.y)), coarse(sprite.opacity));
    hash = addHash(addHash(hash, coarse(sprite.width)), coarse(sprite.height));
  }
  return hash;
}

/** The layers that were drawn on one grid in one frame. */
export class LayerStack implements Underlay {
  /** In drawing order. */
  readonly placements: Placement[] = [];
  private windows = new Windows(0, 0);
  private readonly painter = new LayerPainter();
  /** The revision of the pixels that each canvas has. */
  private readonly shown = new WeakMap<object, number>();

  constructor(
    /** The game's recorded inputs. Without a size of cell, tiles are where the flattened layer has them. */
    readonly controls: { readonly cell?: CellSize },
  ) {}

  get isShown(): boolean {
    return this.placements.length > 0;
  }

  get pixels(): Int32Array {
    return this.painter.pixels;
  }

  add(grid: Grid, placement: Placement): void {
    const { columns, rows } = grid;
    if (columns !== this.windows.columns || rows !== this.windows.rows) {
      this.windows = new Windows(columns, rows);
      this.placements.length = 0;
    }
    // Fog in the square face has to cover a sheet's tiles exactly, so both take the larger tile.
    const pixelsOf = ({ tileSize }: Placement): number => tileSize.width * tileSize.height;
    const peer = this.placements.find((other) => other.font !== placement.font && linesUp(other, placement));
    if (peer && pixelsOf(peer) >= pixelsOf(placement)) placement.tileSize = peer.tileSize;
    else if (peer)
      for (const other of this.placements) if (linesUp(other, placement)) other.tileSize = placement.tileSize;
    this.windows.open(grid, placement.clip, this.placements.push(placement) - 1);
  }

  fade(amount: number): void {
    const last = this.placements.at(-1);
    if (last) last.fade += (1 - last.fade) * amount;
  }

  clear(): void {
    if (this.isShown) this.windows.first.fill(-1);
    this.placements.length = 0;
  }

  /** Writes the layers into their cells as characters. */
  flatten(grid: Grid, theme: Theme): void {
    for (const placement of this.placements) placement.sprites = placement.layer.sprites.sorted();
    this.windows.settle(grid);
    new Flattener(grid, this.windows, paletteOf(theme)).flatten(this.placements);
  }

  finish(grid: Grid, theme: Theme): void {
    if (!this.isShown) return;
    this.flatten(grid, theme);
    this.windows.mark(grid);
  }

  checksum(sum: number): number {
    return (
      this.placements.reduce((hash, placement) => addPlacement(hash, placement, this.controls.cell), sum) >>>
      0
    );
  }

  paint(canvas: { touched?: Uint8Array }, picture: Picture, stamps: Stamps, blinks: boolean): boolean {
    const { painter, windows, shown } = this;
    if (!this.isShown) return shown.delete(canvas);
    painter.paint(this.placements, windows, picture, stamps, blinks);
    if (shown.get(canvas) === painter.revision) return false;
    shown.set(canvas, painter.revision);
    const { touched } = canvas;
    for (let cell = 0; touched && cell < touched.length; cell++)
      if (windows.first[cell] >= 0) touched[cell] = 1;
    return true;
  }

  copyTo({ pixels, touched }: Canvas, { cellWidth, cellHeight }: Stamps): void {
    const { first, columns } = this.windows;
    const width = columns * cellWidth;
    const isDue = (cell: number): boolean => touched[cell] === 1 && first[cell] >= 0;
    for (let start = 0, end = 1; this.isShown && start < first.length; start = end++) {
      if (!isDue(start)) continue;
      while (end % columns !== 0 && isDue(end)) end++;
      const corner = Math.floor(start / columns) * cellHeight * width + (start % columns) * cellWidth;
      for (let from = corner; from < corner + cellHeight * width; from += width)
        pixels.set(this.pixels.subarray(from, from + (end - start) * cellWidth), from);
    }
  }
}
