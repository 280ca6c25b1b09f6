import { CanvasRenderer, CanvasSource, Container, Sprite, Texture } from 'pixi.js';
import type { Picture } from '../../../raster/picture.ts';
import { Raster } from '../../../raster/raster.ts';
import type { Stamps } from '../../../raster/stamps.ts';
import type { Painter } from './painter.ts';
import { startRenderer } from './start-renderer.ts';

// Pixi refuses to start where `eval` is forbidden, though this renderer never uses it.
class StrictCanvasRenderer extends CanvasRenderer {}
Object.assign(StrictCanvasRenderer.prototype, { _unsafeEvalCheck(): void {} });

/** The painter for machines with no GPU: the rasteriser's pixels, as one texture under the stage. */
export class CanvasPainter implements Painter {
  readonly kind = 'canvas';
  private readonly raster = new Raster();
  private readonly sheet = document.createElement('canvas');
  /** Made once the stage is used, since a build for a game that never does has no sprites. */
  private grid: Sprite | undefined;
  private readonly scene = new Container();
  private image: ImageData | undefined;
  private wasStaged = false;

  private constructor(
    private readonly renderer: CanvasRenderer,
    readonly stage: Container,
  ) {
    this.scene.addChild(stage);
  }

  static async create(stage: Container = new Container()): Promise<CanvasPainter> {
    return new CanvasPainter(await startRenderer(new StrictCanvasRenderer()), stage);
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas as HTMLCanvasElement;
  }

  // The canvas keeps the font's resolution and the browser enlarges it, so the scale costs nothing here.
  paint(picture: Picture, stamps: Stamps, _scale: number, blinks: boolean): boolean {
    const { raster } = this;
    const changed = raster.paint(picture, stamps, blinks);
    const staged = this.stage.children.length > 0;
    const isNew = this.image?.data !== raster.rgba || staged !== this.wasStaged;
    if (isNew) this.prepare(staged);
    if (changed || isNew) {
      // With nothing on the stage the texture is the whole scene, so its pixels skip a copy of the canvas.
      const context = (staged ? this.sheet : this.canvas).getContext('2d') as CanvasRenderingContext2D;
      if (isNew) context.putImageData(this.image as ImageData, 0, 0);
      else this.putTouched(context, picture.grid.columns, stamps);
    }
    if (staged) this.renderer.render(this.scene);
    return changed || isNew || staged;
  }

  destroy(): void {
    this.canvas.remove();
    this.scene.removeChild(this.stage);
    this.grid?.texture.destroy(true);
    this.scene.destroy({ children: true });
    this.renderer.destroy();
  }

  private prepare(staged: boolean): void {
    const { rgba, width, height } = this.raster;
    this.image = new ImageData(rgba, width, height);
    this.wasStaged = staged;
    this.renderer.resize(width, height);
    if (!staged) return;
    Object.assign(this.sheet, { width, height });
    this.grid ??= this.scene.addChildAt(new Sprite(), 0);
    this.grid.texture = new Texture({
      source: new CanvasSource({ resource: this.sheet, scaleMode: 'nearest' }),
    });
  }

  /** Copies the runs of cells that were painted, or everything when there are too many for that to pay. */
  private putTouched(
    context: CanvasRenderingContext2D,
    columns: number,
    { cellWidth, cellHeight }: Stamps,
  ): void {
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
