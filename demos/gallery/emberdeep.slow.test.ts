// Emberdeep's map in real windows. It is here because a slow test in the demo's folder would ship with the template.
import { expect, test, vi } from 'vitest';
import { screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';

const { openDemo } = useBrowser();

/** The blue of the hero's cloak in assets/tiles.png. It spans 9 of the tile's 12 rows. */
const CLOAK = '#4a7cf0';
const CLOAK_ROWS = 9;
const PHONE = { deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** Where the hero is and how high a tile is, in CSS pixels. */
async function findHero(page) {
  const shot = await screenshot(page);
  const ratio = shot.width / page.viewportSize().width;
  const found = [];
  for (let y = 0; y < shot.height; y++)
    for (let x = 0; x < shot.width; x += 2) if (shot.at(x, y) === CLOAK) found.push({ x, y });
  const [top, bottom] = [found[0], found.at(-1)];
  return (
    top && { x: top.x / ratio, y: top.y / ratio, tile: ((bottom.y + 1 - top.y) / ratio / CLOAK_ROWS) * 12 }
  );
}

test.each([
  [1920, 1080, {}],
  [1280, 720, {}],
  [390, 844, PHONE],
  [844, 390, PHONE],
])('at %d by %d the hero is large, and near the middle', async (width, height, device) => {
  const page = await openDemo('roguelike', { viewport: { width, height }, ...device });
  const text = expect.poll(() => page.getByRole('document', { name: 'Screen' }).textContent());
  await text.toContain('New descent');
  await page.keyboard.press('Enter');
  const hero = await vi.waitUntil(() => findHero(page), { timeout: 60_000 });
  // From 11 to 20 tiles fit the window's shorter side.
  expect(Math.min(width, height) / hero.tile).toBeGreaterThan(11);
  expect(Math.min(width, height) / hero.tile).toBeLessThan(20);
  // The panels are to the right and below, so the map's middle is up and left of the window's.
  for (const share of [hero.x / width, hero.y / height]) expect(Math.abs(share - 0.4)).toBeLessThan(0.15);

  await page.keyboard.press('t');
  await expect.poll(() => findHero(page)).toBeUndefined();
  await text.toContain('@');
});
