import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { COMMAND, succeed } from '../repo/test-support/command.ts';
import { makeFolder, removeFolder } from '../repo/test-support/folders.ts';
import { folderAt, gameFolder } from '../repo/test-support/game-folder.ts';
import { pretendGpu } from '../repo/test-support/pretend-gpu.ts';
import { screenshot } from '../repo/test-support/screenshot.ts';
import { connectBrowser } from '../repo/test-support/shared-browser.ts';
import { host, useVisitor } from '../repo/test-support/sites.ts';
import { ownPackage } from '../vite/own-package.ts';

const visit = useVisitor();
const TITLE = '</title></script><!-- "é" $& <script>';
const GPUS = { canvas: 'llvmpipe', webgl: 'Some Graphics Card' };

// It takes a file in each way that a game can, and its font needs wasm.
const GAME = `
import { Game, loadAsset, Preferences, Saves, Screen } from 'pixterm';
import { loadFont } from 'pixterm/fonts';
import { drawTextSprites } from 'pixterm/text';
import imported from './imported.txt?url';
import './style.css';
class Play extends Screen {
  lines = [];
  async onEntry() {
    const missing = location.protocol === 'file:' && await loadAsset('assets/gone.txt').catch((error) => error.message);
    const files = ['assets/50% café #1.txt', 'public.txt', imported, new URL('./imported.txt', import.meta.url)];
    const texts = await Promise.all(files.map(async (file) => (await loadAsset(file)).text));
    this.font = await loadFont('fonts/sans.woff', { size: 40 }).catch((error) => void texts.push(error.message));
    this.lines.push(texts.join(' '), String(missing), (await import('./later.js')).word, 'ready');
  }
  async handleEvent(event) {
    if (event.type !== 'keydown') return;
    const preferences = Preferences.load();
    const before = preferences.get('visits', 0);
    preferences.set('visits', before + 1);
    const saved = await new Saves(game).save('one', 1);
    this.lines.push('visits ' + before + ', preferences ' + preferences.save() + ', save ' + saved.ok);
  }
  render() {
    this.lines.forEach((line, y) => this.cli.print(line, 0, y, { fg: 'green' }));
    if (this.font) drawTextSprites(game, 'Hello', 2, 10, { font: this.font, fg: '#ff00ff' });
  }
}
const game = (window.game = new Game({ title: ${JSON.stringify(TITLE)}, theme: 'mine', columns: 100, rows: 20 }));
game.switchScreen(Play);
await game.run();`;

const FILES = {
  'main.js': GAME,
  'later.js': 'export const word = "later";',
  'imported.txt': 'imported',
  'style.css': 'body { --styled: yes; background-image: url(/paper.svg); }',
  'public/paper.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'public/public.txt': 'public',
  'assets/50% café #1.txt': 'asset',
  'fonts/sans.woff': readFileSync(join(ownPackage().folder, 'demos/typesetting/fonts/sans.woff')),
  'fonts/LICENSE.txt': 'The font is free --> <script>throw 1</script>',
  'themes/mine.json': JSON.stringify({
    name: 'mine',
    foreground: '#ffffff',
    background: '#102030',
    palette: Array(16).fill('#00aa00'),
  }),
};
const project = folderAt(makeFolder(FILES));
const build = (...flags: string[]) => succeed(project.root, process.execPath, COMMAND, 'build', ...flags);
afterAll(() => removeFolder(project.root));

async function expectWholeGame({ page, shows, problems }) {
  await shows('asset public imported imported\n');
  await shows('later\nready');
  await expect
    .poll(async () => (await screenshot(page)).colors())
    .toEqual(expect.arrayContaining(['#00aa00', '#102030', '#ff00ff']));
  expect(await page.title()).toBe(TITLE);
  expect(await page.evaluate('getComputedStyle(document.body).getPropertyValue("--styled")')).toBe('yes');
  expect(problems).toEqual([]);
}

