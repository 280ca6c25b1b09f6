import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { enableReloading, fileChanged } from '../../../platform/reload.ts';
import { asEot, bytesOf, code, fixture } from './fonts.fixture.ts';
import { loadHarfBuzz } from './harfbuzz.ts';
import { loadFace } from './load-face.ts';

// The expected values are those that fixtures/make-fixtures.py puts into the fonts.
const ttf = bytesOf('shapes.ttf');
const shapes = await loadFace(ttf);
const namesOf = (run) => run.map(({ glyphId }) => shapes.glyphName(glyphId));

test.each([
  ['ttf', 'font/ttf', ttf],
  ['otf', 'font/otf', bytesOf('shapes.otf')],
  ['ttc', 'font/collection', bytesOf('both.ttc')],
  ['woff', 'font/woff', bytesOf('shapes.woff')],
  ['woff2', 'font/woff2', bytesOf('shapes.woff2')],
  ['eot', 'application/vnd.ms-fontobject', asEot(ttf)],
  [
    'eot',
    'application/vnd.ms-fontobject',
    asEot(
      ttf.map((byte) => byte ^ 0x50),
      0x10000000,
    ),
  ],
])('reads %s from its content', async (format, mediaType, bytes) => {
  const face = await loadFace(bytes);
  expect(face).toMatchObject({ format, mediaType, unitsPerEm: 1000, glyphCount: 12, pixelSize: undefined });
  expect(String.fromCodePoint(...face.codePoints())).toBe(' +AIOVfi|🚩');
  const id = face.glyphId(code('I'));
  expect([id, face.glyphName(id), face.advance(id)]).toEqual([4, 'I', 450]);
  expect(face.bounds(id)).toEqual({ xMin: 125, yMin: 0, xMax: 325, yMax: 700 });
  expect([face.kerning(code('A'), code('V')), face.kerning(code('V'), code('A'))]).toEqual([-100, 0]);
});

test('gives names, style and metrics', async () => {
  expect(await loadFace(fixture('shapes.otf'))).toMatchObject({
    names: {
      family: 'Shapes',
      style: 'Bold Condensed Italic',
      postScript: 'Shapes-BoldCondensedItalic',
      license: 'MIT',
    },
    ...{ weight: 700, style: 'italic', stretch: 75, monospaced: false, verticalMetrics: undefined },
    metrics: {
      ascent: 1000,
      descent: 200,
      capHeight: 700,
      xHeight: 500,
      italicAngle: -11.25,
      caretSlope: { rise: 5, run: 1 },
    },
  });
  expect(shapes.verticalMetrics).toEqual({ ascent: 500, descent: 500, lineGap: 0 });
  expect(shapes.verticalAdvance(2)).toBe(1100);
});

test('gives outlines, and nothing for a glyph that is not there', () => {
  const steps = shapes.outline(2).map(({ type, values }) => type + values);
  expect(steps.join(' ')).toBe('M0,0 L400,700 L800,0 L0,0 Z');
  for (const id of [12, -1, 0.5, Number.NaN]) {
    expect([shapes.outline(id), shapes.advance(id), shapes.glyphName(id)]).toEqual([[], 0, undefined]);
    expect(shapes.glyphId(id)).toBeUndefined();
  }
});

test('chooses a font of a collection', async () => {
  const second = await loadFace(fixture('both.ttc'), { index: 1 });
  expect([second.names.family, second.faceCount]).toEqual(['Pixels', 2]);
  await expect(loadFace(fixture('both.ttc'), { index: 2 })).rejects.toThrow(
    /both.ttc: .* from 0 to 1, not 2/,
  );
});

