import { type CanvasRenderer, Ticker, type WebGLRenderer } from 'pixi.js';

export type Renderer = CanvasRenderer | WebGLRenderer;

/**
 * The settings of every renderer here. Its painter gives it its size. It downloads nothing while it starts:
 * a WebGL context could be lost meanwhile, and PixiJS loops for ever on a lost one.
 */
export const SETTINGS = { width: 1, height: 1, antialias: false, hello: false, skipExtensionImports: true };

/** The renderers that have nothing for PixiJS's system ticker to do. */
const resting = new Set<Renderer>();

/** Starts a renderer that draws only the grid, with none of the extras that it would download and keep running. */
export async function startGridRenderer(renderer: WebGLRenderer): Promise<WebGLRenderer> {
  await renderer.init({ ...SETTINGS, gcActive: false });
  // It has events if something else on the page has loaded them.
  renderer.events?.setTargetElement(null as unknown as HTMLElement);
  setResting(renderer, true);
  return renderer;
}

/** Says whether a renderer can do without the system ticker, which keeps a frame callback going for all of them. */
export function setResting(renderer: Renderer, isResting: boolean): void {
  if (isResting) resting.add(renderer);
  else resting.delete(renderer);
  // Each renderer has one listener, and their events share another. Any more are someone else's, who needs it running.
  let idleListeners = resting.size;
  for (const { events } of resting) if (events?.domElement) idleListeners = resting.size + 1;
  if (Ticker.system.count > idleListeners) Ticker.system.start();
  else Ticker.system.stop();
}

export function destroyRenderer(renderer: Renderer): void {
  // A game may stop in the middle of one of this renderer's pointer events.
  queueMicrotask(() => {
    const isLast = Ticker.system.count <= (renderer.events?.domElement ? 2 : 1);
    renderer.destroy({ releaseGlobalResources: isLast });
    setResting(renderer, false);
  });
}
