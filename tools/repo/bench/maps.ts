import type { Page } from 'playwright-core';
import { toHex } from '../../../framework/grid/color.ts';
import { frames, screenshot } from '../test-support/screenshot.ts';
import { compareDrawing, measure, withPages } from './drawing.ts';
import type { MapWorkload } from './pages/map-workload.ts';
import { type Comparison, interleave } from './results.ts';

/** 1280 by 720 pixels. */
const VIEW = { columns: 160, rows: 45, share: 1 };

/** Fails unless the screen shows the ground where the view has scrolled to, and the sprites. */
async function checkMap(page: Page): Promise<void> {
  const tiles = await page.evaluate((snaps) => {
    const { work } = window as unknown as { work: MapWorkload };
    work.frozen = true;
    const [left, top] = [work.left, work.top].map((edge) => (snaps ? Math.round(edge) : edge));
    return Array.from({ length: 70 * 40 }, (_, at) => [
      Math.ceil(left) + (at % 70),
      Math.ceil(top) + Math.floor(at / 70),
    ])
      .filter(([x, y]) => !work.isFoggy(x, y) && !work.thingAt(x, y))
      .map(([x, y]) => ({ x: (x - left) * 16 + 15, y: (y - top) * 16 + 1, color: work.groundAt(x, y) }));
  }, page.url().includes('rot-map'));
  await frames(page, 4);
  const shot = await screenshot(page);
  const right = tiles.filter(
    ({ x, y, color: [r, g, b] }) => shot.at(x, y) === toHex((r << 16) | (g << 8) | b),
  );
  let yellow = 0;
  for (let y = 0; y < 720; y++)
    for (let x = 0; x < 1280; x++) if (/^#[c-f].[c-f].[0-3].$/.test(shot.at(x, y))) yellow++;
  // Sprites cover a few of the corners that are looked at.
  if (right.length < tiles.length * 0.75 || yellow < 2000)
    throw new Error(
      `${page.url()} shows ${right.length} of ${tiles.length} tiles, and ${yellow} pixels of sprites.`,
    );
}

/** A view scrolls over three layers and 500 sprites, on a small map and on a large one. */
export function scrollingMap(): Promise<Comparison[]> {
  return withPages(
    async (browser, url) => {
      const sample = (page: string) => () => measure(browser, url + page, VIEW, checkMap);
      return compareDrawing(
        '1280×720, a scrolling map',
        await interleave({
          'pixterm, 100×100': sample('map/?size=100'),
          'pixterm, 1000×1000': sample('map/?size=1000'),
          'rot.js': sample('rot-map/?size=100'),
        }),
      );
    },
    ['map', 'rot-map'],
  );
}
