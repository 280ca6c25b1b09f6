import type { Container } from 'pixi.js';
import type { Picture } from '../../../raster/picture.ts';
import type { Stamps } from '../../../raster/stamps.ts';

/** Puts pictures on a canvas. */
export interface Painter {
  readonly kind: 'webgl' | 'canvas';
  readonly canvas: HTMLCanvasElement;
  /** For the game's own PixiJS objects, above the grid. While it has any, every frame is drawn. */
  readonly stage: Container;
  /** Paints what has changed, and says whether anything had. `scale` is the device pixels to a font pixel. */
  paint(picture: Picture, stamps: Stamps, scale: number, blinks: boolean): boolean;
  /** Draws the last picture again, for a canvas whose pixels can be read only until they are shown. */
  redraw?(): void;
  /** Frees everything but the stage, which another painter may have taken. */
  destroy(): void;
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
