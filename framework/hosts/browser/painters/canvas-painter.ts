import type { Picture } from '../../../raster/picture.ts';
import { Raster } from '../../../raster/raster.ts';
import type { Stamps } from '../../../raster/stamps.ts';
import type { Painter, StageRenderer } from './painter.ts';

/** The painter for machines with no GPU: the rasteriser's pixels, with the stage drawn over them. */
export class CanvasPainter implements Painter {
  readonly kind = 'canvas';
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  private readonly raster = new Raster();
  private image: ImageData | undefined;
  private staged: StageRenderer | undefined;

  addStage(staged: StageRenderer): void {
    this.staged = staged;
    this.image = undefined;
  }

  // The canvas keeps the font's resolution and the browser enlarges it, so the scale costs nothing here.
  paint(picture: Picture, stamps: Stamps, _scale: number, blinks: boolean): boolean {
    const { raster } = this;
    const changed = raster.paint(picture, stamps, blinks);
    const drawsStage = this.staged?.update() ?? false;
    const isNew = this.image?.data !== raster.rgba;
    if (isNew) this.resize();
    if (isNew || drawsStage) this.context.putImageData(this.image as ImageData, 0, 0);
    else if (changed) this.putTouched(picture.grid.columns, stamps);
    if (drawsStage) this.staged?.render();
    return changed || isNew || drawsStage;
  }

  destroy(): void {
    this.canvas.remove();
    this.staged?.destroy();
  }

  private resize(): void {
    const { rgba, width, height } = this.raster;
    this.image = new ImageData(rgba, width, height);
    if (this.staged) this.staged.renderer.resize(width, height);
    else Object.assign(this.canvas, { width, height });
  }

  /** Copies the runs of cells that were painted, or everything when there are too many for that to pay. */
  private putTouched(columns: number, { cellWidth, cellHeight }: Stamps): void {
    const { context } = this;
    const { touched } = this.raster;
    const image = this.image as ImageData;
    let runs = 0;
    let count = 0;
    for (let at = 0; at < touched.length; at++) {
      count += touched[at];
      if (touched[at] && (at === 0 || !touched[at - 1])) runs++;
    }
    // A call costs about as much as copying sixteen cells.
    if (count + runs * 16 > touched.length) {
      context.putImageData(image, 0, 0);
      return;
    }
    for (let start = touched.indexOf(1), end = 0; start >= 0; start = touched.indexOf(1, end)) {
      for (end = start + 1; end % columns !== 0 && touched[end]; ) end++;
      const top = Math.floor(start / columns) * cellHeight;
      context.putImageData(
        image,
        0,
        0,
        (start % columns) * cellWidth,
        top,
        (end - start) * cellWidth,
        cellHeight,
      );
    }
  }
}
