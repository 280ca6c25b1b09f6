import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve, succeed } from '../test-support/command.ts';
import { makeFolder, removeFolder } from '../test-support/folders.ts';
import { installPackage } from '../test-support/installed-package.ts';
import { connectBrowser } from '../test-support/shared-browser.ts';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const read = (path) => readFileSync(join(repository, path));

// Between them, these need each wasm file: HarfBuzz, its subsetter, FreeType, and WOFF2 both ways.
const GAME = `
  import { loadFace, loadFont, subsetFont } from 'pixterm/fonts';
  const looks = [
    {}, { antialias: false }, { hinting: 'full' }, { hinting: 'vertical', subpixel: true },
    { bold: true, slant: true }, { stroke: 1.5 },
  ];
  const pictures = [];
  for (const source of ['fonts/serif.woff', await subsetFont('fonts/serif.woff', { text: 'Waffle', format: 'woff2' })]) {
    for (const look of looks) {
      const font = await loadFont(source, { size: 19, ...look });
      for (const placed of font.shape('Waffle')) {
        const { alpha, ...box } = font.glyphById(placed.glyphId, 0.25);
        pictures.push({ ...placed, ...box, alpha: alpha.join() });
      }
    }
  }
  const kerning = (await loadFace('fonts/metrics.afm')).kerning(65, 86);
  console.log(JSON.stringify({ kerning, pictures }));`;

const folder = makeFolder({
  'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
  'src/main.js': GAME,
  'fonts/serif.woff': read('demos/typesetting/fonts/serif.woff'),
  'fonts/metrics.afm': read('framework/formats/font/outline/fixtures/metrics.afm'),
});
const command = installPackage(folder);
const node = (...words) => succeed(folder, process.execPath, ...words);
let browser = null;
let inNode = null;

async function resultAt(url) {
  const page = await browser.newPage();
  const result = new Promise((resolve, reject) => {
    page.on('console', (message) => message.text().startsWith('{') && resolve(JSON.parse(message.text())));
    page.on('pageerror', reject);
  });
  const [printed] = await Promise.all([result, page.goto(url, { waitUntil: 'commit', timeout: 0 })]);
  await page.close();
  return printed;
}

const resultFrom = async (word) => resultAt((await serve(folder, [word], command)).url);

beforeAll(async () => {
  browser = await connectBrowser();
  inNode = JSON.parse(await node('src/main.js'));
});

afterAll(async () => {
  await browser?.close();
  removeFolder(folder);
});

test('the installed package draws outline fonts in plain Node', () => {
  expect(inNode.kerning).toBe(-100);
  // The ffl is one glyph, so each font gives four in each of the six looks.
  const pixels = inNode.pictures.map(({ alpha }) => alpha);
  expect(new Set(pixels.slice(0, 24)).size).toBe(24);
  expect(pixels.slice(24, 28)).toEqual(pixels.slice(0, 4));
});

test('Chromium draws the same pixels from the dev server', async () => {
  expect(await resultFrom('dev')).toEqual(inNode);
});

test('Chromium draws the same pixels from a build', async () => {
  await node(command, 'build');
  expect(await resultFrom('preview')).toEqual(inNode);
});

test('Chromium draws the same pixels from a single file on disk', async () => {
  await node(command, 'build', '--single-file');
  expect(await resultAt(pathToFileURL(join(folder, 'dist/index.html')).href)).toEqual(inNode);
});
