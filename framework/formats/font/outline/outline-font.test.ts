import { describe, expect, test } from 'vitest';
import { code, fixture, inkOf, rowsOf } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { writeSfnt } from './sfnt.ts';
import { withWords } from './write-tables.ts';

const [shapes, cubic, pixels, variable] = await Promise.all(
  ['shapes.ttf', 'shapes.otf', 'pixels.ttf', 'variable.ttf'].map((name) => loadFace(fixture(name))),
);
const draw = async (face, char, options) => (await face.toFont(options)).glyph(code(char));
const firstRow = (glyph) => [...glyph.alpha.subarray(0, glyph.width)];

test('has its size in pixels or in points', async () => {
  const font = await shapes.toFont({ size: 20 });
  expect(font.metrics).toEqual({ ascent: 20, descent: 4, lineHeight: 24, capHeight: 14, xHeight: 10 });
  expect([font.name, font.kerning(code('A'), code('V')), font.glyph(code('?'))]).toEqual([
    'Shapes',
    -2,
    undefined,
  ]);
  expect(font.glyph(code(' '))).toMatchObject({ width: 0, height: 0, advance: 6 });
  expect((await shapes.toFont({ points: 12 })).size).toBe(16);
  expect((await shapes.toFont({ points: 12, dpi: 144 })).size).toBe(24);
  expect(font.atSize(40).glyph(code('I'))).toMatchObject({ left: 5, width: 8, height: 28 });
});

test.each([
  [{ size: 0 }, 'size in pixels is a number from 1 to 1024, not 0'],
  [{ size: Number.NaN }, 'not NaN'],
  [{ size: '16' }, 'not "16"'],
  [{ size: 16, points: 12 }, 'but not both'],
  [{ hinting: 'light' }, 'Known: full, vertical, none'],
  [{ stroke: -1 }, 'stroke is a number from 0'],
])('refuses %j', (options, message) => expect(shapes.toFont(options)).rejects.toThrow(message));

test('covers each pixel by its exact share', async () => {
  // The stem runs from 1.25 to 3.25.
  const stem = await draw(shapes, 'I', { size: 10 });
  expect(stem).toMatchObject({ left: 1, top: 7, width: 3, height: 7 });
  expect(firstRow(stem)).toEqual([191, 255, 64]);
  expect(inkOf(await draw(shapes, 'A', { size: 30 }))).toBeCloseTo((24 * 21) / 2, 0);
  expect(inkOf(await draw(shapes, 'O', { size: 100 })) / ((80 * 80 * 5) / 6)).toBeCloseTo(1, 2);
  expect(inkOf(await draw(cubic, 'O', { size: 100 })) / (Math.PI * 40 * 40)).toBeCloseTo(1, 2);
  expect(inkOf(await draw(shapes, '+', { size: 10 }))).toBe(45);
});

test('one-bit glyphs have no grey, and lose no thin stem', async () => {
  expect(rowsOf(await draw(shapes, 'I', { size: 10, antialias: false }))[0]).toBe('##.');
  expect(rowsOf(await draw(shapes, '|', { size: 10, antialias: false }))).toEqual(Array(7).fill('#'));
});

test('sub-pixel positions move the ink and keep fractions of advances', async () => {
  const font = await shapes.toFont({ size: 10, subpixel: true });
  expect(firstRow(font.glyphById(4, 0.5))).toEqual([64, 255, 191]);
  expect(font.glyphById(4, 0.75)).toMatchObject({ left: 2, width: 2, advance: 4.5 });
  expect(font.shape('IAV').map(({ xAdvance }) => xAdvance)).toEqual([4.5, 7, 8]);
  const whole = await shapes.toFont({ size: 10 });
  expect(whole.glyphById(4, 0.5)).toBe(whole.glyphById(4));
  expect(whole.shape('IAV').map(({ xAdvance }) => xAdvance)).toEqual([5, 7, 8]);
});

