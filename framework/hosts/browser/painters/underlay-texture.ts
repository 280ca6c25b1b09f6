import { ParticleContainer, Texture } from 'pixi.js';
import type { Picture } from '../../../raster/picture.ts';
import type { Stamps } from '../../../raster/stamps.ts';
import { newParticle, pixelTexture } from './stamp-atlas.ts';

/** Shows the layers' pixels, which are the same for every painter, as one texture below the grid. */
export class UnderlayTexture {
  readonly container = new ParticleContainer({ texture: Texture.EMPTY, visible: false });
  private pixels: Int32Array | undefined;

  /** Has the next update make a new texture, as after the loss of a context. */
  reset(): void {
    this.pixels = undefined;
  }

  /** Says whether anything has changed. */
  update(picture: Picture, stamps: Stamps, blinks: boolean): boolean {
    const { container } = this;
    const { underlay, grid } = picture;
    const changed = underlay?.paint(this, picture, stamps, blinks) ?? false;
    container.visible = underlay?.isShown ?? false;
    if (!underlay?.isShown) return changed;
    if (underlay.pixels === this.pixels) {
      if (changed) container.texture.source.update();
      return changed;
    }
    const replaced = container.texture;
    this.pixels = underlay.pixels;
    container.texture = pixelTexture(
      new Uint8Array(this.pixels.buffer),
      grid.columns * stamps.cellWidth,
      grid.rows * stamps.cellHeight,
    );
    container.particleChildren = [newParticle(0, 0, container.texture)];
    container.update();
    if (replaced !== Texture.EMPTY) replaced.source.unload();
    return true;
  }
}
