import { cpSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { main, play, useEditing } from './editing.fixture.ts';
import { ownPackage } from './own-package.ts';

const { visit, installedCommand, gameInProject, editing } = useEditing();

test.each(['dev', 'preview'])('%s hands a game the very bytes of an asset of any name', async (command) => {
  const names = ['a.html', 'a.css', 'a.ts', 'a.gz', 'a#1.txt', 'a'].map((name) => `assets/${name}`);
  const load = `async onEntry() {
    window.texts = await Promise.all(${JSON.stringify(names)}.map(async (name) => (await loadAsset(name)).text));
  }`;
  const { root } = gameFolder({
    'main.ts': main(),
    'play.ts': play('"ready"', load),
    ...Object.fromEntries(names.map((name) => [name, `<p>${name}`])),
  });
  if (command === 'preview') await runCommand(root, 'build');
  const { page, shows } = await visit((await serve(root, [command])).url);
  await shows('ready');
  expect(await page.evaluate('texts')).toEqual(names.map((name) => `<p>${name}`));
});

const theme = (red: string, name = 'mine') =>
  JSON.stringify({ name, foreground: '#ffffff', background: '#102030', palette: Array(16).fill(red) });

/** A font of 8 by 8 pixels in which every letter is the same rows. */
const font = (row: string) =>
  [
    'STARTFONT 2.1\nFONT test\nSIZE 8 75 75\nFONTBOUNDINGBOX 8 8 0 0\nCHARS 94',
    ...Array.from(
      { length: 94 },
      (_, at) =>
        `STARTCHAR c\nENCODING ${33 + at}\nDWIDTH 8 0\nBBX 8 8 0 0\nBITMAP\n${`${row}\n`.repeat(8)}ENDCHAR`,
    ),
    'ENDFONT',
  ].join('\n');

test('a theme, a font and an asset show as soon as they are saved, and a broken one can be mended', async () => {
  const load = `async onEntry() {
    this.level = await loadAsset('assets/5% café #1.json');
    this.game.setFont(await loadFont('fonts/mine.bdf'));
  }`;
  const { root, write, shows, colors, overlay, page } = await editing({
    'main.ts': main('theme: "mine"'),
    'play.ts': play('this.level.json.name', load),
    'themes/mine.json': theme('#aa0000'),
    'fonts/mine.bdf': font('F0'),
    'assets/5% café #1.json': '{ "name": "cave" }',
  });
  await expect.poll(colors).toEqual(['#102030', '#aa0000']);
  write('themes/mine.json', theme('reddish'));
  await expect.poll(overlay).toMatch(/themes\/mine\.json.*palette.*reddish/);
  write('themes/.mine.tmp', theme('#00aa00'));
  renameSync(join(root, 'themes/.mine.tmp'), join(root, 'themes/mine.json'));
  await expect.poll(colors).toEqual(['#00aa00', '#102030']);

  write('assets/5% café #1.json', '{ "name": ');
  await expect.poll(overlay).toContain('not valid JSON');
  expect(await overlay()).not.toContain('parseJson');
  write('assets/5% café #1.json', '{ "name": "wood" }');
  await shows('wood 1.');

  write('fonts/mine.bdf', font('00'));
  await expect.poll(colors).toEqual(['#102030']);
  write('fonts/mine.bdf', font('0F'));
  write('themes/new.json', theme('#0000aa', 'new'));
  await expect.poll(() => page.evaluate('game.setTheme("new")').then(colors, String)).toContain('#0000aa');
  await shows('wood 1.');
});

test('F8 shows the figures and hides them, and the game does not hear it', async () => {
  const { page, shows } = await editing();
  const figures = page.locator('#pixterm-figures');
  await page.keyboard.press('F8');
  const { x, y } = await page.locator('canvas').boundingBox();
  await page.mouse.move(x + 2, y + 2);
  await expect
    .poll(() => figures.textContent())
    .toMatch(
      /^frame +\d+\.\d\d ms, [1-9]\d* fps\nchanged +0 of 400 cells\nstack +play\npointer +0, 0 +"f" +fg 1/,
    );
  await page.keyboard.press('F8');
  expect(await figures.count()).toBe(0);
  await page.keyboard.press('b');
  await shows('first 2.');
});

test('the adventure, recorded in Chromium with F9, replays headless and in a page', async () => {
  const { root, read, write, edit } = gameInProject({});
  cpSync(join(ownPackage().folder, 'dist/templates/adventure'), root, { recursive: true });
  edit('src/main.ts', 'await createGame().run();', 'globalThis.game = createGame(); await game.run();');
  write('watch.html', '<script type="module" src="src/watch.ts"></script>');
  write(
    'src/watch.ts',
    `import { playReplay } from 'pixterm'; import { createGame } from './game.ts';
    window.watch = () => playReplay(() => (window.game = createGame()), 'replays/run-1.replay.json', { speed: 8 });`,
  );
  const { url } = await serve(root, ['dev'], installedCommand);
  const { page, shows, problems } = await visit(url);
  await shows('What does she call you?');
  await page.keyboard.type('Robin\ntake fish\nn\n');
  await page.setViewportSize({ width: 800, height: 500 });
  await page.keyboard.type('w\ninventory\nhalf a li');
  await shows('half a li');
  await page.keyboard.press('F9');
  await page.getByText('Saved replays/run-1.replay.json').waitFor();
  expect(problems).toEqual([]);

  const { frames: recorded } = JSON.parse(read('replays/run-1.replay.json'));
  const played = await runCommand(root, 'replay', 'replays/run-1.replay.json', '--cast', 'run.cast');
  expect(played).toMatchObject({ status: 0, stderr: '' });
  expect(played.stdout).toContain(`${recorded.length} frames played as recorded`);
  expect(existsSync(join(root, 'run.cast'))).toBe(true);
  await page.goto(`${url}watch.html`);
  await page.evaluate('watch()');
  await shows('half a li');

  edit('src/screens/adventure.ts', 'What does she call you?', 'Your name?');
  expect((await runCommand(root, 'replay', 'replays/run-1.replay.json')).stderr).toContain('cells differ');
});
