import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';
import { frames } from '../repo/test-support/screenshot.ts';
import { useVisitor } from '../repo/test-support/sites.ts';

const visit = useVisitor();
const MANIFEST = '{ "type": "module", "dependencies": { "pixterm": "1" } }';

const sketch = (members, above = '') => `import { Game, Screen, soundOf } from 'pixterm';
${above}
class Play extends Screen {
  keys = 0;
  handleEvent(event) { if (event.type === 'keydown') { this.keys++; this.onKey?.(); } }
  render() { this.cli.print('first ' + this.keys + '.', 0, 0); this.draw?.(); }
  ${members}
}
const game = (globalThis.game = new Game({ columns: 60, rows: 10 }));
game.switchScreen(Play);
await game.run();`;

async function playing(files, prepare = undefined) {
  const folder = gameFolder({ 'package.json': MANIFEST, ...files });
  const server = await serve(folder.root, ['dev'], installPackage(folder.root, ['rot-js']));
  const visited = await visit(server.url, prepare);
  await visited.shows('first 0.');
  return { ...folder, ...server, ...visited };
}

async function press({ page, shows }, from, to) {
  for (let count = from; count <= to; count++) {
    await page.keyboard.press('a');
    await shows(` ${count}.`);
  }
}

async function saveReplay({ page }) {
  await page.keyboard.press('F9');
  await page.getByText('Saved replays/run-1.replay.json').waitFor();
}

test('a run with rot.js, Math.random, the clocks and sprites checks under Node, and not without its sprites', async () => {
  const game = await playing({
    'main.ts': sketch(
      `onKey() { rolls.push(roll()); }
      draw() { rolls.forEach((text, y) => this.cli.print(text, 0, y + 1)); this.game.sprites.put(3, 8, '@', { offsetX: this.game.cellSize.width }); }`,
      `import * as ROT from 'rot-js';
      const roll = () => [ROT.RNG.getUniformInt(1, 1e6), Math.random().toFixed(6), Date.now(), performance.now().toFixed(1), new Date().getUTCSeconds()].join();
      const rolls = [roll()];`,
    ),
  });
  await press(game, 1, 3);
  await saveReplay(game);
  const check = () => runCommand(game.root, 'replay', 'replays/run-1.replay.json', '--check');
  expect(await check()).toMatchObject({ status: 0, stderr: '' });
  game.edit('main.ts', /this.game.sprites.put.*?;/, '');
  expect((await check()).stderr).toContain('the sprites differ');
});

test('a lone file, in a folder with nothing installed, is swapped and recorded as in a project', async () => {
  const { root, edit } = gameFolder({ 'sketch.ts': sketch('') });
  const { url, output } = await serve(root, ['dev', 'sketch.ts'], installPackage(gameFolder().root));
  const visited = await visit(url);
  await visited.shows('first 0.');
  await press(visited, 1, 1);
  edit('sketch.ts', 'first', 'second');
  await visited.shows('second 1.');
  await saveReplay(visited);
  expect(output()).toContain('Swapped sketch.ts.');
  expect(visited.problems).toEqual([]);
});

test('in a site, modules that no game imports are left to Vite, and the site keeps the real clock', async () => {
  const { root, edit } = gameFolder({
    'package.json': MANIFEST,
    'vite.config.ts': `import { pixterm } from 'pixterm/vite'; export default { plugins: [pixterm({ games: ['src/game'] })] };`,
    'index.html': '<h1></h1><button>Play</button><script type="module" src="/src/site/app.ts"></script>',
    'src/site/app.ts': `import { heading } from './words.ts';
      document.querySelector('h1').textContent = heading;
      document.querySelector('button').onclick = (event) => { event.target.remove(); import('../game/main.ts'); };
      import.meta.hot.accept('./words.ts', (words) => { document.querySelector('h1').textContent = words.heading; });`,
    'src/site/words.ts': `export const heading = 'Welcome';`,
    'src/shared.ts': `export const label = () => 'old';`,
    'src/game/main.ts': sketch(
      'draw() { this.cli.print(label(), 0, 1); }',
      `import { label } from '../shared.ts';`,
    ),
  });
  installPackage(root);
  const server = await createServer({
    root,
    logLevel: 'silent',
    mode: 'development',
    server: { port: 0, host: '127.0.0.1' },
  });
  onTestFinished(() => server.close());
  const visited = await visit((await server.listen()).resolvedUrls.local[0]);
  const { page, shows } = visited;
  await page.waitForFunction(
    () => /native code/.test(String(Math.random)) && /native code/.test(String(Date.now)),
  );
  await page.click('button');
  await shows('first 0.');
  await press(visited, 1, 1);
  await page.evaluate('window.isSamePage = true');
  edit('src/site/words.ts', 'Welcome', 'Hello');
  await expect.poll(() => page.textContent('h1')).toBe('Hello');
  edit('src/shared.ts', 'old', 'new');
  await shows('first 1.\nnew');
  expect(await page.evaluate('window.isSamePage')).toBe(true);
});