describe('the zip', () => {
  let files: Map<string, Uint8Array>;
  let printed = '';
  beforeAll(async () => {
    await build('--zip');
    printed = await build('--zip');
    const name = readdirSync(join(project.root, 'dist')).find((each) => each.endsWith('.zip'));
    files = new Map(Object.entries(unzipSync(readFileSync(join(project.root, 'dist', name)))));
  });

  test('has index.html at its top, the licences and no earlier zip, and its size is printed', () => {
    const text = (name: string) => Buffer.from(files.get(name)).toString();
    expect(text('index.html')).toContain('src="./code/');
    expect(text('licenses/fonts.txt')).toMatch(/Terminus[\s\S]*SIL OPEN FONT LICENSE[\s\S]*The font is free/);
    expect(text('licenses/code.md')).toContain('## pixi.js');
    expect(text('licenses/pixterm.txt')).toMatch(
      /= pixterm =[\s\S]*= harfbuzz =[\s\S]*= harfbuzzjs =[\s\S]*FreeType Team/,
    );
    expect([...files.keys()].filter((name) => name.endsWith('.zip'))).toEqual([]);
    expect(printed).toMatch(new RegExp(`${files.size} files, [\\d.]+ MB \\([\\d.]+ [kM]B gzipped\\)`));
  });

  test.each(Object.keys(GPUS))(
    'plays from a nested folder under a strict Content-Security-Policy, with the %s painter',
    async (renderer) => {
      const url = await host(files, { 'content-security-policy': "script-src 'self' 'wasm-unsafe-eval'" });
      const visited = await visit(url, (page) => pretendGpu(page, GPUS[renderer]));
      await expectWholeGame(visited);
      expect(await visited.page.getAttribute('canvas', 'data-renderer')).toBe(renderer);
    },
  );

  test.each(Object.keys(GPUS))(
    "draws under script-src 'self' alone with the %s painter",
    async (renderer) => {
      const url = await host(files, { 'content-security-policy': "script-src 'self'" });
      const { page, shows } = await visit(url, (each) => pretendGpu(each, GPUS[renderer]));
      await shows('ready');
      await expect.poll(async () => (await screenshot(page)).colors()).toEqual(['#00aa00', '#102030']);
      expect(await page.getAttribute('canvas', 'data-renderer')).toBe(renderer);
    },
  );

  const refuse = '() { throw new DOMException("Refused", "SecurityError"); }';
  test.each([
    ['nothing is wrong', '', 'preferences true, save true'],
    [
      'storage cannot be reached',
      `for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get${refuse} });`,
      'preferences false, save false',
    ],
    ['setItem throws', `Storage.prototype.setItem = function${refuse}`, 'preferences false, save true'],
    [
      'the stored JSON is broken',
      `localStorage.setItem('pixterm:preferences', '{"visits": 7');`,
      'preferences true, save true',
    ],
    [
      'the APIs of a secure context are missing',
      `for (const name of ['getGamepads', 'clipboard', 'locks', 'storage']) delete Navigator.prototype[name];
      for (const name of ['randomUUID', 'subtle']) delete Crypto.prototype[name];`,
      'preferences true, save true',
    ],
  ])('starts when %s, and can tell whether it saved', async (_, script, outcome) => {
    const { page, shows, problems } = await visit(await host(files), (each) =>
      each.addInitScript(script || ';'),
    );
    await shows('ready');
    await page.keyboard.press('a');
    await shows(`visits 0, ${outcome}`);
    const stored = await page.evaluate('try { Object.values(localStorage).join() } catch { "" }');
    expect(stored.includes('{"visits": 7')).toBe(script.includes('visits'));
    expect(problems).toEqual([]);
  });
});

test('a built folder that is opened from file:// says what to do instead', async () => {
  await build();
  const browser = await connectBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(project.root, 'dist/index.html')).href);
  await expect.poll(() => page.innerText('body')).toMatch(/npm run preview.*--single-file/);
});

test('the single file plays from file://, wasm and assets too, and asks for nothing else', async () => {
  expect(await build('--single-file')).toMatch(/index\.html: [\d.]+ MB/);
  expect(readdirSync(join(project.root, 'dist'))).toEqual(['index.html']);
  const html = project.read('dist/index.html');
  expect(html).toContain('SIL OPEN FONT LICENSE');
  const elsewhere = gameFolder({ 'my game #1.html': html });
  rmSync(join(project.root, 'dist'), { recursive: true });
  const requests: string[] = [];
  const url = pathToFileURL(join(elsewhere.root, 'my game #1.html')).href;
  const visited = await visit(url, (page) => page.on('request', (request) => requests.push(request.url())));
  await expectWholeGame(visited);
  await visited.shows('assets/gone.txt: cannot be read: no such file');
  await visited.page.keyboard.press('a');
  await visited.shows('visits 0, preferences true, save true');
  expect(requests.filter((request) => !request.startsWith('data:'))).toEqual([url]);
});
