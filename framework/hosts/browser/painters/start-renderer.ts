import type { CanvasRenderer, WebGLRenderer } from 'pixi.js';

/** Starts a PixiJS renderer with none of the extras that it would otherwise download and keep running. */
export async function startRenderer<Renderer extends CanvasRenderer | WebGLRenderer>(
  renderer: Renderer,
): Promise<Renderer> {
  await renderer.init({ width: 1, height: 1, antialias: false, skipExtensionImports: true, hello: false });
  // The scheduler only runs texture collection, and keeps a frame callback of its own going to do so.
  renderer.scheduler.destroy();
  return renderer;
}