test('catching up is silent, and leaves localStorage alone until it is done', async () => {
  const countSounds = (page) =>
    page.addInitScript(() => {
      const { start } = AudioBufferSourceNode.prototype;
      Object.assign(window, { sounds: 0, realStorage: localStorage, seenMeanwhile: [] });
      AudioBufferSourceNode.prototype.start = function (...values) {
        window.sounds++;
        start.apply(this, values);
      };
    });
  const game = await playing(
    {
      'main.ts': sketch(
        `onEntry() { this.step = 1; }
        onKey() { soundOf(this.game).play([1]); seenMeanwhile.push(realStorage.gold); store.gold = Number(store.getItem('gold')) + this.step; }
        draw() { this.cli.print('gold ' + store.gold + ' of ' + Object.keys(store), 0, 1); }`,
        'const store = localStorage;',
      ),
    },
    countSounds,
  );
  const { page, shows, edit, output } = game;
  await press(game, 1, 3);
  await page.waitForFunction('sounds > 0');
  edit('main.ts', 'step = 1', 'step = 10');
  await expect.poll(output).toContain('Caught up');
  await shows('first 3.\ngold 30 of gold');
  await frames(page, 10);
  expect(await page.evaluate('[sounds, seenMeanwhile, realStorage.gold]')).toEqual([
    0,
    ['3', '3', '3'],
    '30',
  ]);
  await press(game, 4, 4);
  await page.waitForFunction('sounds === 1');
  expect(await page.evaluate('realStorage.gold')).toBe('40');
});

test('a slow catch-up shows its progress, and Escape cancels it', async () => {
  const game = await playing({ 'main.ts': sketch('onEntry() {}') });
  const { page, shows, edit, output } = game;
  await press(game, 1, 4);
  // Each replayed press waits for the test, as a slow load would.
  const wait = `class Wait extends Screen {
    async onEntry() { await new Promise((go) => { window.go = go; }); this.game.closeScreen(this); }
  }`;
  edit(
    'main.ts',
    /class Play(.*)onEntry\(\) {}/s,
    `${wait} class Play$1onEntry() { this.onKey = () => this.game.pushScreen(Wait); }`,
  );
  await page.waitForFunction('window.go');
  await expect
    .poll(() => page.textContent('#pixterm-progress'))
    .toMatch(/^Catching up: \d+%. Escape cancels.$/);
  await page.keyboard.press('Escape');
  await page.evaluate('go()');
  await expect.poll(output).toContain('Catching up was cancelled');
  await shows('first 1.');
  expect(await page.locator('#pixterm-progress').count()).toBe(0);
  expect(await page.textContent('#pixterm-notice')).toContain('Press F7 to catch up after all');
});

test('a save that comes while the page is loading is not missed', async () => {
  const game = await playing({ 'main.ts': sketch('') });
  await press(game, 1, 1);
  // The page gets the file as it was, and connects only after the next save has been announced.
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await game.page.route(/@vite\/client/, (route) => held.then(() => route.continue()));
  const fetched = game.page.waitForResponse(/main\.ts/);
  game.edit('main.ts', 'await game', 'game.announce("hi"); await game');
  await (await fetched).finished();
  game.edit('main.ts', 'first', 'second');
  await expect.poll(async () => (await fetch(new URL('main.ts', game.url))).text()).toContain('second');
  release();
  await game.shows('second 1.');
});
