import { expect, test } from 'vitest';
import { useBrowser } from '../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

const SCRIPT = `
  import { Game, Saves, Screen } from 'pixterm';
  const game = new Game({ id: 'Cave/1', columns: 10, rows: 2 });
  window.saves = new Saves(game);
  window.other = new Saves(new Game({ id: 'Cave' }));
  // Random text, because the browser packs what it stores.
  window.noise = (length) => Array.from({ length: length / 8 }, () => Math.random().toFixed(10).slice(2, 10)).join('');
  game.switchScreen(class extends Screen {});
  game.run();`;

test('a save of twenty megabytes outlasts a reload, and games keep their slots apart', async () => {
  const page = await open(SCRIPT);
  expect(await page.evaluate(`saves.save('../Big é', 'x'.repeat(20e6) + '終')`)).toEqual({ ok: true });
  await page.evaluate(`Promise.all([saves.save('', 1), saves.save('gone', 2), other.save('mine', 3)])`);
  await page.reload();
  await page.waitForSelector('canvas[data-renderer]');
  expect(
    await page.evaluate(`saves.load('../Big é').then(({ data }) => [data.length, data.at(-1)])`),
  ).toEqual([20e6 + 1, '終']);
  expect(await page.evaluate(`saves.delete('gone')`)).toEqual({ ok: true });
  expect(await page.evaluate('saves.list()')).toEqual([{ slot: '' }, { slot: '../Big é' }]);
  expect(await page.evaluate('other.list()')).toEqual([{ slot: 'mine' }]);
});

test('a full quota is reported, and the earlier save stays', async () => {
  const page = await open(SCRIPT, {
    prepare(page) {
      // The browser remembers how much room there was, so the quota is set before the page's first request.
      return page.route('**/*.html', async (route) => {
        const session = await page.context().newCDPSession(page);
        await session.send('Storage.overrideQuotaForOrigin', {
          origin: new URL(route.request().url()).origin,
          quotaSize: 1e6,
        });
        await route.continue();
      });
    },
  });
  expect(await page.evaluate(`saves.save('a', 'small')`)).toEqual({ ok: true });
  expect(await page.evaluate(`saves.save('a', noise(8e6))`)).toMatchObject({ ok: false, problem: 'full' });
  expect(await page.evaluate(`saves.load('a')`)).toEqual({ ok: true, data: 'small' });
});

test.each([
  [
    'throws',
    `Object.defineProperty(window, 'indexedDB', { get() { throw new DOMException('Denied.', 'SecurityError'); } })`,
  ],
  ['is absent', 'delete window.indexedDB'],
])('where IndexedDB %s, the game starts and is told', async (_, block) => {
  const page = await open(SCRIPT, { prepare: (page) => page.addInitScript(block) });
  for (const call of [`save('a', 1)`, `load('a')`, `delete('a')`, `export('a')`]) {
    expect(await page.evaluate(`saves.${call}`)).toMatchObject({ ok: false, problem: 'unavailable' });
  }
  expect(await page.evaluate('saves.list()')).toEqual([]);
});

test('of two tabs that save at once, one wins and the other is told', async () => {
  const first = await open(SCRIPT);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.waitForSelector('canvas[data-renderer]');
  const tabs = [first, second];
  for (let round = 0; round < 5; round++) {
    const results = await Promise.all(
      tabs.map((tab, at) => tab.evaluate(`saves.save('a', [${round}, ${at}])`)),
    );
    expect(results.map((result) => result.problem ?? 'saved').sort()).toEqual(['conflict', 'saved']);
    const data = [round, results.findIndex((result) => result.ok)];
    for (const tab of tabs) expect(await tab.evaluate(`saves.load('a')`)).toEqual({ ok: true, data });
  }
});
