import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { connectBrowser } from './shared-browser.ts';
import { addPage } from './test-pages.ts';

export { launchBrowser } from './chromium.ts';
export { frames, screenshot } from './screenshot.ts';

/** How a test's page is opened. The window is 960 by 640 by default, which Terminus 16 fills exactly. */
export interface OpenOptions extends BrowserContextOptions {
  /** The page's body. */
  html?: string;
  /** Runs before the page loads, to add routes, listeners or scripts. */
  prepare?(page: Page): unknown;
  /** Whether to wait for a game's canvas and first frames, as by default. */
  wait?: boolean;
}

/** Opens pages for the tests of one file. Each is closed after its test, which an uncaught error in it fails. */
export interface Pages {
  /** Opens a page that runs a TypeScript module. It imports `pixterm`, or `./framework/…` for internals. */
  open(script: string, options?: OpenOptions): Promise<Page>;
  /** Opens a demo by its folder's name, or the gallery with `''`. */
  openDemo(name: string, options?: OpenOptions): Promise<Page>;
}

/** Call this once at the top of a test file. */
export function useBrowser(): Pages {
  let browser: Browser;
  const server = inject('pageServer');
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await connectBrowser();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0), 'uncaught errors in the page').toEqual([]);
  });
  afterAll(() => browser?.close());

  async function visit(
    url: string,
    { html: _, prepare, wait = true, ...options }: OpenOptions,
  ): Promise<Page> {
    const page = await (
      await browser.newContext({ viewport: { width: 960, height: 640 }, ...options })
    ).newPage();
    page.setDefaultTimeout(90_000);
    const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
    crash.catch(() => {});
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await prepare?.(page);
    await page.goto(url);
    if (wait)
      await Promise.race([page.waitForSelector('canvas[data-renderer]', { state: 'attached' }), crash]);
    return page;
  }

  return {
    open: (script, options = {}) => visit(addPage(server, script, options.html), options),
    openDemo: (name, options = {}) =>
      visit(name ? `${server.url}${name}/` : server.url, { wait: name !== '', ...options }),
  };
}
