import 'pixi.js/unsafe-eval';
import { Container, ParticleContainer, Texture, WebGLRenderer } from 'pixi.js';
import { type CellSink, CellTracker, swapRedAndBlue } from '../../../raster/cell-tracker.ts';
import type { Picture } from '../../../raster/picture.ts';
import { boundsOf, SpriteTracker } from '../../../raster/sprite-tracker.ts';
import type { Stamp, Stamps } from '../../../raster/stamps.ts';
import type { Painter, StageRenderer } from './painter.ts';
import { destroyRenderer, startGridRenderer } from './renderers.ts';
import { newParticle, pixelTexture, StampAtlas } from './stamp-atlas.ts';
import { UnderlayTexture } from './underlay-texture.ts';

const OPAQUE = 0xff << 24;
const WHITE = 0xffffff;

/** The painter for a GPU: a particle for each glyph, over a texture with one pixel for each cell's background. */
export class WebGLPainter implements Painter, CellSink {
  readonly kind = 'webgl';
  readonly canvas: HTMLCanvasElement;
  private staged: StageRenderer | undefined;
  /** The grid and its sprites, in the font's pixels. */
  private readonly grid = new Container({ eventMode: 'none' });
  private readonly atlas = new StampAtlas();
  private readonly cells = new CellTracker(this);
  private readonly sprites = new SpriteTracker();
  private readonly underlay = new UnderlayTexture();
  private readonly backgrounds = new ParticleContainer();
  private readonly glyphs = new ParticleContainer({
    dynamicProperties: { position: false, uvs: true, color: true },
  });
  private readonly floating = new ParticleContainer({
    dynamicProperties: { vertex: true, uvs: true, color: true },
  });
  private readonly layers = [this.underlay.container, this.backgrounds, this.glyphs, this.floating];
  /** The textures of sprites that are partly covered. */
  private readonly pieces: Texture[] = [];
  private backgroundPixels = new Int32Array(0);
  private shape = { columns: 0, rows: 0, cellWidth: 0, cellHeight: 0, scale: 0 };

