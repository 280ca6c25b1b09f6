import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import {
  type Files,
  makeFolder,
  removeFolder,
  writeFiles,
} from '../../../tools/repo/test-support/folders.ts';
import { screenshot } from '../../../tools/repo/test-support/screenshot.ts';
import { connectBrowser } from '../../../tools/repo/test-support/shared-browser.ts';
import { fnt, neFon, pcf, psf2, rom } from './bitmap/retro.fixture.ts';
import { A, bdf, bdfGlyph, png, SAMPLES, sheet } from './samples.fixture.ts';

const own = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const COMMAND = own('dist/tools/command/main.js');
/** How wasm starts in base64, in which it ships inside a script. */
const WASM = 'AGFzbQE';
const O = '### #.# ###';

/** What a game names, and an edit that turns its `A` into a ring. */
const FONTS: [path: string, edit: Files][] = [
  ['tiny.bdf', { 'tiny.bdf': bdf(bdfGlyph(65, '3 3 0 0', 'E0 A0 E0')) }],
  ['é 1/tiny.fnt', { 'é 1/page.png': png(O) }],
  ['gl/tiny.json', { 'gl/tiny.png': png(O) }],
  ['sad/tiny.font', { 'sad/tiny.png': png(sheet({ 65: O }, 256, 16, '.')) }],
  ['tiny', { 'tiny/1/en/65.png': png(O) }],
  ['tiny.png', { 'tiny.png': png(sheet({ 65: O }, 256, 16, '.')) }],
  ['tiny.pcf.gz', { 'tiny.pcf.gz': gzipSync(pcf(O)) }],
  ['tiny.psfu', { 'tiny.psfu': psf2([O], ['A']) }],
  ['tiny.fon', { 'tiny.fon': neFon([fnt([O])]) }],
  ['tiny.hex', { 'tiny.hex': `0041:${'E0A0E0'.padEnd(32, '0')}` }],
  ['tiny.bin', { 'tiny.bin': rom(8, { 65: O }) }],
];

const within = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

function gameWith(files: Files): string {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return folder;
}

const gameWithFonts = () =>
  gameWith({
    ...within('fonts', { ...SAMPLES.bdf, ...SAMPLES.folder, ...SAMPLES.tiles }),
    ...within('fonts', { ...SAMPLES['psf 2'], ...SAMPLES['fon 16'], ...SAMPLES.hex, ...SAMPLES.rom }),
    'fonts/tiny.pcf.gz': gzipSync(pcf(A)),
    ...within('fonts/é 1', SAMPLES['bmfont text']),
    ...within('fonts/gl', SAMPLES.gltext),
    ...within('fonts/sad', SAMPLES['tiles of SadConsole']),
    'fonts/shapes.woff2': readFileSync(own('framework/formats/font/outline/fixtures/shapes.woff2')),
    'main.js': `
      import { Game, Screen } from 'pixterm';
      import { loadFont } from 'pixterm/fonts';
      const game = new Game({ columns: 4, rows: 4 });
      window.show = async (name) => game.setFont(window.shown = await loadFont('fonts/' + name));
      window.hide = () => game.setFont(16);
      window.widthOfI = async () => (await loadFont('fonts/shapes.woff2', { size: 15, hinting: 'full' })).glyph(73).width;
      game.switchScreen(class extends Screen { render() { this.cli.print('A', 0, 0, { fg: '#ff0000' }); } });
      await game.run();`,
  });

let browser: Browser;
beforeAll(async () => {
  browser = await connectBrowser();
});
afterAll(() => browser.close());

