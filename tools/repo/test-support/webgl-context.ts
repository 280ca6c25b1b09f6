import type { Page } from 'playwright-core';

/** Takes a canvas's WebGL context away, and returns what gives it back. Each waits until the page has heard. */
export async function loseContext(page: Page, selector = 'canvas'): Promise<() => Promise<void>> {
  const context = await page.locator(selector).evaluateHandle((canvas: HTMLCanvasElement) => {
    const loser = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
    if (!loser) throw new Error('The canvas has no WebGL context to lose.');
    // A context cannot be restored until the event that told of its loss is over.
    const after = (name: string, change: () => void): Promise<void> =>
      new Promise((resolve) => {
        canvas.addEventListener(name, () => setTimeout(resolve), { once: true });
        change();
      });
    return {
      lose: () => after('webglcontextlost', () => loser.loseContext()),
      restore: () => after('webglcontextrestored', () => loser.restoreContext()),
    };
  });
  await context.evaluate(({ lose }) => lose());
  return () => context.evaluate(({ restore }) => restore());
}
