import { expect, onTestFinished, test } from 'vitest';
import { connectBrowser } from './shared-browser.ts';

test('the browser has WebGL 2 and can draw text', async () => {
  const browser = await connectBrowser();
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

test("one connection neither sees nor closes another's pages", async () => {
  const [mine, other] = [await connectBrowser(), await connectBrowser()];
  onTestFinished(() => mine.close());
  const page = await mine.newPage();
  await other.newPage();
  expect([mine.contexts().length, other.contexts().length]).toEqual([1, 1]);
  await other.close();
  expect(await page.evaluate('1 + 1')).toBe(2);
});
