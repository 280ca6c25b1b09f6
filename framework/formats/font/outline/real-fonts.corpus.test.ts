import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../../tools/repo/test-support/corpus.ts';
import { BDFFont } from '../../../font/bdf-font.ts';
import { withFallback } from '../../../font/combine.ts';
import { drawCharacter } from '../../../raster/typeface.ts';
import { SpriteList } from '../../../sprite/sprite-list.ts';
import { loadFont } from '../load-font.ts';
import { DEBIAN, freeTypeGlyphs, hbShape, placesOf } from './debian.fixture.ts';
import { code, inkOf, rowsOf } from './fonts.fixture.ts';
import { loadFace } from './load-face.ts';
import { writeSfnt } from './sfnt.ts';
import { findSystemFonts } from './system-fonts.ts';

const [NO_HINTING, NO_BITMAP, MONO, LIGHT] = [0x2, 0x8, 0x21000, 0x10000];
const someGlyphs = (face) => {
  const codes = face.codePoints();
  const spread = codes.filter((_, at) => at % Math.ceil(codes.length / 40) === 0);
  return [...codes.filter((point) => point > 32 && point < 127), ...spread].map((point) =>
    face.glyphId(point),
  );
};

/** The greatest difference between two glyphs' pixels, which is infinite if their boxes or advances differ. */
function gapBetween(ours, theirs) {
  // FreeType gives an empty glyph a box in some modes.
  const fields =
    inkOf(theirs) + inkOf(ours) > 0 ? ['advance', 'left', 'top', 'width', 'height'] : ['advance'];
  if (fields.some((field) => ours[field] !== theirs[field])) return Number.POSITIVE_INFINITY;
  return Math.max(0, ...theirs.alpha.map((value, at) => Math.abs(value - (ours.alpha[at] ?? 0))));
}

describe('the corpus', () => {
  test("Times Roman's AFM gives Adobe's metrics, and refuses to be drawn", async () => {
    const path = corpusPath('fonts/afm/Times-Roman.afm');
    const face = await loadFace(path);
    expect(face).toMatchObject({
      glyphCount: 316,
      names: { postScript: 'Times-Roman' },
      metrics: { capHeight: 662 },
    });
    expect([face.advance(face.glyphId(code('A'))), face.kerning(code('A'), code('V'))]).toEqual([722, -135]);
    await expect(loadFont(path)).rejects.toThrow('Times-Roman.afm: an AFM file holds only metrics');
  });

  test.each([0, 400, 1000])('the CFF2 font is as hb-shape has it at weight %i', async (wght) => {
    const path = corpusPath('fonts/variable/AdobeVFPrototype-Subset.otf');
    const face = await loadFace(path, { variations: { wght } });
    expect(placesOf(face.shape('$$'))).toEqual(hbShape(path, '$$', `--variations=wght=${wght}`));
    const ink = async (hinting) => inkOf((await face.toFont({ size: 60, hinting })).glyph(code('$')));
    expect((await ink('full')) / (await ink('none'))).toBeCloseTo(1, 0);
  });
});

describe.each(['dejaVu', 'liberation', 'arabic', 'cantarell', 'cjk', 'inter'])('%s', (name) => {
  const path = DEBIAN[name];

  test("has native FreeType's hinted glyphs, pixel for pixel", async () => {
    const face = await loadFace(path);
    const ids = someGlyphs(face);
    const modes = [
      [{ hinting: 'full' }, 0],
      [{ hinting: 'full', antialias: false }, MONO],
      [{ hinting: 'vertical' }, LIGHT],
    ];
    const jobs = [11, 16, 27].flatMap((size) => modes.map(([options, flags]) => ({ size, options, flags })));
    const expected = freeTypeGlyphs(jobs.map(({ size, flags }) => [path, size, flags, ids]));
    for (const [at, { size, options }] of jobs.entries()) {
      const font = await face.toFont({ size, ...options });
      const gaps = ids
        .map((id, index) => gapBetween(font.glyphById(id), expected[at][index]))
        .filter(Boolean);
      // FreeType divides with 32 bits in wasm and 64 natively, which now and then moves a grey by one in 255.
      expect(Math.max(0, ...gaps), JSON.stringify(jobs[at])).toBeLessThanOrEqual(1);
      expect(gaps.length).toBeLessThan(ids.length / 20);
    }
  });

  test("is within 3% of FreeType's ink when it is not hinted", async () => {
    const face = await loadFace(path);
    const ids = someGlyphs(face);
    const font = await face.toFont({ size: 32 });
    const [expected] = freeTypeGlyphs([[path, 32, NO_HINTING | NO_BITMAP, ids]]);
    const inkAt = ({ left, top, width, height, alpha }, x, y) =>
      x >= left && x < left + width && y <= top && y > top - height ? alpha[(top - y) * width + x - left] : 0;
    let [differing, total] = [0, 0];
    ids.forEach((id, at) => {
      const [ours, theirs] = [font.glyphById(id), expected[at]];
      for (let y = -32; y < 64; y++) {
        for (let x = -32; x < 96; x++) differing += Math.abs(inkAt(ours, x, y) - inkAt(theirs, x, y));
      }
      total += inkOf(theirs) * 255;
    });
    expect(differing / total).toBeLessThan(0.03);
  });
});

