import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { encodePng } from '../../../raster/encode-png.ts';
import { loadFont } from '../load-font.ts';
import type { LoadFontOptions } from '../read-font.ts';
import { A, BMFONT_TEXT, drawing, drawn, glyphOf, PAGE, png, SAMPLES, utf8 } from '../samples.fixture.ts';

const load = (text: string, page = PAGE, options?: LoadFontOptions) =>
  loadFont({ 'a.fnt': utf8(text), 'page.png': page }, options);
const withCommon = (fields: string) => BMFONT_TEXT.replace('pages=1', fields);

test.each(['text', 'xml', 'json', 'binary'] as const)('the %s syntax', async (syntax) => {
  const font = await loadFont(SAMPLES[`bmfont ${syntax}`]);
  expect([font.name, font.codePoints(), drawn(font, 'A'), drawn(font, 'V')]).toEqual([
    'Tiny Café',
    [65, 86],
    A,
    '#.# #.# .#.',
  ]);
  expect(font.metrics).toMatchObject({ ascent: 3, descent: 1, lineHeight: 4 });
  expect(glyphOf(font, 'V')).toMatchObject({ left: -1, top: 2, advance: 3 });
  expect([font.kerning(65, 86), font.kerning(86, 65)]).toEqual([-1, 0]);
});

test('pages go by their ids, not by their order', async () => {
  const text = BMFONT_TEXT.replace('page id=0', 'page id=1 file="art\\b.png"\npage id=0').replace(
    '3 page=0',
    '3 page=1',
  );
  const font = await loadFont({
    'a.fnt': utf8(text),
    'page.png': PAGE,
    'art/b.png': png('...### ...#.. ...#..'),
  });
  expect([drawn(font, 'A'), drawn(font, 'V')]).toEqual([A, '### #.. #..']);
});

test.each([
  ['letter="""', BMFONT_TEXT.replace('id=65', 'id=65 letter="""')],
  ['wrong counts and unknown keys', BMFONT_TEXT.replace('count=2', 'count=0 mood=fine')],
  ['chnl=0', BMFONT_TEXT.replaceAll('chnl=15', 'chnl=0')],
  ['a negative size', BMFONT_TEXT.replace('size=4', 'size=-32')],
  ['a wrong scaleW', BMFONT_TEXT.replace('scaleW=6', 'scaleW=512')],
  ['kerning of absent glyphs', `${BMFONT_TEXT}kerning first=1 second=2 amount=3`],
  ['unicode=0 with no charset', BMFONT_TEXT.replace('unicode=1', 'unicode=0 charset=""')],
])('%s changes nothing', async (_, text) => {
  const font = await load(text);
  expect([drawn(font, 'A'), font.codePoints(), font.metrics.lineHeight]).toEqual([A, [65, 86], 4]);
});

test('id -1 is the glyph for missing characters', async () => {
  for (const id of [-1, 0xffffffff]) {
    const font = await load(BMFONT_TEXT.replace('id=65', `id=${id}`));
    expect([drawing(font.defaultGlyph), font.codePoints()]).toEqual([A, [86]]);
  }
});

test('with unicode=0 the ids belong to the charset', async () => {
  const text = BMFONT_TEXT.replace('unicode=1', 'unicode=0 charset="RUSSIAN"').replaceAll('=65', '=224');
  const font = await load(text);
  expect([drawn(font, 'а'), font.kerning(0x430, 86)]).toEqual([A, -1]);
});

