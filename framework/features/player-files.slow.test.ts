import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { useBrowser } from '../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

const SAFARI =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1';

const GAME = `
  import { downloadFile, Game, Saves, Screen, uploadFile } from 'pixterm';
  const game = new Game({ id: 'files', columns: 20, rows: 4 });
  game.switchScreen(class extends Screen {
    async handleEvent(event) {
      if (event.type !== 'pointerup') return;
      window.result = await (window.uploads ? uploadFile(game, 'a.json') : downloadFile(game, 'a.json', 'Zoë'));
    }
  });
  window.isTemporary = new Saves(game).isTemporary;
  game.run();`;

test('a tap downloads a file, and another takes it back', async () => {
  const page = await open(GAME, { hasTouch: true });
  const [download] = await Promise.all([page.waitForEvent('download'), page.touchscreen.tap(480, 320)]);
  const content = await buffer(await download.createReadStream());
  expect([download.suggestedFilename(), String(content)]).toEqual(['a.json', 'Zoë']);
  await page.waitForFunction('window.result?.ok');
  await page.evaluate('window.uploads = true; window.result = undefined');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.touchscreen.tap(480, 320)]);
  await chooser.setFiles({ name: 'b.json', mimeType: 'text/plain', buffer: content });
  await page.waitForFunction('window.result');
  expect(await page.evaluate('result')).toEqual({ ok: true, name: 'b.json', text: 'Zoë' });
  expect(await page.locator('input[type=file]').count()).toBe(0);
});

test.each([
  ['Safari', SAFARI, true],
  ['Chromium', undefined, false],
])("%s says whether saves in another site's frame are temporary", async (_, userAgent, expected) => {
  const page = await open(GAME, { userAgent });
  expect(await page.evaluate('isTemporary')).toBe(false);
  const game = new URL(page.url());
  const other = new URL(game);
  other.hostname = game.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
  await page.goto(other.href);
  await page.setContent(`<iframe src="${game}"></iframe>`);
  const frame = page.frames()[1];
  await frame.waitForFunction('"isTemporary" in window');
  expect(await frame.evaluate('isTemporary')).toBe(expected);
});

test('blocked storage is temporary', async () => {
  const block = `Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })`;
  const page = await open(GAME, { prepare: (page) => page.addInitScript(block) });
  expect(await page.evaluate('isTemporary')).toBe(true);
});