describe('shape', () => {
  test('kerns and joins, with clusters as indices of the string', () => {
    const run = shapes.shape('🚩AVfi?');
    expect(namesOf(run)).toEqual(['flag', 'A', 'V', 'f_i', '.notdef']);
    expect(run.map(({ cluster }) => cluster)).toEqual([0, 2, 3, 4, 6]);
    expect(run[1]).toEqual({ glyphId: 2, cluster: 2, xAdvance: 700, yAdvance: 0, xOffset: 0, yOffset: 0 });
    expect(shapes.shape('')).toEqual([]);
  });

  test.each([[{ liga: false, smcp: true }], [['-liga', '+smcp']], ['liga=0,smcp']])(
    'takes features as %j',
    (features) => {
      expect(namesOf(shapes.shape('fi', { features }))).toEqual(['f', 'I']);
    },
  );

  test('runs in other directions, and over a part of a text', () => {
    expect(namesOf(shapes.shape('AI', { direction: 'rtl' }))).toEqual(['I', 'A']);
    expect(shapes.shape('A', { direction: 'ttb' })).toMatchObject([
      { xAdvance: 0, yAdvance: -1100, xOffset: -400, yOffset: -800 },
    ]);
    expect(shapes.shape(`${' '.repeat(30)}AIV`, { start: 31, end: 32 })).toMatchObject([
      { glyphId: 4, cluster: 31 },
    ]);
  });

  test('names a wrong option', () => {
    expect(() => shapes.shape('A', { direction: 'up' })).toThrow('Unknown direction "up"');
    expect(() => shapes.shape('A', { script: 'Devanagari' })).toThrow('four-letter code');
    expect(() => shapes.shape('A', { features: ['small caps'] })).toThrow('"small caps" is not a feature');
    expect(() => shapes.shape(7)).toThrow('Only a string');
  });
});

test('varies by axis and by instance, without one use changing the next', async () => {
  const face = await loadFace(fixture('variable.ttf'));
  expect(face.axes).toEqual([{ tag: 'wght', name: 'Weight', min: 400, default: 400, max: 800 }]);
  expect(face.instances[1]).toEqual({ name: 'Extra Bold', variations: { wght: 800 } });
  const advance = (variations) => face.shape('I', { variations })[0].xAdvance;
  expect([advance({ wght: 600 }), advance(), advance({ wght: 5000, wdth: 1 }), face.advance(2)]).toEqual([
    550, 450, 650, 450,
  ]);
  const bold = await loadFace(fixture('variable.ttf'), { instance: 'extrabold' });
  expect([bold.weight, bold.bounds(2).xMax]).toEqual([800, 525]);
  await expect(face.toFont({ instance: 'Thin' })).rejects.toThrow('Known: Regular, Extra Bold');
});

test('a face and its fonts follow their file in development', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pixterm-'));
  const path = join(folder, 'title.ttf');
  enableReloading();
  copyFileSync(fixture('shapes.ttf'), path);
  const face = await loadFace(path);
  const font = await face.toFont({ size: 12 });
  expect(font.glyph(code('A')).advance).toBe(10);
  copyFileSync(fixture('pixels.ttf'), path);
  await fileChanged('title.ttf');
  rmSync(folder, { recursive: true });
  expect([face.names.family, font.name, font.glyph(code('A')).advance]).toEqual(['Pixels', 'Pixels', 5]);
});

test('wasm memory stays bounded over many loads, and early faces still work', async () => {
  const { heap } = await loadHarfBuzz();
  // Stretching the last table makes each load two megabytes.
  const large = Buffer.concat([ttf, Buffer.alloc(2 ** 21)]);
  large.writeUInt32BE(2 ** 21, large.indexOf('vmtx') + 12);
  for (let count = 0; count < 80; count++) (await loadFace(large)).shape('AV');
  expect(heap.size).toBeLessThan(64 * 2 ** 20);
  const before = heap.size;
  for (let count = 0; count < 2000; count++)
    shapes.shape('AVfi'.repeat(100), { features: ['smcp'], language: 'en' });
  expect(heap.size).toBe(before);
  expect(shapes.shape('AV')[0].xAdvance).toBe(700);
});

test('reads a font that maps only Mac Roman', async () => {
  const face = await loadFace(fixture('mac-roman.ttf'));
  expect(String.fromCodePoint(...face.codePoints())).toBe('AÖ');
  expect(face.shape('ÖA').map(({ glyphId }) => face.glyphName(glyphId))).toEqual(['O', 'A']);
});

test('applies the older kind of kerning, unless it is turned off', async () => {
  const face = await loadFace(fixture('pixels.ttf'));
  const advances = (features) => face.shape('LTAT', { features }).map(({ xAdvance }) => xAdvance);
  expect(advances()).toEqual([417 - 83, 333, 417 - 83, 333]);
  for (const off of ['-kern', { kern: false }]) expect(advances(off)).toEqual([417, 333, 417, 333]);
});

test('a number that is no code point has no glyph, even if its low bits are one', () => {
  const letter = code('I');
  expect([letter + 0.5, letter + 2 ** 32, letter - 2 ** 32].map((number) => shapes.glyphId(number))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
