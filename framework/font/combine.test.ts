import { expect, test } from 'vitest';
import { loadFont } from '../formats/font/load-font.ts';
import { A, bdf, bdfGlyph, drawn, glyphOf, SAMPLES, utf8 } from '../formats/font/samples.fixture.ts';
import { drawCharacter } from '../raster/typeface.ts';
import { scaleFont, withFallback } from './combine.ts';

const tiny = await loadFont(SAMPLES['bmfont text']);

test('scaling repeats pixels and multiplies every measure', async () => {
  const font = scaleFont(tiny, 2);
  expect(drawn(font, 'A')).toBe('..##.. ..##.. ###### ###### ##..## ##..##');
  expect(glyphOf(font, 'V')).toMatchObject({ left: -2, top: 4, advance: 6 });
  expect([font.cellWidth, font.metrics.lineHeight, font.kerning(65, 86)]).toEqual([8, 8, -2]);
  const colored = glyphOf(await loadFont(SAMPLES.ingenten, { scale: 3 }), 'A');
  expect(colored?.rgba?.filter((_, at) => at % 4 === 3)).toEqual(colored?.alpha);
});

test.each([0, -1, 1.5, 65, Number.NaN])('a scale of %d is refused', (factor) => {
  expect(() => scaleFont(tiny, factor)).toThrow('must be a whole number from 1 to 64');
});

test('a chain asks its members in turn, and has the measures of the first', async () => {
  const other = await loadFont(
    utf8(bdf(bdfGlyph(65, '1 1 0 0', '80') + bdfGlyph(0x4e00, '8 1 0 0', 'FF', 8))),
  );
  const chain = withFallback(tiny, other);
  expect([...'A一z'].map((char) => drawn(chain, char))).toEqual([A, '########', undefined]);
  expect([chain.name, chain.codePoints(), chain.kerning(65, 86)]).toEqual([
    'Tiny Café',
    [65, 86, 0x4e00],
    -1,
  ]);
  expect(withFallback(chain, tiny).members).toHaveLength(3);
  expect(glyphOf(scaleFont(chain, 2), '一')?.width).toBe(16);
});

test("as the grid's font, a narrow glyph of a proportional font is centred in its cell", async () => {
  const normal = await loadFont(
    utf8(bdf(bdfGlyph(105, '1 1 0 0', '80', 1) + bdfGlyph(109, '5 1 0 0', 'F8', 5))),
  );
  expect([...drawCharacter({ normal }, 'i', 1, 0).alpha.subarray(10, 15)]).toEqual([0, 0, 255, 0, 0]);
});

test('a font that was not awaited is named as the mistake', () => {
  expect(() => withFallback(tiny, loadFont(SAMPLES.bdf) as never)).toThrow('Did you forget to await');
});
