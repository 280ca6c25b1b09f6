import { describe, expect, test } from 'vitest';
import { convertOutlineFont } from './convert.ts';
import { code, fixture, inkOf, rowsOf } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { mergeFonts } from './merge.ts';
import { subsetFont } from './subset.ts';

const charactersOf = (face) => String.fromCodePoint(...face.codePoints());
const advancesOf = (face, text, options) => face.shape(text, options).map(({ xAdvance }) => xAdvance);

describe('subsetFont', () => {
  test.each(['shapes.ttf', 'shapes.otf', 'shapes.woff'])(
    'keeps the shaping and the licence of %s',
    async (name) => {
      const face = await loadFace(
        await subsetFont(fixture(name), { text: 'AVf', codePoints: [code('i')], format: 'woff2' }),
      );
      expect([face.format, charactersOf(face), face.names.license]).toEqual(['woff2', 'AVfi', 'MIT']);
      expect(advancesOf(face, 'AVfi')).toEqual([700, 800, 600]);
      expect(advancesOf(face, 'i', { features: ['smcp'] })).toEqual([450]);
    },
  );

  test('keeps the older kind of kerning', async () => {
    const face = await loadFace(await subsetFont(fixture('both.ttc'), { text: 'LT', index: 1 }));
    expect([charactersOf(face), face.kerning(code('L'), code('T'))]).toEqual(['LT', -83]);
  });

  test('keeps an axis unless it is given a value', async () => {
    const subset = async (options) =>
      loadFace(await subsetFont(fixture('variable.ttf'), { text: 'I', ...options }));
    expect(advancesOf(await subset(), 'I', { variations: { wght: 800 } })).toEqual([650]);
    const fixed = await subset({ variations: { wght: 600 } });
    expect([fixed.axes, advancesOf(fixed, 'I')]).toEqual([[], [550]]);
  });

  test.each([
    ['shapes.ttf', 'woff2'],
    ['shapes.otf', 'otf'],
    ['shapes.otf', 'ttf'],
  ])('keeps glyphs of %s under their ids in %s, with or without a character', async (name, format) => {
    const face = await loadFace(await subsetFont(fixture(name), { glyphIds: [8, 3], text: 'A', format }));
    const inked = [1, 2, 3, 4, 5, 6, 7, 8].filter((id) => face.outline(id).length > 0);
    expect([inked, charactersOf(face), face.advance(8)]).toEqual([[2, 3, 8], 'AV', 600]);
  });

  test('keeps the older kerning of glyphs chosen by id', async () => {
    const face = await loadFace(await subsetFont(fixture('pixels.ttf'), { glyphIds: new Set([3, 4]) }));
    expect([charactersOf(face), face.kerning(code('L'), code('T'))]).toEqual(['LT', -83]);
  });

  test.each([12, -1, 1.5, 'A'])('refuses the glyph id %j', (id) =>
    expect(subsetFont(fixture('shapes.ttf'), { glyphIds: [2, id] })).rejects.toThrow(
      `shapes.ttf: there is no glyph ${JSON.stringify(id)}: the font's ids go from 0 to 11`,
    ),
  );

  test('refuses to make an empty font', async () => {
    await expect(subsetFont(fixture('shapes.ttf'), {})).rejects.toThrow('needs the characters');
    await expect(subsetFont(fixture('shapes.ttf'), { text: 'я' })).rejects.toThrow(
      'shapes.ttf: the font has none',
    );
  });
});

describe('convertOutlineFont', () => {
  test.each([
    ['shapes.ttf', 'ttf'],
    ['shapes.otf', 'otf'],
  ])('takes %s to WOFF2 and back', async (name, format) => {
    const packed = await convertOutlineFont(fixture(name), 'woff2');
    const [before, after] = [
      await loadFace(fixture(name)),
      await loadFace(await convertOutlineFont(packed, format)),
    ];
    expect([String.fromCharCode(...packed.subarray(0, 4)), after.format]).toEqual(['wOF2', format]);
    for (let id = 0; id < before.glyphCount; id++) expect(after.outline(id)).toEqual(before.outline(id));
    expect(advancesOf(after, 'AVfi')).toEqual([700, 800, 600]);
  });

  test('names a fixed instance for its own style', async () => {
    const { instances, names } = await loadFace(fixture('variable.ttf'));
    const { name: instance } = instances.at(-1);
    const whole = await loadFace(await convertOutlineFont(fixture('variable.ttf'), 'ttf', { instance }));
    expect(whole.names).toMatchObject({
      family: names.family,
      style: instance,
      full: `${names.family} ${instance}`,
    });
    const part = await subsetFont(fixture('variable.ttf'), { text: 'I', variations: { wght: 555 } });
    expect((await loadFace(part)).names.style).toBe('wght555');
  });

  test('redraws PostScript outlines for a TTF', async () => {
    const face = await loadFace(await convertOutlineFont(fixture('shapes.otf'), 'ttf'));
    expect([face.format, face.glyphName(8), advancesOf(face, 'AVfi')]).toEqual([
      'ttf',
      'f_i',
      [700, 800, 600],
    ]);
    expect(inkOf((await face.toFont({ size: 100 })).glyph(code('O'))) / (Math.PI * 40 * 40)).toBeCloseTo(
      1,
      2,
    );
  });

  test('names what it cannot do', async () => {
    await expect(convertOutlineFont(fixture('shapes.ttf'), 'svg')).rejects.toThrow('Known: ttf, otf, woff2');
    await expect(convertOutlineFont(fixture('metrics.afm'), 'ttf')).rejects.toThrow('only metrics');
  });
});

describe('mergeFonts', () => {
  test.each(['shapes.ttf', 'shapes.otf'])('adds what %s lacks, and keeps its shaping', async (name) => {
    const face = await loadFace((await mergeFonts([fixture(name), fixture('pixels.ttf')])).bytes);
    expect([face.names.family, charactersOf(face)]).toEqual(['Shapes', ' +AILOTVfi|🚩']);
    expect(advancesOf(face, 'AVfiLT')).toEqual([700, 800, 600, 417, 333]);
    expect(rowsOf((await face.toFont({ size: 12 })).glyph(code('T'))).slice(0, 2)).toEqual(['###', '.#.']);
  });

  test('says what is lost', async () => {
    const { warnings } = await mergeFonts(['variable.ttf', 'shapes.ttf'].map(fixture));
    expect(warnings).toEqual([
      expect.stringMatching(/variable.ttf: its variation axes are lost/),
      expect.stringMatching(/shapes.ttf: these are lost: ligatures.*kerning.*colours/),
      expect.stringMatching(/shapes.ttf: its names, licence/),
      expect.stringMatching(/shapes.ttf: an earlier font already has 2 of its characters/),
    ]);
  });
});
