// Takes the gallery's pictures and the timeline's in a real browser: `npm run pictures`, with names to take only those.
import type { Page } from 'playwright-core';
import { demoNames } from '../package/demos.ts';
import { launchBrowser } from '../test-support/chromium.ts';
import { startPageServer } from '../test-support/page-server.ts';
import { frames } from '../test-support/screenshot.ts';

/** Keys to press, and frames to wait, before a demo shows its best. */
const SCRIPTS: Record<string, (string | number)[]> = {
  adventure: [200, 'A', 'd', 'a', 'Enter', 300],
  timeline: ['Enter', 40, 'ArrowUp', 25, 'ArrowRight', 40, 'ArrowDown', 20, 'F10', 10, 'Enter'],
};

async function takeTimeline(page: Page): Promise<void> {
  for (const name of [/^snake/, /^body/]) await page.getByRole('treeitem', { name }).click();
  await page.screenshot({ path: 'docs/images/timeline.png' });
}

const chosen = process.argv.slice(1);
const [browser, server] = await Promise.all([launchBrowser(), startPageServer()]);
for (const name of chosen.length > 0 ? chosen : [...demoNames(), 'timeline']) {
  const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
  await page.goto(`${server.url}${name === 'timeline' ? 'snake' : name}/`);
  await page.waitForSelector('canvas[data-renderer]');
  for (const step of [30, ...(SCRIPTS[name] ?? [])])
    await (typeof step === 'number' ? frames(page, step) : page.keyboard.press(step));
  if (name === 'timeline') await takeTimeline(page);
  else await page.locator('canvas[data-renderer]').screenshot({ path: `demos/gallery/pictures/${name}.png` });
  await page.close();
}
await Promise.all([browser.close(), server.close()]);
