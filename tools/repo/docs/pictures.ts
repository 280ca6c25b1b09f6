// Takes the gallery's and the manual's pictures in a real browser: `npm run pictures`, with names to take only those.
import type { Browser, Page } from 'playwright-core';
import { demoNames } from '../package/demos.ts';
import { launchBrowser } from '../test-support/chromium.ts';
import { startPageServer } from '../test-support/page-server.ts';
import { PHONE } from '../test-support/phone.ts';
import { frames } from '../test-support/screenshot.ts';
import { takeEmberdeep } from './emberdeep-picture.ts';

/** Keys to press, or with a plus to hold, and frames to wait, before a demo shows its best. */
const SCRIPTS: Record<string, (string | number)[]> = {
  action: ['Enter', 40, '+ArrowRight', 70, '+Space', 14],
  adventure: [200, 'A', 'd', 'a', 'Enter', 300],
  timeline: ['Enter', 40, 'ArrowUp', 25, 'ArrowRight', 40, 'ArrowDown', 20, 'F10', 10, 'Enter'],
};

async function takeTimeline(page: Page): Promise<void> {
  for (const name of [/^snake:/, /^body/]) await page.getByRole('treeitem', { name }).click();
  await page.screenshot({ path: 'docs/images/timeline.png' });
}

/** Templates on phones, each after taps at some points of the page. */
const ON_PHONES = [
  { name: 'snake', width: 390, height: 844, taps: [[195, 390]] },
  { name: 'adventure', width: 390, height: 844, taps: [] },
  { name: 'roguelike', width: 844, height: 390, taps: [] },
  { name: 'roguelike', width: 844, height: 390, taps: [[710, 220]] },
];

async function takePhones(browser: Browser, url: string): Promise<void> {
  let images = '';
  for (const { name, taps, ...viewport } of ON_PHONES) {
    const page = await browser.newPage({ ...PHONE, viewport, deviceScaleFactor: 1 });
    await page.goto(`${url}${name}/`);
    await page.waitForSelector('canvas[data-renderer]');
    await frames(page, 60);
    for (const [x, y] of taps) await page.touchscreen.tap(x, y);
    await frames(page, 90);
    const png = (await page.screenshot()).toString('base64');
    images += `<img src="data:image/png;base64,${png}" style="border:8px solid #777;border-radius:12px">`;
    await page.close();
  }
  const sheet = await browser.newPage({ viewport: { width: 1712, height: 860 } });
  await sheet.setContent(
    `<body style="margin:0;height:100vh;display:flex;flex-flow:column wrap;gap:48px 20px;align-items:start">${images}`,
  );
  await sheet.screenshot({ path: 'docs/images/phones.png', omitBackground: true });
}

const chosen = process.argv.slice(1);
const [browser, server] = await Promise.all([launchBrowser(), startPageServer()]);
for (const name of chosen.length > 0 ? chosen : [...demoNames(), 'timeline', 'phones']) {
  if (name === 'phones' || name === 'roguelike') {
    await (name === 'phones' ? takePhones : takeEmberdeep)(browser, server.url);
    continue;
  }
  const page = await browser.newPage({ viewport: { width: 960, height: 640 } });
  await page.goto(`${server.url}${name === 'timeline' ? 'snake' : name}/`);
  await page.waitForSelector('canvas[data-renderer]');
  for (const step of [30, ...(SCRIPTS[name] ?? [])]) {
    if (typeof step === 'number') await frames(page, step);
    else await (step.startsWith('+') ? page.keyboard.down(step.slice(1)) : page.keyboard.press(step));
  }
  if (name === 'timeline') await takeTimeline(page);
  else await page.locator('canvas[data-renderer]').screenshot({ path: `demos/gallery/pictures/${name}.png` });
  await page.close();
}
await Promise.all([browser.close(), server.close()]);