  /** The grid's renderer lasts as long as the painter, since to destroy it is to lose the canvas's context. */
  private constructor(private readonly gridRenderer: WebGLRenderer) {
    this.canvas = gridRenderer.canvas as HTMLCanvasElement;
    this.grid.addChild(...this.layers);
    this.glyphs.texture = this.floating.texture = this.atlas.texture;
    this.backgrounds.texture = Texture.EMPTY;
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.shape.columns = 0;
    });
  }

  static async create(): Promise<WebGLPainter> {
    return new WebGLPainter(await startGridRenderer(new WebGLRenderer()));
  }

  get isLost(): boolean {
    return this.gridRenderer.context.isLost;
  }

  addStage(staged: StageRenderer): void {
    // What the grid's renderer has uploaded is of no use to the other.
    this.atlas.texture.source.unload();
    for (const layer of this.layers) {
      layer.unload();
      layer.update();
    }
    staged.renderer.resetState();
    staged.scene.addChildAt(this.grid, 0).isRenderGroup = false;
    this.staged = staged;
    this.shape.columns = 0;
  }

  paint(picture: Picture, stamps: Stamps, scale: number, blinks: boolean): boolean {
    const { atlas } = this;
    if (this.isLost) return false;
    this.fit(picture, stamps, scale);
    const cellsChanged = this.cells.update(picture, stamps, blinks);
    const spritesChanged = this.sprites.update(picture, stamps);
    if (spritesChanged) this.placeSprites(picture, stamps);
    if (atlas.isFull) this.repack(picture, stamps, blinks);

    const drawsStage = this.staged?.update() ?? false;
    const layersChanged = this.underlay.update(picture, stamps, blinks);
    if (!(cellsChanged || spritesChanged || layersChanged || drawsStage)) return false;
    if (cellsChanged) this.backgrounds.texture.source.update();
    atlas.upload();
    this.redraw();
    return true;
  }

  redraw(): void {
    if (this.isLost) return;
    if (this.staged) this.staged.render();
    else this.gridRenderer.render(this.grid);
  }

  paintCell(x: number, y: number, stamp: Stamp, fg: number, bg: number): void {
    const index = y * this.shape.columns + x;
    const glyph = this.glyphs.particleChildren[index];
    glyph.texture = this.atlas.textureOf(stamp);
    glyph.color = OPAQUE | (stamp.rgba ? WHITE : swapRedAndBlue(fg));
    this.backgroundPixels[index] = bg < 0 ? 0 : OPAQUE | swapRedAndBlue(bg);
  }

  destroy(): void {
    this.canvas.remove();
    const textures = [this.backgrounds.texture, this.atlas.texture, this.underlay.container.texture];
    this.grid.destroy({ children: true });
    destroyRenderer(this.gridRenderer);
    this.staged?.destroy();
    // After the renderers, whose shaders hold them until then.
    queueMicrotask(() => {
      for (const texture of textures) texture.destroy(texture !== Texture.EMPTY);
    });
  }

  private fit({ grid }: Picture, { cellWidth, cellHeight }: Stamps, scale: number): void {
    const { columns, rows } = grid;
    const old = this.shape;
    const isSame =
      old.columns === columns &&
      old.rows === rows &&
      old.cellWidth === cellWidth &&
      old.cellHeight === cellHeight;
    if (isSame && old.scale === scale) return;
    this.shape = { columns, rows, cellWidth, cellHeight, scale };
    (this.staged?.renderer ?? this.gridRenderer).resize(columns * cellWidth, rows * cellHeight, scale);

    const replaced = this.backgrounds.texture;
    this.backgroundPixels = new Int32Array(columns * rows);
    this.backgrounds.texture = pixelTexture(new Uint8Array(this.backgroundPixels.buffer), columns, rows);
    this.backgrounds.particleChildren = [
      { ...newParticle(0, 0, this.backgrounds.texture), scaleX: cellWidth, scaleY: cellHeight },
    ];
    this.backgrounds.update();
    if (replaced !== Texture.EMPTY) replaced.source.unload();

    this.glyphs.particleChildren = Array.from({ length: columns * rows }, (_, index) =>
      newParticle((index % columns) * cellWidth, Math.floor(index / columns) * cellHeight, Texture.EMPTY),
    );
    this.glyphs.update();
    this.underlay.reset();
    this.cells.invalidate();
  }

  private placeSprites({ grid }: Picture, stamps: Stamps): void {
    const particles = this.floating.particleChildren;
    const { placed } = this.sprites;
    for (const piece of this.pieces.splice(0)) piece.destroy();
    if (particles.length !== placed.length) this.floating.update();
    while (particles.length < placed.length) particles.push(newParticle(0, 0, Texture.EMPTY));
    particles.length = placed.length;
    for (let at = 0; at < placed.length; at++) {
      const { stamp, left, top, scale, color, opacity, cell } = placed[at];
      const particle = particles[at];
      particle.x = left;
      particle.y = top;
      particle.scaleX = particle.scaleY = scale;
      particle.texture = this.atlas.textureOf(stamp);
      particle.color = (opacity << 24) | (stamp.rgba ? WHITE : swapRedAndBlue(color));
      if (cell < 0 || this.atlas.isFull) continue;
      const [x, y, right, bottom] = boundsOf(placed[at], grid, stamps);
      const { frame } = particle.texture;
      particle.x = x;
      particle.y = y;
      particle.texture = this.atlas.cut(
        frame.x + (x - left) / scale,
        frame.y + (y - top) / scale,
        (right - x) / scale,
        (bottom - y) / scale,
      );
      this.pieces.push(particle.texture);
    }
  }

  /** Fills an empty atlas with only what this frame shows, and grows it until that leaves room to spare. */
  private repack(picture: Picture, stamps: Stamps, blinks: boolean): void {
    const { atlas } = this;
    const replaced: Texture[] = [];
    do {
      replaced.push(atlas.texture);
      atlas.startOver(replaced.length > 1);
      this.cells.invalidate();
      this.cells.update(picture, stamps, blinks);
      this.placeSprites(picture, stamps);
    } while ((atlas.isFull || atlas.isCrowded) && atlas.canGrow);
    // What the largest atlas cannot hold stays blank, rather than be tried again in every frame.
    atlas.isFull = false;
    this.glyphs.texture = this.floating.texture = atlas.texture;
    this.glyphs.update();
    for (const texture of replaced) texture.source.unload();
  }
}
