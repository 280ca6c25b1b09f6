// A renderer can draw only the kinds of object that were registered when it started, and a game may import one later.
import 'pixi.js/browser';
import 'pixi.js/graphics';
import 'pixi.js/graphics-smooth';
import 'pixi.js/mesh';
import 'pixi.js/particle-container';
import 'pixi.js/sprite-nine-slice';
import 'pixi.js/sprite-tiling';
import 'pixi.js/text';
import 'pixi.js/text-bitmap';
import 'pixi.js/text-html';
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, WebGLRenderer } from 'pixi.js';
import { placeOverlays } from './overlays.ts';
import { isShown, isUsed, type Painter, type PointMapper, type StageRenderer } from './painter.ts';
import { destroyRenderer, type Renderer, SETTINGS, setResting } from './renderers.ts';

/** As often as PixiJS collects unused textures by itself, which it does only while it draws. */
const COLLECT_MILLISECONDS = 30_000;

/** The stages that have had a renderer. */
const drawn = new WeakSet<Container>();

/** Makes a container's render groups start afresh: they keep what the last renderer made of their children. */
function forgetRenderer(container: Container): void {
  if (container.isCachedAsTexture) {
    container.cacheAsTexture(false);
    container.cacheAsTexture(true);
  } else if (container.isRenderGroup) {
    container.isRenderGroup = false;
    container.isRenderGroup = true;
  }
  container.children.forEach(forgetRenderer);
}

/** A renderer with all of PixiJS, for a game that uses its stage. */
export class FullRenderer implements StageRenderer {
  readonly scene = new Container();
  private wasShown = true;
  private collectedAt = performance.now();

  private constructor(
    readonly renderer: Renderer,
    private readonly stage: Container,
  ) {
    // The game may have stopped meanwhile.
    if (stage.destroyed) return;
    this.scene.addChild(stage);
    if (drawn.has(stage)) forgetRenderer(stage);
    drawn.add(stage);
  }

  static async start(
    { kind, canvas }: Painter,
    stage: Container,
    pointAt: PointMapper,
  ): Promise<FullRenderer> {
    const renderer = kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
    // The advanced blend modes read the back buffer. The canvas painter's grid is there before the stage is drawn.
    await renderer.init({ ...SETTINGS, canvas, useBackBuffer: true, clearBeforeRender: kind === 'webgl' });
    // PixiJS turns off every gesture, but a player may still pinch to zoom.
    canvas.style.touchAction = '';
    // PixiJS's own mapping knows nothing of the CRT's curve or of a parent that is turned.
    renderer.events.mapPositionToPoint = (point, clientX, clientY): void => {
      const { x, y } = pointAt(clientX, clientY);
      point.x = x * renderer.screen.width;
      point.y = y * renderer.screen.height;
    };
    return new FullRenderer(renderer, stage);
  }

  update(): boolean {
    const { renderer, stage, wasShown } = this;
    this.wasShown = isShown(stage);
    setResting(renderer, !isUsed(stage));
    if (!this.wasShown && performance.now() - this.collectedAt >= COLLECT_MILLISECONDS) {
      this.collectedAt = performance.now();
      renderer.gc.run();
    }
    // One more frame after the stage has emptied takes its last picture away.
    return this.wasShown || wasShown;
  }

  render(): void {
    this.renderer.render(this.scene);
    placeOverlays(this.renderer.canvas as HTMLCanvasElement, this.renderer.screen.width);
  }

  destroy(): void {
    this.scene.removeChild(this.stage);
    this.scene.destroy({ children: true });
    destroyRenderer(this.renderer);
  }
}
