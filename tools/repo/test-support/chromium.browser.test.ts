import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from './chromium.ts';

test('the browser has WebGL 2 and can draw text', async () => {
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