test.each([
  ['TrueType', shapes],
  ['PostScript', cubic],
])('bold widens a %s stem and its advance', async (_, face) => {
  const stem = await draw(face, 'I', { size: 40, bold: 2 });
  expect(stem).toMatchObject({ left: 5, width: 10, height: 28, advance: 20 });
  expect(inkOf(stem)).toBe(280);
});

test('slant leans about the baseline', async () => {
  const rows = rowsOf(await draw(shapes, 'i', { size: 10, slant: 45 }));
  expect(rows).toEqual(['....++', '...++.', '..++..', '.++...', '++....']);
});

test('a stroke follows the outer edge, not the contours that overlap inside', async () => {
  const rows = rowsOf(await draw(shapes, '+', { size: 20, stroke: 2 }));
  expect(rows[3]).toBe('......##....##......');
  expect(rows[7]).toBe('#######+....+#######');
  expect(rows[10]).toBe('##................##');
});

test('paints colour layers', async () => {
  const { rgba, width, height } = await draw(shapes, '🚩', { size: 10 });
  const at = (x, y) => [...rgba.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  expect([width, height, at(0, 7), at(1, 7), at(0, 0)[3]]).toEqual([
    10,
    8,
    [255, 0, 0, 255],
    [0, 51, 255, 255],
    0,
  ]);
});

test('paints the moved layers of COLR version 1', async () => {
  const flag = await draw(await loadFace(fixture('painted.ttf')), '🚩', { size: 20 });
  // One stem runs from 2 to 4; the other is widened to run from 3 to 6, and then moved by 7 and up by 2.
  expect([flag.left, ...[0, 4, 14].map((y) => rowsOf(flag)[y])]).toEqual([
    2,
    '##.........',
    '##......###',
    '##.........',
  ]);
  const at = (x, y) => [...flag.rgba.subarray((y * flag.width + x) * 4).subarray(0, 4)];
  // The first stem's gradient ends 10 pixels up, and keeps its last color above that.
  expect([at(0, 4), at(9, 4)]).toEqual([
    [51, 0, 204, 255],
    [255, 0, 0, 255],
  ]);
});

test('a plain glyph of a colour font takes the colour of the text', async () => {
  expect((await draw(shapes, 'A')).rgba).toBeUndefined();
});

describe('a pixel font', () => {
  test('is exact at its own size, which is the default', async () => {
    const font = await pixels.toFont();
    expect([pixels.pixelSize, font.size, font.kerning(code('L'), code('T'))]).toEqual([12, 12, -1]);
    expect(font.metrics).toMatchObject({ ascent: 12, descent: 2, lineHeight: 14 });
    expect(rowsOf(font.glyph(code('A')))).toEqual(['.##.', '#..#', '####', '#..#', '#..#']);
  });

  test('stays crisp at a multiple of it, and in bold', async () => {
    expect(rowsOf(await draw(pixels, 'T', { size: 24 })).slice(1, 3)).toEqual(['######', '..##..']);
    expect(rowsOf(await draw(pixels, 'T', { bold: true })).slice(0, 2)).toEqual(['####', '.##.']);
  });
});

describe('a font whose letters exceed its ascent and descent', () => {
  /** The cell at a size, after the font is given other measures. */
  async function cellOf({ program: { tables } }, { ascent, descent, em = 1000 }, size) {
    const hhea = withWords(tables.get('hhea'), { 4: ascent, 6: -descent });
    const face = await loadFace(writeSfnt(tables, { hhea, head: withWords(tables.get('head'), { 18: em }) }));
    const { metrics } = (await face.toFont()).atSize(size);
    return [metrics.ascent, metrics.descent, metrics.lineHeight];
  }

  test('gets a cell that holds them if it is a pixel font', async () => {
    // The letters are 5 pixels high, and the ascent is 4 pixels.
    expect(await cellOf(pixels, { ascent: 333, descent: 83 }, 12)).toEqual([5, 1, 6]);
    expect(await cellOf(pixels, { ascent: 333, descent: 83 }, 36)).toEqual([15, 3, 18]);
  });

  test('does so too if its squares do not divide its em', async () => {
    expect(await cellOf(pixels, { ascent: 333, descent: 0, em: 8000 }, 96)).toEqual([5, 0, 5]);
  });

  test('keeps the cell of a smooth font, unless that is far too small', async () => {
    // The tallest letter is 800 high.
    expect(await cellOf(shapes, { ascent: 700, descent: 200 }, 20)).toEqual([14, 4, 18]);
    expect(await cellOf(shapes, { ascent: 500, descent: 200 }, 20)).toEqual([18, 4, 22]);
  });
});

test('a font of SVG pictures alone is refused by name, and one with outlines too is drawn', async () => {
  const { tables } = pixels.program;
  const svg = { 'SVG ': new Uint8Array(12) };
  const empty = await loadFace(
    writeSfnt(tables, { ...svg, loca: new Uint8Array(tables.get('loca').length) }),
  );
  await expect(empty.toFont()).rejects.toThrow('its glyphs are only SVG pictures');
  expect(inkOf(await draw(await loadFace(writeSfnt(tables, svg)), 'T'))).toBe(7);
});

describe('hinting', () => {
  test('fits both axes, one or neither', async () => {
    // At 17 pixels this stem runs from 1.7 to 3.4, and is 13.6 high like the O.
    const rows = async (hinting) => new Set(rowsOf(await draw(shapes, 'f', { size: 17, hinting })));
    expect(await rows('none')).toEqual(new Set(['+++', '+#+']));
    expect(await rows('vertical')).toEqual(new Set(['+#+']));
    expect([...(await rows('full'))]).toEqual([expect.stringMatching(/^#\W$/)]);
  });

  test('reaches a ligature, which has no character', async () => {
    const font = await shapes.toFont({ size: 15, hinting: 'full', antialias: false });
    const [{ glyphId, xAdvance }] = font.shape('fi');
    expect(rowsOf(font.glyphById(glyphId)).at(-1)).toMatch(/^#+\.+#+$/);
    expect(font.glyphById(glyphId).advance).toBe(xAdvance);
  });

  test('goes together with sub-pixel positions, bold and variations', async () => {
    const moved = (await shapes.toFont({ size: 15, hinting: 'vertical', subpixel: true })).glyphById(4, 0.5);
    expect([moved.left, moved.advance, rowsOf(moved).at(-1)]).toEqual([2, 6.75, '+##+']);
    expect(new Set(rowsOf(await draw(shapes, 'I', { size: 15, hinting: 'full', bold: true })))).toEqual(
      new Set(['####']),
    );
    const heavy = await draw(variable, 'I', { size: 15, hinting: 'full', variations: { wght: 800 } });
    expect(inkOf(heavy)).toBeCloseTo(6 * 10.5, 0);
  });

  test('still works in a font that later ones pushed out of FreeType', async () => {
    const options = { size: 15, hinting: 'full' };
    const first = await shapes.toFont(options);
    for (let count = 0; count < 12; count++) await (await loadFace(fixture('pixels.ttf'))).toFont(options);
    expect(rowsOf(first.glyph(code('I')))[0]).toBe('###');
  });
});

test('the cache keeps recent glyphs within its bound', async () => {
  // Each of these takes between 5,600 and 7,000 bytes.
  const font = await shapes.toFont({ size: 100, cacheBytes: 14_000 });
  const glyph = (char) => font.glyph(code(char));
  const [a, v] = [glyph('A'), glyph('V')];
  expect(glyph('A')).toBe(a);
  glyph('O');
  expect(glyph('A')).toBe(a);
  expect(glyph('V')).not.toBe(v);
  expect(glyph('V')).toEqual(v);
});
