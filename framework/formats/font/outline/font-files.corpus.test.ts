import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath } from '../../../../tools/repo/test-support/corpus.ts';
import { convertOutlineFont } from './convert.ts';
import { DEBIAN, fontToolsOn, placesOf } from './debian.fixture.ts';
import { code, fixture } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { mergeFonts } from './merge.ts';
import { subsetFont } from './subset.ts';

const penPlaces = async (source, text) =>
  placesOf((await loadFace(source)).shape(text)).map(([, x, y]) => [x, y]);

test.each([
  ['dejaVu', 'AVATAR office Ж', 'ttf'],
  ['liberation', 'AVATAR To.', 'woff2'],
  ['arabic', 'السَّلَامُ عَلَيْكُمْ', 'woff2'],
  ['cantarell', 'AVATAR office', 'otf'],
  ['cjk', '灯台守、한글', 'ttf'],
  ['inter', 'AVATAR ->', 'woff2'],
])('fontTools opens a subset of %s, which shapes as the whole font does', async (name, text, format) => {
  const bytes = await subsetFont(DEBIAN[name], { text, format });
  const { characters, flavor } = fontToolsOn(bytes);
  expect(Object.keys(characters)).toEqual(expect.arrayContaining([...text]));
  expect([characters.z, flavor]).toEqual([undefined, format === 'woff2' ? format : null]);
  expect(await penPlaces(bytes, text)).toEqual(await penPlaces(DEBIAN[name], text));
});

test.each([
  ['TrueType', () => DEBIAN.liberation],
  ['CFF', () => DEBIAN.cantarell],
  ['CFF2', () => corpusPath('fonts/variable/AdobeVFPrototype-Subset.otf')],
])('fontTools finds the same %s glyphs in the WOFF2 that we write', async (_, path) => {
  const found = fontToolsOn(await convertOutlineFont(path(), 'woff2'));
  expect(found.flavor).toBe('woff2');
  expect(found.characters).toEqual(fontToolsOn(readFileSync(path())).characters);
});

test.each([
  ['Thai', 'น้ำ ทำงาน'],
  ['Lao', 'ຄຳ'],
  ['Khmer', 'កើ កោ'],
  ['Bengali', 'কোন'],
  ['Tamil', 'கொடு'],
  ['Malayalam', 'കൊടു'],
  ['Sinhala', 'කෝ'],
  ['Kannada', 'ಕೋ'],
])('a subset of %s keeps the pieces that shaping takes its vowels apart into', async (script, text) => {
  const path = DEBIAN.arabic.replace('Arabic', script);
  const outlines = async (source) => {
    const face = await loadFace(source);
    return face.shape(text).map(({ glyphId, xAdvance }) => [face.outline(glyphId), xAdvance]);
  };
  expect(await outlines(await subsetFont(path, { codePoints: [...text].map(code) }))).toEqual(
    await outlines(path),
  );
});

test('fontTools opens a fixed instance as WOFF2, which has the style of that instance', async () => {
  const path = DEBIAN.inter.replace('-roman', '');
  const bytes = await subsetFont(path, { text: 'Af4#', instance: 'Bold Italic', format: 'woff2' });
  expect(Object.keys(fontToolsOn(bytes).characters).sort()).toEqual([...'#4Af']);
  expect(await loadFace(bytes)).toMatchObject({
    weight: 700,
    style: 'oblique',
    names: { full: 'Inter Bold Italic' },
  });
});

test('fontTools reads the older kind of kerning in a subset', async () => {
  expect(fontToolsOn(await subsetFont(fixture('pixels.ttf'), { text: 'LT' })).tables).toContain('kern');
});

test.each([
  ['liberation', 2048, `${DEBIAN.awesome}.ttf`, 1792],
  ['cantarell', 1000, `${DEBIAN.awesome}.woff2`, 1792],
])("fontTools finds both fonts' glyphs when %s is merged with icons", async (name, em, other, otherEm) => {
  const { characters } = fontToolsOn((await mergeFonts([DEBIAN[name], other])).bytes);
  const [first, second] = [DEBIAN[name], other].map((path) => fontToolsOn(readFileSync(path)).characters);
  expect(Object.keys(characters).sort()).toEqual(Object.keys({ ...first, ...second }).sort());
  for (const [char, { advance, area }] of Object.entries(characters)) {
    const [source, scale] = char in first ? [first[char], 1] : [second[char], em / otherEm];
    expect(Math.abs(advance - source.advance * scale), char).toBeLessThanOrEqual(0.5);
    // Rounding to whole units moves each edge a little.
    expect(Math.abs(Math.abs(area) - Math.abs(source.area) * scale ** 2) / em ** 2, char).toBeLessThan(0.005);
  }
});
