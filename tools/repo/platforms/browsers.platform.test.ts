import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readFolder } from '../../scaffold/read-folder.ts';
import { COMMAND, serve, succeed } from '../test-support/command.ts';
import { makeFolder, removeFolder } from '../test-support/folders.ts';
import { folderAt } from '../test-support/game-folder.ts';
import { installPackage } from '../test-support/installed-package.ts';
import { screenshot } from '../test-support/screenshot.ts';
import { host } from '../test-support/sites.ts';
import { startDesktop } from './desktop.ts';
import { startFirefox } from './firefox.ts';
import { readScreen } from './read-screen.ts';
import { startWebKit } from './webkit.ts';

const scratch = makeFolder();
const game = folderAt(join(scratch, 'ferry'));
let command = '';
afterAll(() => removeFolder(scratch));

const GATHER_PROBLEMS = `<script>
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message ?? event.target.src), true);
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  console.error = (...words) => problems.push(words.join(' '));
</script>`;
const PLACE = `{ ...document.querySelector('canvas[data-renderer]').getBoundingClientRect().toJSON(),
  columns: window.game.width, rows: window.game.height }`;
const TAKES_TEXT = "document.hasFocus() && document.activeElement.inputMode === 'text'";
// Both browsers run WebGL in software here, so the painter is named in the address.
const OPTIONS = "renderer: new URLSearchParams(location.search).get('painter') ?? 'auto', fontSize: 16,";

beforeAll(async () => {
  await succeed(scratch, process.execPath, COMMAND, 'new', 'ferry', '-t', 'adventure', '--no-install');
  command = installPackage(game.root);
  game.edit('index.html', '</head>', `${GATHER_PROBLEMS}</head>`);
  game.edit('src/game.ts', 'new Game({', `new Game({ ${OPTIONS}`);
  game.edit('src/main.ts', 'createGame().run()', '(window.game = createGame()).run()');
  await succeed(game.root, process.execPath, command, 'build');
});

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('in %s', (_, startBrowser) => {
  async function start() {
    // The German layout has dead keys.
    const desktop = await startDesktop('de');
    const browser = await startBrowser(desktop);
    const seen = async (): Promise<string> =>
      readScreen(await screenshot(browser), await browser.evaluate(PLACE)).join('\n');
    const shows = (text: string | RegExp) => expect.poll(seen, { timeout: 60_000 }).toMatch(text);
    const enter = (line: string) =>
      desktop.press(...[...line].map((key) => key.replace(' ', 'space')), 'Return');
    async function takeTheHerring(url: string): Promise<void> {
      await browser.open(url);
      await shows('What does she call you?');
      await desktop.focus('ferry');
      await expect.poll(() => browser.evaluate(TAKES_TEXT)).toBe(true);
      await desktop.press('R', 'e', 'n', 'x', 'BackSpace', 'dead_acute', 'e', 'Left', 'Right', 'e', 'Return');
      await shows('Light the lamp, Renée.');
      await enter('take fish');
      await shows('Moves: 1');
    }
    return { browser, shows, enter, takeTheHerring };
  }

  test('a built game is played with the keyboard, with each painter', async () => {
    const { browser, takeTheHerring } = await start();
    const url = await host(readFolder(join(game.root, 'dist')));
    for (const painter of ['canvas', 'webgl']) {
      await takeTheHerring(`${url}?painter=${painter}`);
      expect(await browser.evaluate("document.querySelector('canvas[data-renderer]').dataset.renderer")).toBe(
        painter,
      );
      // Gruvbox's background and text.
      expect((await screenshot(browser)).colors()).toEqual(expect.arrayContaining(['#282828', '#ebdbb2']));
      expect(await browser.evaluate('window.problems')).toEqual([]);
    }
  });

  test('an edit shows at once, and the game keeps its place', async () => {
    const { browser, shows, enter, takeTheHerring } = await start();
    const { url } = await serve(game.root, ['dev'], command);
    await takeTheHerring(url);
    await browser.evaluate('void (window.isSamePage = true)');
    const file = 'src/screens/adventure.ts';
    const before = game.read(file);
    onTestFinished(() => game.write(file, before));
    game.edit(file, 'Moves: ', 'Turns: ');
    await shows('Turns: 1');
    await enter('drop fish');
    await shows('Turns: 2');
    expect(await browser.evaluate('[window.isSamePage, window.problems]')).toEqual([true, []]);
  });
});
