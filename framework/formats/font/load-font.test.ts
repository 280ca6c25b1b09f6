import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { type Files, makeFolder, removeFolder } from '../../../tools/repo/test-support/folders.ts';
import { fontInfo } from './info.ts';
import { loadFont } from './load-font.ts';
import { BMFONT_TEXT, glyphOf, inkOf, PAGE, SAMPLES, type Sample, utf8 } from './samples.fixture.ts';

function folderOf(files: Files): string {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return folder;
}

async function contentOf(source: Parameters<typeof loadFont>[0]) {
  const font = await loadFont(source);
  const glyphs = font.codePoints().map((code) => [code, font.glyph(code)]);
  return { metrics: font.metrics, glyphs, kerning: font.kerning(65, 86) };
}

test.each<[string, Sample]>(Object.entries(SAMPLES))(
  '%s is found from its content, by path and by URL',
  async (kind, files) => {
    const [main] = Object.keys(files);
    const path = join(folderOf(files), kind === 'folder' ? 'tiny' : main);
    const info = await fontInfo(path);
    const ink = inkOf(glyphOf(await loadFont(pathToFileURL(path)), 'A') as never);
    expect([info.format, ink.split('=').length - 1]).toEqual([kind.split(' ')[0], 6]);
    if (kind === 'folder') return;
    const { [main]: bytes, ...others } = files;
    expect((await fontInfo({ 'misnamed.ttf': bytes, ...others })).format).toBe(info.format);
  },
);

describe.each([
  'bdf',
  'bmfont text',
  'bmfont xml',
  'bmfont json',
  'txtf',
  'gltext',
  'hex',
  'tiles of SadConsole',
] as const)('%s', (kind) => {
  const [[name, bytes]] = Object.entries(SAMPLES[kind]);
  const text = new TextDecoder().decode(bytes);
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');

  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16(text)],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no last line end', text.trimEnd()],
    ['blank lines around it', `\n\n${text}\n\n`],
    ['stray spaces', text.replace(/^.+$/gm, ' \t$&  ')],
    [
      'other letter case',
      text.replace(/(?<![&\w.])[a-z_]{3,}(?![.\w])/gi, (word) =>
        word < 'a' ? word.toLowerCase() : word.toUpperCase(),
      ),
    ],
  ])('saved with %s is the same font', async (_, variant) => {
    const files = { ...SAMPLES[kind], [name]: typeof variant === 'string' ? utf8(variant) : variant };
    expect(await contentOf(files)).toEqual(await contentOf(SAMPLES[kind]));
  });
});

test.each([
  '../page.png',
  '..\\page.png',
  'art/../../page.png',
  '%2e%2e/page.png',
  '.\t./page.png',
  '/page.png',
  'C:\\page.png',
  'file:page.png',
])("the page %s cannot lead outside the font's folder", async (page) => {
  const folder = folderOf({ 'font/a.fnt': BMFONT_TEXT.replace('page.png', page), 'page.png': PAGE });
  await expect(loadFont(join(folder, 'font/a.fnt'))).rejects.toThrow(
    /line 3: .* leads outside the font's folder/,
  );
});

test('a page can lie in a folder below, named with either slash', async () => {
  const folder = folderOf({
    'a.fnt': BMFONT_TEXT.replace('page.png', '.\\art #1\\é.png'),
    'art #1/é.png': PAGE,
  });
  expect((await loadFont(pathToFileURL(join(folder, 'a.fnt')))).codePoints()).toEqual([65, 86]);
});

test('a missing file and an empty folder are named', async () => {
  const folder = folderOf({});
  await expect(loadFont(join(folder, 'a.bdf'))).rejects.toThrow('a.bdf: cannot be read: no such file');
  await expect(loadFont(folder)).rejects.toThrow(`${folder}: this folder has no glyphs`);
});

test('fontInfo tells the media type and the coverage', async () => {
  expect(await fontInfo(SAMPLES['bmfont xml'])).toMatchObject({
    name: 'Tiny Café',
    mediaType: 'application/xml',
    characters: 2,
    coverage: { ascii: { has: 2, of: 95 }, cyrillic: { has: 0, of: 256 } },
    scripts: { Latin: 2 },
  });
});

test('among several files, an empty descriptor is reported, and a read-me is passed over', async () => {
  await expect(loadFont({ ...SAMPLES.tiles, 'a.fnt': utf8('') })).rejects.toThrow(
    'a.fnt, byte 0: the file is empty',
  );
  expect((await fontInfo({ 'README.txt': utf8('Enjoy'), ...SAMPLES.tiles })).format).toBe('tiles');
});
