import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';
import { afterAll, expect, test } from 'vitest';
import { fnt, neFon } from '../../../framework/formats/font/bitmap/retro.fixture.ts';
import { fontInfo } from '../../../framework/formats/font/info.ts';
import { loadFont } from '../../../framework/formats/font/load-font.ts';
import { A, bdf, bdfGlyph, drawn, SAMPLES } from '../../../framework/formats/font/samples.fixture.ts';
import { decodePng } from '../../../framework/formats/image/png.ts';
import { makeFolder, removeFolder, writeFiles } from '../../repo/test-support/folders.ts';

const own = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const folder = makeFolder({
  ...SAMPLES['bmfont text'],
  'é b.bdf': bdf(bdfGlyph(65, '1 1 0 0', '80') + bdfGlyph(66), 'FAMILY_NAME "\x1b[2JOdd"'),
  'cut.bdf': bdf().slice(0, -20),
  'words.txt': Buffer.from('\ufeffA\r\n', 'utf16le'),
  'installed/shapes.ttf': readFileSync(own('framework/formats/font/outline/fixtures/shapes.ttf')),
  'listed.ttf': readFileSync(own('framework/formats/font/outline/fixtures/listed.ttf')),
  'pixels.ttf': readFileSync(own('framework/formats/font/outline/fixtures/pixels.ttf')),
});
afterAll(() => removeFolder(folder));

const run = (...words: string[]) =>
  spawnSync(process.execPath, [own('dist/tools/command/main.js'), 'font', ...words], {
    cwd: folder,
    encoding: 'utf8',
  });
const load = (name: string) => loadFont(join(folder, name));

test("info tells the format and the coverage, and a font's name cannot steer the terminal", () => {
  const { stdout } = run('info', 'é b.bdf');
  expect(stdout).toMatch(
    /Format +bdf\nMedia type +application\/x-font-bdf\nName +\ufffd\[2JOdd\nCell +4x4\n/,
  );
  expect(stdout).toContain('ascii 2/95');
  expect(JSON.parse(run('info', 'installed/shapes.ttf', '--json').stdout)).toMatchObject({
    version: 1,
    mediaType: 'font/ttf',
    face: { unitsPerEm: 1000 },
  });
});

test("info tells an outline font's makers, bounds and features, and shows its text as text", () => {
  const lines = run('info', 'listed.ttf').stdout.split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'Designer    Drawer https://example.com/drawer',
      'Sample      A [2J \ufffdV',
      'Bounds      xMin 0, yMin 0, xMax 1000, yMax 900',
      'Features    kern, liga',
      'Shaping     DFLT, Deva (dev2), Latn (latn)',
      'Languages   ro (ROM), tr (TRK)',
      'Selectors   U+FE00 2, U+E0100 1',
    ]),
  );
  const json = run('info', 'listed.ttf', '--json').stdout;
  expect(json).not.toMatch(/[^ -~\n]/);
  expect(JSON.parse(json).face).toMatchObject({
    names: { sampleText: 'A [2J \u202eV' },
    largestGlyph: { width: 1000, height: 900 },
  });
});

test('info lists the sizes, the properties and the bounds of a FON file, and --size chooses', () => {
  writeFiles(folder, { 'two.fon': neFon([fnt(['# #']), fnt(['## ## ## ##'])]) });
  const { stdout } = run('info', 'two.fon', '--size', '4');
  for (const line of [
    /Sizes +2, 4; choose/,
    /Properties .*copyright © Nobody/,
    /Bounds +xMin 0, yMin -1, xMax 2, yMax 3/,
    /Cell +2x4/,
  ])
    expect(stdout).toMatch(line);
});

test('preview draws in the terminal, or to a PNG', () => {
  expect(run('preview', 'tiny.fnt', '--text', 'A').stdout.trim().split(/\s+/)).toEqual(['▄█▄', '▀', '▀']);
  run('preview', 'tiny.fnt', 'preview.png', '--text', 'A', '--scale', '10');
  expect(decodePng(readFileSync(join(folder, 'preview.png')), 'preview')).toMatchObject({
    width: 34,
    height: 44,
  });
});

test.each([
  ['out/a.bdf', 'bdf'],
  ['out/b.fnt', 'bmfont'],
  ['out/c.txtf', 'txtf'],
  ['out/d.font', 'tml'],
  ['out/e.json', 'gltext'],
  ['out/f.png', 'tiles'],
  ['out/g/', 'folder'],
])('convert writes %s as %s', async (output, format) => {
  expect(run('convert', 'installed/shapes.ttf', output).status).toBe(0);
  const info = await fontInfo(join(folder, output));
  expect([info.format, info.font && drawn(info.font, 'I')]).toEqual([format, expect.stringContaining('#')]);
});

test('no file is overwritten without --force, nor is any written if one is in the way', () => {
  const before = readdirSync(folder);
  const { status, stderr } = run('convert', 'é b.bdf', 'page.fnt');
  expect([status, stderr]).toEqual([1, 'pixterm: page.png: already exists. Add --force to overwrite it.\n']);
  expect(readdirSync(folder)).toEqual(before);
  expect(run('preview', 'tiny.fnt', 'page.png').status).toBe(1);
  expect(run('convert', 'tiny.fnt', 'twice.bdf').status).toBe(0);
  expect(run('convert', 'tiny.fnt', 'twice.bdf', '--force').status).toBe(0);
});

