import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PixtermError } from '../../../platform/errors.ts';
import { bytesOf, code, findTable, fixture } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { writeSfnt } from './sfnt.ts';
import { words } from './write-tables.ts';

// The expected values are those that fixtures/make-fixtures.py puts into the fonts.
const [listed, shapes, cubic, variable, afm] = await Promise.all(
  ['listed.ttf', 'shapes.ttf', 'shapes.otf', 'variable.ttf', 'metrics.afm'].map((name) =>
    loadFace(fixture(name)),
  ),
);
const [A, V, F, LIGATURE, PLUS] = [2, 3, 6, 8, 9];

test('names its makers, and leaves empty what the file lacks', () => {
  expect(listed.names).toMatchObject({
    trademark: 'Mark',
    manufacturer: 'Foundry',
    designer: 'Drawer',
    description: 'About',
    vendorUrl: 'https://example.com/shop',
    designerUrl: 'https://example.com/drawer',
    licenseUrl: 'https://example.com/terms',
    sampleText: 'A [2J \u202eV',
  });
  expect([shapes.names.designer, afm.names.designer]).toEqual(['', '']);
});

test('measures the whole font, and its largest glyph at its axis values', async () => {
  expect(cubic.fontBounds).toEqual({ xMin: 0, yMin: 0, xMax: 1000, yMax: 900 });
  // The flag is the widest, and the plus is the tallest.
  expect(cubic.largestGlyph()).toEqual({ width: 1000, height: 900 });
  const heavy = await loadFace(fixture('variable.ttf'), { variations: { wght: 800 } });
  expect([variable.largestGlyph().width, heavy.largestGlyph().width]).toEqual([300, 400]);
});

test('a top side bearing is the stated one, or else where vertical shaping puts the ink', () => {
  expect([shapes.topSideBearing(A), shapes.topSideBearing(99)]).toEqual([100, 0]);
  for (const face of [listed, cubic, afm]) {
    const [{ glyphId, yOffset }] = face.shape('A', { direction: 'ttb' });
    expect(face.topSideBearing(glyphId)).toBe(-(yOffset + face.bounds(glyphId).yMax));
  }
});

test('finds a glyph by its name', () => {
  for (const face of [shapes, cubic]) {
    const ids = ['f_i', '.notdef', 'f_', 'F_I', '', 'é'].map((name) => face.glyphIdByName(name));
    expect(ids).toEqual([LIGATURE, 0, undefined, undefined, undefined, undefined]);
  }
  expect([afm.glyphIdByName('V'), afm.glyphIdByName('none')]).toEqual([afm.shape('V')[0].glyphId, undefined]);
});

test("lists a glyph's code points", () => {
  expect([1, A, LIGATURE, 0, 99].map((id) => listed.codePointsOf(id))).toEqual([
    [0x20, 0xa0],
    [0x41, 0x391],
    [],
    [],
    [],
  ]);
  listed.codePointsOf(A).pop();
  expect(listed.codePointsOf(A)).toHaveLength(2);
  expect(afm.codePointsOf(afm.glyphId(code('V')))).toEqual([code('V')]);
});

test('lists the variation sequences that have a glyph, which shaping then chooses', () => {
  expect(listed.variationSequences()).toEqual([
    { codePoint: 0x41, selector: 0xfe00, glyphId: V },
    { codePoint: 0x41, selector: 0xe0100, glyphId: A },
    { codePoint: 0x66, selector: 0xfe00, glyphId: F },
  ]);
  expect(listed.shape('A\ufe00').map(({ glyphId }) => glyphId)).toEqual([V]);
  expect(shapes.variationSequences()).toEqual([]);
});

test('gives the carets of ligatures', () => {
  expect([LIGATURE, PLUS, A, -1].map((id) => listed.ligatureCarets(id))).toEqual([[310], [300, 600], [], []]);
  expect(shapes.ligatureCarets(LIGATURE)).toEqual([]);
});

test('lists features, scripts and languages, with the codes that shaping takes', () => {
  expect([shapes.features(), variable.features(), afm.features()]).toEqual([
    ['kern', 'liga', 'smcp'],
    [],
    ['kern', 'liga'],
  ]);
  expect(listed.scripts()).toEqual([
    { tag: 'DFLT', code: undefined, languages: [] },
    { tag: 'dev2', code: 'Deva', languages: [] },
    {
      tag: 'latn',
      code: 'Latn',
      languages: [
        { tag: 'ROM', code: 'ro' },
        { tag: 'TRK', code: 'tr' },
      ],
    },
  ]);
  const advance = (language) => listed.shape('VA', { script: 'Latn', language })[0].xAdvance;
  expect([advance('ro'), advance('tr')]).toEqual([750, 800]);
});

test('too many variation sequences are refused, with their place', async () => {
  // A thousand selectors share one range of 256 characters.
  const rangeAt = 10 + 1000 * 11;
  const record = [0, 0xfe, 0, 0, 0, rangeAt >> 8, rangeAt & 255, 0, 0, 0, 0];
  const sequences = [
    ...words([14, 0, 0, 0, 1000]),
    ...Array(1000).fill(record).flat(),
    ...words([0, 1, 0, 255]),
  ];
  const characters = words([12, 0, 0, 16, 0, 0, 0, 0]);
  const cmap = Uint8Array.from([...words([0, 2, 0, 4, 0, 20, 0, 5, 0, 36]), ...characters, ...sequences]);
  const face = await loadFace(writeSfnt(listed.program.tables, { cmap }));
  expect(() => face.variationSequences()).toThrow(/byte \d+: the limit is 200000 variation sequences/);
});

test('damaged tables give lists or our own error', async () => {
  const edit = fc.tuple(fc.constantFrom('cmap', 'GDEF', 'GSUB', 'GPOS', 'post'), fc.nat(), fc.nat(255));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 6 }), async (edits) => {
    const bytes = bytesOf('listed.ttf');
    for (const [tag, place, value] of edits) {
      const { offset, length } = findTable(bytes, tag);
      bytes[offset + (place % length)] = value;
    }
    try {
      const face = await loadFace(bytes);
      face.glyphIdByName('f_i');
      const lists = [face.features(), face.scripts(), face.ligatureCarets(PLUS), face.codePointsOf(A)];
      expect([...lists, face.variationSequences()].every(Array.isArray)).toBe(true);
    } catch (error) {
      expect(error, error.stack).toBeInstanceOf(PixtermError);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
});
