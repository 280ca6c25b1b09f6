import { cpSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { type Files, makeFolder, removeFolder, writeFiles } from '../repo/test-support/folders.ts';
import { folderAt, gameFolder } from '../repo/test-support/game-folder.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';
import { frames, screenshot } from '../repo/test-support/screenshot.ts';
import { useVisitor } from '../repo/test-support/sites.ts';
import { ownPackage } from './own-package.ts';

const visit = useVisitor();
// Each test has new sources and a new server, but they share the install and Vite's cache of packages.
const project = makeFolder();
const installedCommand = installPackage(project);
afterAll(() => removeFolder(project));

function gameInProject(files: Files) {
  for (const name of readdirSync(project)) if (name !== 'node_modules') removeFolder(join(project, name));
  writeFiles(project, {
    'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
    ...files,
  });
  return folderAt(project);
}

const main = (options = '') => `import { Game } from 'pixterm';
import { Play } from './play.ts';
const game = (window.game = new Game({ columns: 40, rows: 10, ${options} }));
game.addScreen('play', Play);
game.switchScreen('play');
await game.run();`;

const play = (shown: string, members = '') => `import { loadAsset, Screen } from 'pixterm';
import { loadFont } from 'pixterm/fonts';
interface Unused {
  line: number;
}
export class Play extends Screen {
  keys: number = 0;
  updates = 0;
  handleEvent(event) { if (event.type === 'keydown') this.keys++; }
  update() { this.updates++; window.screenNow = this; }
  render() { this.cli.print(${shown} + ' ' + this.keys + '.', 0, 0, { fg: 'red' }); }
  ${members}
}`;

/** A game under the real dev server and watchers, in which one key has been pressed. */
async function editing(files: Files = {}) {
  const folder = gameInProject({ 'main.ts': main(), 'play.ts': play('"first"'), ...files });
  const server = await serve(folder.root, ['dev'], installedCommand);
  const visited = await visit(server.url);
  await visited.shows(' 0.');
  await visited.page.keyboard.press('a');
  await visited.shows(' 1.');
  const overlay = () =>
    visited.page
      .evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? '')
      .catch(() => 'reloading');
  const colors = async () => (await screenshot(visited.page)).colors();
  return { ...folder, ...server, ...visited, overlay, colors };
}

test('a syntax error and an exception each show an overlay, and their repair resumes the game', async () => {
  const { write, shows, overlay, output } = await editing();
  write('play.ts', play('"second'));
  await expect.poll(overlay).toMatch(/Unterminated string[\s\S]*play\.ts/);
  write('play.ts', play('missing.word'));
  // The line is the source's: the compiled file has lost the interface.
  await expect.poll(overlay).toMatch(/missing is not defined[\s\S]*play\.ts:11/);
  expect(await overlay()).not.toContain('ScreenRunner');
  await expect.poll(output).toMatch(/^11 +> +render/m);
  write('play.ts', play('word').replace(/^/, `import { word } from './word.ts';`));
  await expect.poll(overlay).toMatch(/1 +> import \{ word \} from '.\/word.ts';/);
  expect(await overlay()).not.toContain('__hot');
  write('word.ts', 'export const word = missing;');
  await expect.poll(overlay).toContain('missing is not defined');
  write('word.ts', 'export const word = "mended";');
  await shows('mended 1.');
  expect(await overlay()).toBe('');
});

test('a stack gives the source lines of a file that the last edit did not run again', async () => {
  const { write, overlay } = await editing({
    'word.ts': 'export function word() { return "fine"; }',
    'play.ts': `import { word } from './word.ts';\n${play('word()')}`,
  });
  write('word.ts', 'export function word() { return missing; }');
  await expect.poll(overlay).toMatch(/word \(word\.ts:1:\d+\)\s+at Play\.render \(play\.ts:12:/);
});

test('an error in plain JavaScript shows its line too', async () => {
  const { write, output } = await editing({
    'word.js': 'export function word() { return "fine"; }',
    'play.ts': `import { word } from './word.js';\n${play('word()')}`,
  });
  write('word.js', 'export function word() {\n  return missing;\n}');
  await expect.poll(output).toMatch(/^2 +> +return missing;/m);
});

test('a game that is broken from the start runs once it is mended', async () => {
  const { root, write } = gameInProject({ 'main.ts': main(), 'play.ts': 'class {{' });
  const { page, shows } = await visit((await serve(root, ['dev'], installedCommand)).url);
  await page.waitForSelector('vite-error-overlay', { state: 'attached' });
  write('play.ts', play('"mended"'));
  await shows('mended 0.');
});

test('ten quick saves leave one canvas, one update a frame and one event a key', async () => {
  const { write, shows, page, problems } = await editing();
  for (let save = 1; save <= 10; save++) {
    write('play.ts', play(`"save ${save}"`));
    await frames(page, save % 4);
  }
  await shows('save 10 1.');
  await page.keyboard.press('b');
  await shows('save 10 2.');
  const updates = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const before = window.screenNow.updates;
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    return window.screenNow.updates - before;
  });
  expect(updates).toBeGreaterThan(0);
  expect(updates).toBeLessThanOrEqual(31);
  expect(await page.locator('canvas').count()).toBe(1);
  expect(problems).toEqual([]);
});

test('editors that save by renaming keep the state, and so does an edit of the entry', async () => {
  const { root, write, shows, output, page } = await editing();
  const at = (name: string) => join(root, name);
  for (const word of ['over', 'over again']) {
    write('play.ts.tmp', play(`"${word}"`));
    renameSync(at('play.ts.tmp'), at('play.ts'));
    await shows(`${word} 1.`);
  }

  rmSync(at('play.ts'));
  await shows('Error in play.ts');
  write('play.ts', play('"slowly"'));
  await shows('slowly 1.');

  // After the deletion, since Vite's watcher drops a second removal of a file within 100 ms.
  renameSync(at('play.ts'), at('play.ts~'));
  write('play.ts', play('"aside"'));
  rmSync(at('play.ts~'));
  await shows('aside 1.');

  write('main.ts', main('title: "Edited"'));
  await expect.poll(output).toMatch(/Caught up to .*, because game in main.ts runs only at startup/);
  await shows('aside 1.');
  expect(await page.title()).toBe('Edited');
});

test.each(['map.txt', 'map.level'])(
  '%s, imported with ?raw, is swapped with the state kept',
  async (name) => {
    const { write, shows, output } = await editing({
      [name]: 'cave',
      'play.ts': `import map from './${name}?raw';\n${play('map')}`,
    });
    for (const word of ['wood', 'town']) {
      write(name, word);
      await shows(`${word} 1.`);
    }
    expect(output()).not.toContain('Caught up');
  },
);

test('imported JSON is swapped with the state kept', async () => {
  const { write, shows, output } = await editing({
    'map.json': '{ "name": "cave" }',
    'play.ts': `import map from './map.json';\n${play('map.name')}`,
  });
  for (const word of ['wood', 'town']) {
    write('map.json', `{ "name": "${word}" }`);
    await shows(`${word} 1.`);
  }
  expect(output()).not.toContain('Caught up');
});

test('a load that never ends is mended by editing onEntry', async () => {
  const entry = (wait: string) => play('this.word', `async onEntry() { ${wait} this.word = 'entered'; }`);
  const { write, shows, page } = await editing();
  write('play.ts', entry('window.isStuck = true; await new Promise((resolve) => this.after(0.1, resolve));'));
  await page.waitForFunction('window.isStuck');
  write('play.ts', entry('await this.sleep(0.01);'));
  await shows('entered 1.');
});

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
