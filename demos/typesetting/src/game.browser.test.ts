import { expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';

const { openDemo } = useBrowser();
// The demo's 100 by 32 cells of Terminus 16 fill this exactly.
const viewport = { width: 800, height: 512 };
const CARET = '#94e2d5';

/** The left edge of the caret on the box's first line. */
async function caretX(page) {
  const shot = await screenshot(page);
  for (let x = 36 * 8; x < 94 * 8; x++) if (shot.at(x, 5 * 16 + 2) === CARET) return x;
}

test('a click puts the caret at the nearest gap, finer than a cell', async () => {
  const page = await openDemo('typesetting', { viewport });
  await expect.poll(() => caretX(page), { timeout: 60_000 }).toBe(37 * 8);
  const places = [];
  // Both are in the first cell of the text, on either side of the middle of its T.
  for (const x of [7.5, 1]) {
    await page.mouse.click(37 * 8 + x, 5 * 16 + 8);
    await frames(page);
    places.push((await caretX(page)) - 37 * 8);
  }
  expect(places).toEqual([11, 0]);
});

test('the effects move, unless the player wants less motion', async () => {
  const page = await openDemo('typesetting', { viewport, reducedMotion: 'reduce' });
  await expect.poll(() => caretX(page), { timeout: 60_000 }).toBeDefined();
  await page.keyboard.press(']');
  await frames(page);
  const first = await page.screenshot();
  const isUnchanged = async () => {
    await frames(page, 10);
    return first.equals(await page.screenshot());
  };
  expect((await screenshot(page)).colors()).toEqual(
    expect.arrayContaining(['#f38ba8', '#f9e2af', '#89b4fa']),
  );
  expect(await isUnchanged()).toBe(true);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect.poll(isUnchanged, { timeout: 60_000 }).toBe(false);
});