test("--force replaces a folder's glyphs, and leaves its other files", async () => {
  expect(run('convert', 'tiny.fnt', 'again/', '--text', 'V').status).toBe(0);
  writeFileSync(join(folder, 'again/1/common/notes.txt'), 'mine');
  expect(run('convert', 'tiny.fnt', 'again/', '--text', 'A').stderr).toContain('Add --force');
  expect(run('convert', 'tiny.fnt', 'again/', '--text', 'A', '--force').status).toBe(0);
  expect((await load('again')).codePoints()).toEqual([65]);
  expect(readdirSync(join(folder, 'again/1/common')).sort()).toEqual(['65.png', 'notes.txt']);
});

test('the image of an output never replaces the font that is read', () => {
  expect(run('convert', 'tiny.fnt', 'walls.png').status).toBe(0);
  const sheet = readFileSync(join(folder, 'walls.png'));
  for (const words of [
    ['convert', 'walls.png', 'walls.fnt'],
    ['atlas', './walls.png', 'walls.json'],
  ])
    expect(run(...words, '--force').stderr).toContain('would replace this font');
  expect(readFileSync(join(folder, 'walls.png'))).toEqual(sheet);
});

test('a flag that cannot change outlines is refused, and a subset says what it loses', () => {
  const shapes = 'installed/shapes.ttf';
  expect(run('convert', shapes, 'b.ttf', '--bold').stderr).toContain('--bold does nothing when outlines');
  expect(run('merge', shapes, shapes, 'b.ttf', '--index', '0').stderr).toContain('--index does nothing');
  expect(run('subset', shapes, 'b.ttf', '--text', 'A').stderr).toContain('its colours are lost');
});

test('atlas packs the characters of a file', async () => {
  expect(run('atlas', 'tiny.fnt', 'atlas.png', '--text-file', 'words.txt').stdout).toMatch(
    /atlas.json.*atlas.png/s,
  );
  const font = await load('atlas.json');
  expect([font.codePoints(), drawn(font, 'A')]).toEqual([[65], A]);
});

test('subset keeps the chosen characters of an outline font', async () => {
  run('subset', 'installed/shapes.ttf', 'few.woff2', '--text', 'I');
  expect(await fontInfo(join(folder, 'few.woff2'))).toMatchObject({ format: 'woff2', characters: 1 });
});

test('subset keeps glyphs by id', async () => {
  run('subset', 'installed/shapes.ttf', 'ids.ttf', '--glyphs', '2-4,8', '--glyphs', '10');
  const { face } = await fontInfo(join(folder, 'ids.ttf'));
  expect([face?.codePoints(), face?.glyphIdByName('f_i')]).toEqual([[65, 73, 86, 124], 8]);
});

test('merge takes each character from the first font that has it, and says what is lost', async () => {
  const { stderr } = run('merge', 'tiny.fnt', 'é b.bdf', 'merged.bdf');
  expect(stderr).toMatch(/é b.bdf: 1 of its glyphs.*cannot hold the font's kerning/s);
  const font = await load('merged.bdf');
  expect([font.codePoints(), drawn(font, 'A')]).toEqual([[65, 66, 86], A]);
  expect(run('merge', 'installed/shapes.ttf', 'pixels.ttf', 'merged.ttf')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: pixels.ttf'),
  });
});

test('find lists fonts, and fails for a family that is not there', () => {
  expect(run('find', '--folder', 'installed').stdout).toContain('shapes.ttf');
  expect(run('find', 'Nowhere', '--folder', 'installed').status).toBe(1);
});

test.each([
  ['info cut.bdf', 1, 'cut.bdf, line 16: the file is cut off'],
  ['convert tiny.fnt a.xyz', 1, 'a.xyz: the name does not tell the format'],
  ['convert tiny.fnt a.ttf', 1, 'tiny.fnt'],
  ['convert tiny.fnt', 2, 'name the output'],
  ['subset tiny.fnt a.bdf', 2, 'choose the characters'],
  ['subset pixels.ttf a.bdf --glyphs 2', 1, '--glyphs needs a .ttf'],
  ['subset pixels.ttf a.ttf --glyphs 4-2', 2, 'rising ranges'],
  ['preview tiny.fnt --scale 1.5', 2, 'whole number'],
])('%s fails without a stack trace', (line, code, message) => {
  const { status, stderr } = run(...line.split(' '));
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a tile sheet's margin, layout and key are flags", async () => {
  // Inside the margin are two tiles each way, of one pixel. Only the top right one is not the key.
  const data = Uint8Array.from({ length: 4 * 4 * 3 }, (_, at) =>
    at % 3 === 1 || Math.floor(at / 3) === 6 ? 255 : 0,
  );
  writeFileSync(join(folder, 'sheet.png'), encode({ width: 4, height: 4, channels: 3, data }));
  const flags = '--tile 1x1 --characters ABCD --margin 1 --layout columns --key #00ff00'.split(' ');
  expect(run('convert', 'sheet.png', 'sheet.bdf', ...flags).stderr).toBe('');
  const font = await load('sheet.bdf');
  expect([...'ABCD'].filter((char) => font.glyph(char.charCodeAt(0))?.alpha.some(Boolean))).toEqual(['C']);
});
