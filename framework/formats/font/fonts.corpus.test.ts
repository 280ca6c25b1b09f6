import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../tools/repo/test-support/corpus.ts';
import type { Font, Glyph } from '../../font/font.ts';
import { fontInfo } from './info.ts';
import { loadFont } from './load-font.ts';
import { A, drawn, glyphOf, PAGE, SAMPLES } from './samples.fixture.ts';
import { WRITERS, type WritableFormat, writeFont } from './write/write-font.ts';

const path = (name: string) => corpusPath('fonts', name);

const FONTS = [
  ...readdirSync(path('bdf')).map((name) => [`bdf/${name}`, 'bdf']),
  ['bmfont/binary-two-pages/marediv.fnt', 'bmfont'],
  ['bmfont/json-msdf/Roboto-msdf.json', 'bmfont'],
  ['bmfont/text-grey-page/anton_latin.fnt', 'bmfont'],
  ['bmfont/text-two-pages/eightbit-atari-regular.fnt', 'bmfont'],
  ['gltext/bitmap_font.json', 'gltext'],
  ['ingenten/pixel_font.png', 'ingenten'],
  ['bitfontier/bitsweet', 'folder'],
  ['variable/AdobeVFPrototype-Subset.otf', 'otf'],
];

/** A glyph's pixels that are more on than off, from the first of them, wherever a format puts its box. */
function shapeOf(glyph: Glyph | undefined): string {
  const { alpha, width } = glyph ?? { alpha: [], width: 0 };
  const points = [...alpha].flatMap((value, at) =>
    value > 127 ? [[at % width, Math.floor(at / width)]] : [],
  );
  return points.map(([x, y]) => `${x - points[0][0]},${y - points[0][1]}`).join(' ');
}

test.each(FONTS)('%s loads as %s, and comes back from every writer', async (name, format) => {
  const info = await fontInfo(path(name));
  expect(info.format).toBe(format);
  const font = info.font as Font;
  const text = String.fromCodePoint(
    ...font
      .codePoints()
      .filter((code) => code > 0x22)
      .slice(0, 48),
  );
  expect(shapeOf(glyphOf(font, text))).not.toBe('');
  for (const target of Object.keys(WRITERS) as WritableFormat[]) {
    const options = {
      tiles: { characters: text, color: true },
      tml: { characters: text.replace(/[ -~]/g, '') },
    }[target as string];
    const write = () => writeFont(font, target, { text });
    if (target === 'tml' && font.cellWidth > 35) {
      expect(() => writeFont(font, target)).toThrow("a tml font's are at most 35");
      continue;
    }
    const back = await loadFont(write(), options);
    for (const char of text)
      expect(shapeOf(glyphOf(back, char)), `${char} in ${target}`).toBe(shapeOf(glyphOf(font, char)));
  }
});

test('AFM has no glyphs to draw', async () => {
  await expect(loadFont(path('afm/Times-Roman.afm'))).rejects.toThrow('an AFM file holds only metrics');
  expect((await fontInfo(path('afm/Times-Roman.afm'))).coverage.ascii.has).toBe(95);
});

test.each(['txt', 'xml', 'json', 'bin'])(
  'small.%s names the page that it lacks, and loads with one',
  async (ending) => {
    const file = path(`bmfont/four-syntaxes/small.${ending}`);
    await expect(loadFont(file)).rejects.toThrow('small_sheet_0.png: cannot be read: no such file');
    const font = await loadFont({ small: readFileSync(file), 'small_sheet_0.png': PAGE });
    expect([font.name, font.kerning(10, 32), font.kerning(32, 10)]).toEqual(['Small Test', -2, 1]);
    expect(font.glyph(32)).toMatchObject({ width: 7, height: 20, left: 4, top: 24 - 17, advance: 9 });
  },
);

describe('the figures that the formats publish', () => {
  test('ingenten', async () => {
    const font = await loadFont(path('ingenten/pixel_font.png'));
    expect([font.codePoints().length, font.metrics.lineHeight, font.metrics.ascent]).toEqual([
      84 + 1,
      13,
      11,
    ]);
    expect([...'Agm&< '].map((char) => glyphOf(font, char))).toMatchObject([
      { width: 5, height: 9, top: 9 },
      { width: 5, height: 11, top: 9 },
      { advance: 8 },
      { advance: 8 },
      { advance: 9 },
      { advance: 5 },
    ]);
  });

  test('bitfontier', async () => {
    const [small, large] = await Promise.all(
      [1, 1.3].map((size) => loadFont(path('bitfontier/bitsweet'), { size })),
    );
    expect([small.cellWidth, small.metrics]).toMatchObject([6, { ascent: 10, descent: 2, capHeight: 9 }]);
    expect([large.cellWidth, large.metrics.lineHeight]).toEqual([8, 16]);
  });
});

test('a glyph of a gltext sheet is the rectangle that ImageMagick cuts from it', async () => {
  const words = [
    path('gltext/bitmap_font.png'),
    ...'-crop 4x8+4+16 -alpha extract -depth 8 gray:-'.split(' '),
  ];
  const font = await loadFont(path('gltext/bitmap_font.json'));
  expect(glyphOf(font, 'A')?.alpha).toEqual(new Uint8Array(execFileSync('convert', words)));
});

test.each(['gif', 'jpeg'])('a gltext sheet can be a %s', async (format) => {
  const words = `png:- -background black -alpha remove -quality 100 ${format}:-`.split(' ');
  const font = await loadFont(SAMPLES.gltext['tiny.json'], {
    sheet: execFileSync('convert', words, { input: PAGE }),
  });
  const glyph = glyphOf(font, 'A') as Glyph;
  expect(shapeOf(glyph)).toBe(shapeOf(glyphOf(await loadFont(SAMPLES.gltext), 'A')));
  if (format === 'gif') expect(drawn(font, 'A')).toBe(A);
});