describe('where a page keeps its shapes', () => {
  test.each([
    ['black with the shape in alpha', png('.k. kkk k.k'), 'alphaChnl=1 redChnl=0'],
    ['white on opaque black', png('k#k ### #k#'), 'alphaChnl=0'],
    [
      'eight-bit grey',
      encode({
        width: 3,
        height: 3,
        channels: 1,
        data: Uint8Array.of(0, 255, 0, 255, 255, 255, 255, 0, 255),
      }),
      '',
    ],
    ['an outline in alpha, the glyph in colour', png('k#k. ###k #k#.'), 'alphaChnl=1 redChnl=0'],
  ])('%s', async (_, page, fields) => {
    const glyph = glyphOf(await load(withCommon(fields), page), 'A');
    expect([drawing(glyph), glyph?.rgba]).toEqual([A, undefined]);
  });

  test('packed glyphs overlap, each in its channel, even where alpha is 0', async () => {
    const page = encodePng({ width: 2, height: 1, rgba: Uint8Array.of(10, 20, 30, 0, 50, 60, 70, 80) });
    const chars = [1, 2, 4, 8].map(
      (chnl) => `char id=${64 + chnl} x=0 y=0 width=2 height=1 xadvance=2 chnl=${chnl}\n`,
    );
    const font = await load(withCommon('packed=1').split('chars')[0] + chars.join(''), page);
    expect([...'ABDH'].map((char) => `${glyphOf(font, char)?.alpha}`)).toEqual([
      '30,70',
      '20,60',
      '10,50',
      '0,80',
    ]);
  });

  test('where a channel holds glyph and outline, the glyph is its upper half', async () => {
    const page = encodePng({
      width: 3,
      height: 1,
      rgba: Uint8Array.from([0, 127, 255].flatMap((a) => [255, 255, 255, a])),
    });
    expect(drawn(await load(withCommon('alphaChnl=2'), page), 'A')).toBe('..# ... ...');
  });

  test('a coloured page keeps its colours unless it is asked not to', async () => {
    const page = png('.r. rgr b.b');
    expect([...(glyphOf(await load(BMFONT_TEXT, page), 'A')?.rgba?.subarray(4, 8) ?? [])]).toEqual([
      255, 0, 0, 255,
    ]);
    const mask = glyphOf(await load(BMFONT_TEXT, page, { color: false }), 'A');
    expect([drawing(mask), mask?.rgba]).toEqual([A, undefined]);
  });

  test.each([
    ['declared', 'distanceField fieldType=sdf distanceRange=8\n'],
    ['undeclared', ''],
  ])('a distance field that is %s becomes a sharp disc', async (_, record) => {
    const side = 80;
    const inside = (at: number) => 32 - Math.hypot((at % side) - 39.5, Math.floor(at / side) - 39.5);
    const data = Uint8ClampedArray.from({ length: side * side }, (_, at) => 127.5 + (inside(at) * 255) / 8);
    const text = BMFONT_TEXT.replace('width=3 height=3', `width=${side} height=${side}`) + record;
    const font = await load(text, encode({ width: side, height: side, channels: 1, data }));
    const alpha = [...(glyphOf(font, 'A')?.alpha ?? [])];
    expect(alpha.reduce((sum, value) => sum + value / 255, 0) / (Math.PI * 32 ** 2)).toBeCloseTo(1, 2);
    expect(alpha.filter((value, at) => Math.abs(inside(at)) > 0.6 && value % 255 > 0)).toEqual([]);
  });
});

test.each([
  [BMFONT_TEXT.split('height=3')[0], 'a.fnt, line 5: char: height is missing; the file may be cut off'],
  [BMFONT_TEXT.split('char id')[0], 'a.fnt, line 4: the descriptor has no char record'],
  [BMFONT_TEXT.replace('x=3', 'x=three'), 'a.fnt, line 6: char: x must be a number, not "three"'],
  [BMFONT_TEXT.replace('page=0', 'page=7'), 'a.fnt: the glyph 65 is on page 7, which is not listed'],
  [BMFONT_TEXT.replace('page.png', 'b.png'), 'a.fnt, line 3: page: "b.png" is not among the given files'],
  ['<font>\n<info face="a"/>\n<common lineH', 'a.fnt, line 3: the file is cut off before </font>'],
  ['{ "common": {},\n"chars": [', 'a.fnt, line 2: not valid JSON'],
  ['BMF\x02', 'a.fnt, byte 3: this is version 2 of binary BMFont, but only 3 is read'],
  ['BMF\x03\x04\x14\0\0\0abc', 'a.fnt, byte 12: the file is cut off'],
])('a faulty descriptor names its place: %#', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test('a page that is cut off is named', async () => {
  await expect(load(BMFONT_TEXT, PAGE.subarray(0, 50))).rejects.toThrow(
    'page.png, byte 50: the file is cut off',
  );
});
