import { expect, test } from 'vitest';
import { useBrowser } from '../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

// A browser cannot follow async code as Node does, so this is the test of the other way to find a game.
const TWO_GAMES = `
  import { Game, loadAsset, Preferences, playReplay, record, Screen } from 'pixterm';
  const remember = (key, value) => [Preferences.load().set(key, value), Preferences.load().save()];
  const make = (name, script) => {
    const game = new Game({ id: 'same', columns: 10, rows: 2, parent: '#' + name, renderer: 'canvas' });
    game.switchScreen(class extends Screen { onEntry() { return script(this); } });
    return game;
  };
  const writer = (key, seconds) => async (screen) => {
    for (let turn = 0; turn < seconds * 100; turn++) {
      await screen.sleep(0.01);
      remember(key, turn);
    }
    await loadAsset('/slow-' + key + '.txt');
    remember(key, 'loaded');
    await screen.sleep(0.1);
    screen.game.stop();
  };
  const stored = () => Object.fromEntries(
    Object.entries(JSON.parse(localStorage.getItem('pixterm:preferences')))
      .filter(([name]) => !name.startsWith('game at '))
      .map(([name, value]) => [name.replace('@same', ''), value]),
  );
  Object.assign(window, { make, writer, remember, stored, playReplay, record });`;

async function openGames() {
  const html = '<div id="a" style="height:64px"></div><div id="b" style="height:64px"></div>';
  const page = await open(TWO_GAMES, { html, wait: false });
  await page.waitForFunction('window.make');
  await page.route('**/slow-*', (route) => route.fulfill({ body: 'text' }));
  await page.evaluate(`(async () => {
    const recorder = record();
    await make('a', writer('recorded', 0.1)).run();
    window.text = await recorder.toText();
    window.replay = (pause) => playReplay(async () => {
      await make('a', writer('replayed', 0.1)).run();
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
      remember('afterwards', true);
    }, text);
  })()`);
  const asked = new Promise((resolve) => page.route('**/slow-replayed.txt', resolve));
  return { page, asked };
}

test('a replay neither pauses a live game beside it nor swallows what that stores', async () => {
  const { page, asked } = await openGames();
  await page.evaluate(`window.live = make('b', writer('live', 1e6)); live.run(); 0`);
  await page.waitForFunction('live.time > 0');
  await page.evaluate('window.playing = replay(); 0');
  const route = await asked;
  const before = await page.evaluate('stored().live');
  await page.waitForFunction((turn) => window.stored().live > turn + 10, before);
  await route.fulfill({ body: 'text' });
  await page.evaluate('playing');
  await page.evaluate(`remember('page', true)`);
  expect(Object.keys(await page.evaluate('stored()'))).toEqual(['version', 'recorded', 'live', 'page']);
});

test("a replay that runs alone stays off the player's storage, and then gives it back", async () => {
  const { page, asked } = await openGames();
  await page.evaluate('window.playing = replay(50); 0');
  await (await asked).fulfill({ body: 'text' });
  await page.evaluate('playing');
  await page.evaluate(`remember('page', true)`);
  expect(await page.evaluate('stored()')).toEqual({ version: 1, recorded: 'loaded', page: true });
});
