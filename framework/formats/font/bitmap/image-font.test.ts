import { expect, test } from 'vitest';
import { loadFont } from '../load-font.ts';
import { drawn, glyphOf, png } from '../samples.fixture.ts';

// A, a blank cell, and B with a descender and wide margins; below them, a.
const FONT = png(`
  mkkkkkkkkkkkkkkkk
  kmmmkmmkmmmmmmmkk
  kmrmkmmkmmm#mmmkk
  kmgmkmmkmmm#mmmkk
  kkkkkkkkmmm#mmmkk
  kkkkkkkkkkkkkkkkk
  kmmmmkkkk#k#kkkkk
  km##mkkkkkkkkkkkk`);

test('cells are found by the key colour, and a blank one uses up no character', async () => {
  const font = await loadFont(FONT);
  expect(String.fromCodePoint(...font.codePoints())).toBe(' ABa');
  expect([drawn(font, 'A'), drawn(font, 'a')]).toEqual(['... .#. .#.', '.... .##.']);
  expect([glyphOf(font, 'A'), glyphOf(font, 'B')]).toMatchObject([
    { left: 1, top: 3, advance: 3 },
    { left: 2, top: 3, height: 4, advance: 7 },
  ]);
  expect(font.metrics).toMatchObject({ ascent: 3, descent: 1, lineHeight: 4 });
});

test('ink keeps its colours unless it is asked not to', async () => {
  expect([...(glyphOf(await loadFont(FONT), 'A')?.rgba?.subarray(16, 20) ?? [])]).toEqual([255, 0, 0, 255]);
  expect(glyphOf(await loadFont(FONT, { color: false }), 'A')).not.toHaveProperty('rgba');
});

test('tightness narrows the space', async () => {
  const space = async (tightness?: number) => glyphOf(await loadFont(FONT, { tightness }), ' ')?.advance;
  expect([await space(), await space(1), await space(4)]).toEqual([4, 8, 2]);
  for (const wrong of [0, -1, Number.NaN]) await expect(space(wrong)).rejects.toThrow('tightness must be');
});

test('an image without cells says what it needs', async () => {
  await expect(loadFont(png('mk kk'), { format: 'ingenten' })).rejects.toThrow('no glyph stands in a cell');
});
