import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { readFolder } from '../../scaffold/read-folder.ts';
import { succeed } from '../test-support/command.ts';
import { writeFiles } from '../test-support/folders.ts';
import { connectBrowser } from '../test-support/shared-browser.ts';
import { host } from '../test-support/sites.ts';
import { useRelease } from './release.fixture.ts';

const release = useRelease();
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

// Prints what a game finds in the player's real storage.
const PROBE = `
  import { Game, Preferences, Saves, soundOf } from 'pixterm';
  const game = new Game({ id: 'roguelike', actions: { pack: ['i', 'PadX'], explore: ['e', 'PadY'] } });
  console.log(JSON.stringify({
    themes: [game.cli.theme.name, Preferences.load().themeName],
    volume: soundOf(game).volume,
    bindings: { pack: game.actions.get('pack'), explore: game.actions.get('explore') },
    slots: await new Saves(game).list(),
    save: await new Saves(game).load('descent'),
  }));`;

let game = null;
beforeAll(async () => {
  game = await release.scaffold('hello');
  writeFiles(game.root, { 'probe.js': PROBE, 'src/main.ts': PROBE });
});

test('the files that the release wrote in a terminal open whole, and stay as they are', async () => {
  const home = join(game.root, 'home');
  cpSync(fixture('home'), home, { recursive: true });
  vi.stubEnv('PIXTERM_HOME', home);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(JSON.parse(await succeed(game.root, process.execPath, 'probe.js'))).toEqual({
    themes: ['basic_white', 'basic_white'],
    volume: 0.8,
    bindings: { pack: ['b', 'PadX'], explore: ['e', 'PadY'] },
    slots: [{ slot: 'descent' }],
    save: { ok: true, data: readJson('home/saves/roguelike/descent.json').data },
  });
  expect(readFolder(home)).toEqual(readFolder(fixture('home')));
});

test('what the release stored in a browser opens whole', async () => {
  await game.pixterm('build');
  const url = await host(readFolder(join(game.root, 'dist')));
  const stored = readJson('browser-storage.json');
  const browser = await connectBrowser();
  onTestFinished(() => browser.close());
  const origins = [{ origin: new URL(url).origin, ...stored }];
  const page = await browser.newPage({ storageState: { cookies: [], origins } });
  const printed = new Promise((resolve, reject) => {
    page.on('console', (message) => message.text().startsWith('{') && resolve(JSON.parse(message.text())));
    page.on('pageerror', reject);
  });
  const [found] = await Promise.all([printed, page.goto(url)]);
  expect(found).toEqual({
    themes: ['basic_white', 'basic_white'],
    volume: 0.85,
    bindings: { pack: ['i', 'PadX'], explore: ['o', 'PadY'] },
    slots: [{ slot: 'descent' }],
    save: { ok: true, data: JSON.parse(stored.indexedDB[0].stores[0].records[0].value).data },
  });
});
