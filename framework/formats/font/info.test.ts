import { describe, expect, test } from 'vitest';
import { drawCharacter } from '../../raster/typeface.ts';
import { pcf } from './bitmap/retro.fixture.ts';
import { fontInfo } from './info.ts';
import { loadFont } from './load-font.ts';
import { A, BMFONT_TEXT, bdf, bdfGlyph, drawing, PAGE, SAMPLES, utf8 } from './samples.fixture.ts';

const bmfont = (text: string) => ({ 'a.fnt': utf8(text), 'page.png': PAGE });

describe('properties', () => {
  const INFO = {
    face: 'Tiny Café',
    size: -4,
    bold: true,
    italic: false,
    unicode: true,
    stretchH: 100,
    smooth: false,
  };
  const MORE = { aa: 1, padding: [1, 2, 3, 4], spacing: [-1, 2], outline: 0 };

  test("BMFont's info has the same types in text, JSON and binary", async () => {
    const fields = Object.entries({ ...INFO, ...MORE }).map(
      ([key, value]) => `${key}="${typeof value === 'boolean' ? Number(value) : value}"`,
    );
    const json = {
      ...JSON.parse(`${Buffer.from(SAMPLES['bmfont json']['tiny.fnt'])}`),
      info: { ...INFO, ...MORE },
    };
    const binary = SAMPLES['bmfont binary']['tiny.fnt'].slice();
    binary.set([0xfc, 0xff, 0x50, 0, 100, 0, 1, 1, 2, 3, 4, 0xff, 2, 0], 9);
    const sources = [
      bmfont(BMFONT_TEXT.replace(/.*/, `info ${fields.join(' ')}`)),
      bmfont(JSON.stringify(json)),
    ];
    for (const source of sources) expect((await fontInfo(source)).properties).toEqual({ ...INFO, ...MORE });
    expect((await fontInfo({ 'a.fnt': binary, 'page.png': PAGE })).properties).toEqual({
      ...INFO,
      ...MORE,
      charset: 'ansi',
    });
  });

  test('a field that makes no sense is left out', async () => {
    expect(
      (await fontInfo(bmfont(BMFONT_TEXT.replace('size=4', 'size=big padding=1,x')))).properties,
    ).toEqual({
      face: 'Tiny Café',
      unicode: true,
    });
  });

  test("BDF's are texts or numbers, as the file quotes them", async () => {
    const { properties } = await fontInfo(
      utf8(bdf(bdfGlyph(65), 'COPYRIGHT "A ""B"""\nCHARSET_ENCODING "1"')),
    );
    expect(properties).toEqual({
      FONT: 'tiny',
      FONT_ASCENT: 3,
      FONT_DESCENT: 1,
      COPYRIGHT: 'A "B"',
      CHARSET_ENCODING: '1',
    });
  });
});

test.each([
  [
    'BDF',
    utf8(bdf(bdfGlyph(65) + bdfGlyph(200, '3 3 -1 -2') + bdfGlyph(32, '0 0 9 9', ''))),
    {},
    [-1, -2, 3, 3],
  ],
  ['BMFont', SAMPLES['bmfont text'], {}, [-1, -1, 3, 3]],
  ['scaled PCF', pcf(A), { scale: 2 }, [2, -2, 8, 4]],
  ['PSF', SAMPLES['psf 1'], {}, [0, -1, 8, 3]],
  ['glyph folder', SAMPLES.folder, { size: 2 }, [0, 0, 6, 6]],
])('the bounds of a %s hold every picture', async (_, source, options, [xMin, yMin, xMax, yMax]) => {
  expect((await fontInfo(source, options)).bounds).toEqual({ xMin, yMin, xMax, yMax });
});

describe('a cell holds the ASCII ink', () => {
  const zero = (glyphs: string) =>
    utf8(bdf(glyphs).replace('ASCENT 3', 'ASCENT 0').replace('DESCENT 1', 'DESCENT 0'));

  test.each([
    ['a BDF with no ascent', zero(bdfGlyph(65)), [3, 0, 3]],
    ['a BDF with a deep letter', utf8(bdf(bdfGlyph(65, '3 3 0 -2'))), [3, 2, 5]],
    ['a PCF', pcf(A, { ascent: 0 }), [2, 1, 3]],
    [
      'a BMFont with no line',
      bmfont(BMFONT_TEXT.replace('lineHeight=4 base=3', 'lineHeight=0 base=0')),
      [0, 4, 4],
    ],
    [
      'a BMFont, whose lines keep their spacing',
      bmfont(BMFONT_TEXT.replace('yoffset=0', 'yoffset=-2')),
      [5, 1, 4],
    ],
  ])('of %s', async (_, source, [ascent, descent, lineHeight]) => {
    const normal = await loadFont(source);
    expect(normal.metrics).toMatchObject({ ascent, descent, lineHeight });
    const cell = drawing(drawCharacter({ normal }, 'A', 1, 0) as never);
    expect(cell?.split('#').length).toBe(A.split('#').length);
  });

  test('but does not grow for blank rows or for accents', async () => {
    const font = await loadFont(
      utf8(bdf(bdfGlyph(65, '3 7 0 -2', '00 00 40 E0 A0 00 00') + bdfGlyph(0xc5, '3 3 0 4'))),
    );
    expect(font.metrics).toMatchObject({ ascent: 3, descent: 1 });
  });

  test('or, with no ASCII and no height, every glyph', async () => {
    expect((await loadFont(zero(bdfGlyph(0x6f22, '3 3 0 -1')))).metrics).toMatchObject({
      ascent: 2,
      descent: 1,
    });
  });
});
