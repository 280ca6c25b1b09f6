import type { CanvasRenderer, Container, WebGLRenderer } from 'pixi.js';
import type { Picture } from '../../../raster/picture.ts';
import type { Stamps } from '../../../raster/stamps.ts';

export type PainterKind = 'webgl' | 'canvas';

/** Gives the point of the grid that shows at a point of the window, from 0 to 1 each way. */
export type PointMapper = (clientX: number, clientY: number) => { x: number; y: number };

/** Puts pictures on a canvas. */
export interface Painter {
  readonly kind: PainterKind;
  readonly canvas: HTMLCanvasElement;
  /** Whether its WebGL context is lost. */
  readonly isLost?: boolean;
  /** Has it draw the stage from now on, with a renderer that was started on its canvas. */
  addStage(staged: StageRenderer): void;
  /** Paints what has changed, and says whether anything had. `scale` is the device pixels to a font pixel. */
  paint(picture: Picture, stamps: Stamps, scale: number, blinks: boolean): boolean;
  /** Draws the last picture again, for a canvas whose pixels can be read only until they are shown. */
  redraw?(): void;
  /** Frees everything but the stage, which another painter may have taken. */
  destroy(): void;
}

/** Draws the game's own PixiJS objects, on a painter's canvas. */
export interface StageRenderer {
  readonly renderer: CanvasRenderer | WebGLRenderer;
  /** What is drawn. The stage is its last child. */
  readonly scene: Container;
  /** Comes once in each frame, and says whether the stage needs that frame drawn. */
  update(): boolean;
  render(): void;
  /** Frees the renderer and the scene, but not the stage. */
  destroy(): void;
}

/** Whether a stage has anything to draw. */
export function isShown(stage: Container): boolean {
  return stage.children.length > 0 || stage.filters?.length > 0 || Boolean(stage.onRender);
}

/** Whether a stage needs a renderer: to draw it, or to bring it pointer events. */
export function isUsed(stage: Container): boolean {
  return isShown(stage) || stage.isInteractive();
}

/** Whether WebGL runs on a GPU here. In software it costs about ten times as much as our own rasteriser. */
export function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const name = gl.getParameter(
    gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(String(name));
}
