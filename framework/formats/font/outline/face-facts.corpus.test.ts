import { expect, test } from 'vitest';
import { DEBIAN, fontToolsFacts, hbShape } from './debian.fixture.ts';
import { code, rowsOf } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';

const forKeys = (record, find) => Object.fromEntries(Object.keys(record).map((key) => [key, find(key)]));

test.each([
  ['dejaVu', 'glyphNames'],
  ['cantarell', 'glyphNames'],
  ['arabic', 'carets'],
  ['cjk', 'sequences'],
])('%s has the facts that fontTools finds, %s among them', async (name, wanted) => {
  const face = await loadFace(DEBIAN[name]);
  const [facts] = fontToolsFacts([DEBIAN[name]]);
  expect(Object.keys(facts[wanted]).length).toBeGreaterThan(3);
  expect({
    names: forKeys(facts.names, (key) => face.names[key].replace(/\s+/g, ' ')),
    fontBounds: face.fontBounds,
    features: face.features(),
    scripts: Object.fromEntries(
      face.scripts().map(({ tag, languages }) => [tag, languages.map(({ tag }) => tag)]),
    ),
    sequences: face.variationSequences().map(Object.values),
    carets: forKeys(facts.carets, (id) => face.ligatureCarets(Number(id))),
    codePoints: forKeys(facts.codePoints, (id) => face.codePointsOf(Number(id))),
    bearings: forKeys(facts.bearings, (id) => face.topSideBearing(Number(id))),
    // fontTools makes names up for the glyphs of a CJK font.
    glyphNames:
      name === 'cjk' ? facts.glyphNames : forKeys(facts.glyphNames, (key) => face.glyphIdByName(key)),
  }).toEqual(facts);
});

test('hb-shape chooses the glyphs that the variation sequences list', async () => {
  const some = (await loadFace(DEBIAN.cjk)).variationSequences().filter((_, index) => index % 200 === 0);
  const text = some.map(({ codePoint, selector }) => String.fromCodePoint(codePoint, selector)).join('');
  expect(some.length).toBeGreaterThan(50);
  expect(hbShape(DEBIAN.cjk, text, '--script=Hani').map(([id]) => id)).toEqual(
    some.map(({ glyphId }) => glyphId),
  );
});

test("a cell holds the pictures that exceed their strike's measures", async () => {
  // This strike states 6 rows above the baseline and 2 below.
  const font = await (await loadFace('/usr/share/wine/fonts/tahoma.ttf')).toFont({ size: 8 });
  const glyphs = Array.from({ length: 94 }, (_, index) => font.glyph(code('!') + index));
  const tops = glyphs.map((glyph) => glyph.top - rowsOf(glyph).findIndex((row) => row.includes('#')));
  expect(font.metrics).toMatchObject({ ascent: Math.max(...tops), descent: 2 });
  expect(font.metrics.ascent).toBeGreaterThan(6);
});