async function visit(url: string): Promise<{ page: Page; paths: string[] }> {
  const page = await browser.newPage({ viewport: { width: 64, height: 64 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(90_000);
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  await page.goto(url);
  await page.waitForSelector('canvas[data-renderer]');
  return { page, paths };
}

/** The red ink on the page, whatever its scale, as three rows of three. */
async function letterOn(page: Page): Promise<string> {
  const { at, width, height } = await screenshot(page);
  const points = Array.from({ length: width * height }, (_, index) => [
    index % width,
    Math.floor(index / width),
  ]);
  const ink = points.filter(([x, y]) => at(x, y) === '#ff0000');
  const [xs, ys] = [0, 1].map((axis) => {
    const values = ink.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return [least, (least + most) >> 1, most];
  });
  return ys.map((y) => xs.map((x) => (at(x, y) === '#ff0000' ? '#' : '.')).join('')).join(' ');
}

async function buildAndVisit(folder: string) {
  await promisify(execFile)(process.execPath, [COMMAND, 'build', folder], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const server = await preview({
    configFile: false,
    root: folder,
    appType: 'mpa',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1' },
    logLevel: 'error',
  });
  onTestFinished(() => server.close());
  return visit(`${server.resolvedUrls?.local[0]}dist/index.html`);
}

test('each kind of font in fonts/ loads in the dev server, and follows an edit with no reload', async () => {
  const folder = gameWithFonts();
  const server = execFile(
    process.execPath,
    [COMMAND, 'dev', folder, '--port', `${40_000 + (process.pid % 20_000)}`],
    { env: { ...process.env, NO_COLOR: '1', NODE_ENV: 'development' } },
  );
  onTestFinished(() => void server.kill());
  let output = '';
  for (const stream of [server.stdout, server.stderr]) {
    stream?.on('data', (text) => {
      output += text;
    });
  }
  await expect.poll(() => output, { timeout: 90_000 }).toMatch(/http:\S+\//);
  const { page } = await visit(output.match(/http:\S+\//)?.[0] as string);
  await page.evaluate('window.isSamePage = true');
  for (const [path, edit] of FONTS) {
    await page.evaluate(`show(${JSON.stringify(path)})`);
    await expect.poll(() => letterOn(page), { message: path }).toBe(A);
    writeFiles(folder, within('fonts', edit));
    await expect.poll(() => letterOn(page), { message: path }).toBe(O);
  }
  expect(await page.evaluate('widthOfI()')).toBe(3);
  await page.evaluate("show('shapes.woff2')");
  const name = await page.evaluate('shown.name');
  writeFiles(folder, { 'fonts/shapes.woff2': 'not a font' });
  await expect.poll(() => output).toContain('shapes.woff2, byte 0');
  writeFiles(folder, {
    'fonts/shapes.woff2': readFileSync(own('framework/formats/font/outline/fixtures/pixels.ttf')),
  });
  await expect.poll(() => page.evaluate('shown.name')).not.toBe(name);
  expect(await page.evaluate('window.isSamePage')).toBe(true);
});

test('each kind of font ships in the build, and only an outline font fetches wasm', async () => {
  const folder = gameWithFonts();
  const { page, paths } = await buildAndVisit(folder);
  const fetched = (text: string) =>
    paths.some((path) => path.endsWith('.js') && readFileSync(join(folder, path), 'utf8').includes(text));
  const fetchedReaders = () =>
    ['not a PCF', 'not a PSF', 'not a Windows FON', 'hexadecimal rows', 'do not divide into'].map(fetched);
  await page.evaluate("show('tiny.bdf')");
  expect(fetchedReaders()).not.toContain(true);
  for (const [path] of FONTS) {
    await page.evaluate('hide()');
    await expect.poll(() => letterOn(page)).not.toBe(A);
    await page.evaluate(`show(${JSON.stringify(path)})`);
    await expect.poll(() => letterOn(page), { message: path }).toBe(A);
  }
  expect(fetchedReaders()).not.toContain(false);
  expect(fetched(WASM)).toBe(false);
  expect(await page.evaluate('widthOfI()')).toBe(3);
  expect(fetched(WASM)).toBe(true);
});

test('a game that uses only Terminus ships no font reader and no wasm', async () => {
  const folder = gameWith({
    'main.js': `
      import { BDFFont, Game, Screen } from 'pixterm';
      const game = new Game();
      game.setFont(await BDFFont.getFont(16, { vga: true }));
      game.switchScreen(Screen);
      await game.run();`,
  });
  await buildAndVisit(folder);
  const names = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' });
  const code = names
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'));
  expect(code.some((text) => text.includes(WASM))).toBe(false);
  expect(code.join('').match(/rune_low|xadvance|TXTF|IDAT|wOF2|hb_shape|Terminus has no such face/g)).toEqual(
    ['Terminus has no such face'],
  );
});
