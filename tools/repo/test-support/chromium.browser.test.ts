import { expect, onTestFinished, test, vi } from 'vitest';
import { findBrowser, launchBrowser } from './chromium.ts';

test('a PIXTERM_BROWSER that does not exist is an error', async () => {
  vi.stubEnv('PIXTERM_BROWSER', 'no-such-browser');
  await expect(findBrowser()).rejects.toThrow('PIXTERM_BROWSER names no-such-browser');
});

// On Linux this is the packaged one. Elsewhere browsers are not looked for on the PATH.
test('with no browser on the PATH, one is still found that has WebGL 2 and can draw text', async () => {
  vi.stubEnv('PIXTERM_BROWSER', '');
  if (process.platform === 'linux' && process.arch === 'x64') vi.stubEnv('PATH', '');
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  for (const _ of ['one context', 'and the next']) {
    const page = await browser.newPage();
    const found = await page.evaluate(() => ({
      webgl: document.createElement('canvas').getContext('webgl2') !== null,
      text: document.createElement('canvas').getContext('2d').measureText('H').actualBoundingBoxAscent > 0,
    }));
    expect(found).toEqual({ webgl: true, text: true });
    await page.close();
  }
});