test.each([
  ['dejaVu', {}, []],
  ['liberation', {}, []],
  ['cantarell', { features: '-liga,-kern' }, ['--features=-liga,-kern']],
  ['inter', { variations: { wght: 777 } }, ['--variations=wght=777']],
])('%s is kerned and joined as by hb-shape with %j', async (name, options, flags) => {
  const text = 'AVATAR To. Yes, office 11';
  expect(placesOf((await loadFace(DEBIAN[name])).shape(text, options))).toEqual(
    hbShape(DEBIAN[name], text, ...flags),
  );
});

test('a font is the same as EOT, WOFF and WOFF2, and MTX is refused', async () => {
  const [ttf, ...others] = await Promise.all(
    ['ttf', 'eot', 'woff', 'woff2'].map((type) => loadFont(`${DEBIAN.awesome}.${type}`)),
  );
  for (const font of others) expect(font.glyph(0xf004)).toEqual(ttf.glyph(0xf004));
  expect(inkOf(ttf.glyph(0xf004))).toBeGreaterThan(100);
  await expect(loadFont(`${DEBIAN.glyphicons}.eot`)).rejects.toThrow('MicroType Express (MTX)');
});

test("Unifont's outlines give the pixels of its bitmaps", async () => {
  const font = await loadFont(DEBIAN.unifont);
  const lines = readFileSync('/usr/share/unifont/unifont.hex', 'latin1').match(
    /^(00[4-7][1-9]|4E[0-3].):.*/gm,
  );
  for (const [point, digits] of lines.map((line) => line.split(':'))) {
    const { left, top, width, alpha, advance } = font.glyph(Number.parseInt(point, 16));
    const bits = Array(16 * advance).fill(0);
    alpha.forEach((value, at) => {
      bits[(14 - top + Math.floor(at / width)) * advance + left + (at % width)] = value / 255;
    });
    expect(bits.join(''), point).toBe(
      BigInt(`0x${digits}`)
        .toString(2)
        .padStart(digits.length * 4, '0'),
    );
  }
  expect(lines).toHaveLength(100);
});

test('a font of pictures has their cell, and names its sizes', async () => {
  const font = await loadFont(DEBIAN.terminus);
  expect(font).toMatchObject({ cellWidth: 8, metrics: { ascent: 12, descent: 4, lineHeight: 16 } });
  expect(rowsOf(font.glyph(code('T'))).find((row) => row.includes('#'))).toContain('#######');
  await expect(loadFont(DEBIAN.terminus, { size: 17 })).rejects.toThrow(
    'only pictures for the sizes 12, 14, 16',
  );
});

test('colour emoji are drawn at any size', async () => {
  const { rgba, width, height, top } = (await loadFont(DEBIAN.emoji, { size: 24 })).glyph(code('🟥'));
  const middle = ((height >> 1) * width + (width >> 1)) * 4;
  const [red, green, , opacity] = rgba.subarray(middle);
  // The pictures are 136 by 128 pixels, and 101 above the baseline, at 109 pixels to the em.
  expect([red > 2 * green, opacity, width, height, top]).toEqual([true, 255, 30, 28, 22]);
});

test.each([
  ['DejaVu Sans', 'bold oblique', 'DejaVu Sans:bold:slant=110'],
  ['noto sans cjk kr', 'bold', 'Noto Sans CJK KR:bold'],
  ['Liberation Serif', 'italic', 'Liberation Serif:italic'],
])('finds the file that fontconfig does for %s %s', async (family, style, pattern) => {
  const [{ path, index }] = await findSystemFonts({ family, style });
  expect(`${path} ${index}`).toBe(
    execFileSync('fc-match', ['--format=%{file} %{index}', pattern]).toString(),
  );
});

test('a flag, a family and a skin tone are one picture each, in a cell and as a sprite', async () => {
  const emoji = await loadFont(DEBIAN.emoji, { size: 12 });
  const normal = withFallback(await BDFFont.getFont(16), emoji);
  for (const text of ['🇯🇵', '👨‍👩‍👧', '👍🏽']) {
    const [[id], ...others] = hbShape(DEBIAN.emoji, text);
    const wanted = emoji.glyphById(id);
    const sprites = new SpriteList();
    sprites.put(0, 0, text, { font: normal });
    expect([others, sprites.items[0].glyph]).toEqual([[], wanted]);
    const cell = (char) => drawCharacter({ normal }, char, 2, 0);
    const only = { metrics: normal.metrics, cellWidth: 8, glyph: () => wanted };
    expect(cell(text).rgba).toEqual(drawCharacter({ normal: only }, 'x', 2, 0).rgba);
    expect(cell(text).rgba).not.toEqual(cell([...text][0]).rgba);
  }
});

test('a font of pictures whose outlines are all empty is a font of pictures', async () => {
  const { tables } = (await loadFace(DEBIAN.terminus)).program;
  const offsets = 4 * (tables.get('maxp').u16(4) + 1);
  const bytes = writeSfnt(tables, { glyf: new Uint8Array(4), loca: new Uint8Array(offsets) });
  expect(inkOf((await loadFont(bytes)).glyph(code('A')))).toBeGreaterThan(0);
  await expect(loadFont(bytes, { size: 17 })).rejects.toThrow('only pictures for the sizes 12, 14, 16');
});
