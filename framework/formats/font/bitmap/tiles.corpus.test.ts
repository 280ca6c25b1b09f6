import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../../tools/repo/test-support/corpus.ts';
import { CP437 } from '../../../font/cp437.ts';
import { loadFont } from '../load-font.ts';
import { drawn, glyphOf } from '../samples.fixture.ts';

const path = (name) => corpusPath('art', `tilesets/${name}`);
const convert = (words, input) => new Uint8Array(execFileSync('convert', words.flat(), { input }));
const edited = (name, words) => convert([path(name), words.split(' ')]);

const ADU = 'adu_dhabi_16x16-magenta.png';
const YUN = 'rogue_yun_16x16-alpha.png';
const TCOD = 'dejavu10x10_gs_tc.png';
const IBM = 'sadconsole/IBM8x16_NoPadding.png';
const EXTENDED = 'sadconsole/IBM8x16_NoPadding_extended.png';

/** The coverage of every tile in turn, as ImageMagick cuts it. */
const crops = (name, size) =>
  edited(
    name,
    `-fill black -opaque magenta -background black -alpha remove -separate -evaluate-sequence max -crop ${size} +repage -depth 8 gray:-`,
  );
const joined = (glyphs) => Uint8Array.from(glyphs.flatMap((glyph) => [...glyph.alpha]));
const coverage = (font) => joined([...CP437].map((char) => glyphOf(font, char)));
const differences = (actual, expected, limit = 0) => {
  expect(actual.length).toBe(expected.length);
  return actual.filter((value, at) => Math.abs(value - expected[at]) > limit).length;
};

/** Each file, the unpadded picture that has its tiles, and their size. */
const FILES = [
  [ADU, ADU, '16x16'],
  [TCOD, TCOD, '10x10'],
  [YUN, YUN, '16x16'],
  ['sadconsole/IBM.font', IBM, '8x16'],
  ['sadconsole/IBM8x16.png', IBM, '8x16'],
  [IBM, IBM, '8x16'],
  [EXTENDED, EXTENDED, '8x16'],
  ['sadconsole/IBM_ext.font', EXTENDED, '8x16'],
];

test('every sheet of the corpus is listed here', () => {
  const names = readdirSync(path(''), { recursive: true }).filter((name) => name.includes('.'));
  expect(names.sort()).toEqual(FILES.map(([name]) => name).sort());
});

test.each(FILES)('%s, with no options, has the tiles that ImageMagick cuts', async (name, plain, size) => {
  const font = await loadFont(path(name));
  const tiles = [];
  while (font.tile(tiles.length)) tiles.push(font.tile(tiles.length));
  expect(`${font.cellWidth}x${font.metrics.lineHeight}`).toBe(size);
  expect(differences(joined(tiles), crops(plain, size))).toBe(0);
  if (name !== TCOD) expect(differences(coverage(font), joined(tiles.slice(0, 256)))).toBe(0);
});

test('a margin and a gap that are given cut the same glyphs as the unpadded sheet has', async () => {
  const font = await loadFont(path('sadconsole/IBM8x16.png'), { margin: 1, gap: 1, layout: 'rows' });
  expect(differences(coverage(font), crops(IBM, '8x16'))).toBe(0);
});

test("tcod's characters are at the numbers of its table, and its quarter blocks fill their own corners", async () => {
  const [font, tiles] = [await loadFont(path(TCOD)), crops(TCOD, '10x10')];
  const numbers = {
    '!': 1,
    '?': 31,
    '@': 32,
    '~': 42,
    '░': 43,
    '┘': 56,
    '↑': 64,
    '╝': 88,
    A: 96,
    Z: 121,
    a: 128,
    z: 153,
  };
  for (const [char, at] of Object.entries(numbers))
    expect(glyphOf(font, char).alpha, char).toEqual(tiles.slice(at * 100, at * 100 + 100));
  const corners = (char) =>
    [0, 9, 90, 99].map((at) => (glyphOf(font, char).alpha[at] > 127 ? '#' : '.')).join('');
  expect([...'▘▝▖▗▀▐▚'].map(corners)).toEqual(['#...', '.#..', '..#.', '...#', '##..', '.#.#', '#..#']);
});

describe.each([
  [ADU, '16x16'],
  [YUN, '16x16'],
  [IBM, '8x16'],
])('%s', (name, size) => {
  const on = (color) => `-fill ${color} -opaque magenta -background ${color} -alpha remove`;

  test('is read by column', async () => {
    const turned = size.split('x').reverse().join('x');
    const [width, height] = size.split('x').map((side) => 16 * Number(side));
    // Transposing the sheet and then each tile moves the tiles, and leaves each upright.
    const strip = edited(
      name,
      `${on('black')} -transpose +repage -crop ${turned} +repage -transpose +repage +append png:-`,
    );
    const sheet = convert(`png:- -crop ${width}x${height / 16} +repage -append png:-`.split(' '), strip);
    expect(differences(coverage(await loadFont(sheet)), crops(name, size))).toBe(0);
  });

  test.each(['teal', 'gray25'])('on %s has ink in the same pixels', async (color) => {
    const inked = (pixels) => pixels.map((value) => Number(value > 0));
    for (const options of [{}, { color: true }]) {
      const font = await loadFont(edited(name, `${on(color)} png:-`), options);
      expect(differences(inked(coverage(font)), inked(crops(name, size)))).toBe(0);
    }
  });

  test.each([
    ['magenta', 92, 'jpg'],
    ['magenta', 75, 'jpg'],
    ['magenta', 85, 'png'],
    ['teal', 85, 'jpg'],
    ['black', 85, 'jpg'],
  ])(
    'on %s, through a JPEG of quality %i and saved as %s, has no speckles',
    async (color, quality, format) => {
      const jpeg = edited(name, `${on(color)} -quality ${quality} jpg:-`);
      const font = await loadFont(format === 'jpg' ? jpeg : convert(['jpg:-', 'png:-'], jpeg));
      const [actual, expected] = [coverage(font), crops(name, size)];
      const speckles = actual.filter((value, at) => value > 64 && expected[at] === 0);
      const holes = actual.filter((value, at) => value < 128 && expected[at] === 255);
      expect(drawn(font, ' ')).toMatch(/^[. ]+$/);
      expect((speckles.length + holes.length) / expected.length).toBeLessThan(0.002);
    },
  );
});

test.each([
  'binary-two-pages/marediv_0.png',
  'json-msdf/Roboto-msdf.png',
  'text-grey-page/anton_latin_0.png',
])('the lone BMFont page %s is refused', async (name) => {
  await expect(loadFont(corpusPath('fonts', `bmfont/${name}`))).rejects.toThrow(
    "load that font's descriptor",
  );
});
