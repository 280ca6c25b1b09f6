import { describe, expect, test } from 'vitest';
import { BDFFont } from '../../../font/bdf-font.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { loadFont } from '../load-font.ts';
import { A, bdf, bdfGlyph, drawn, glyphOf, inkOf, png, SAMPLES, utf8 } from '../samples.fixture.ts';
import { createAtlas } from './atlas.ts';
import { saveAtlas } from './bmfont.ts';
import { WRITERS, type WritableFormat, type WriteFontOptions, writeFont } from './write-font.ts';

const terminus = await BDFFont.getFont(16);
const tiny = await loadFont(SAMPLES['bmfont text']);
const FORMATS = Object.keys(WRITERS) as WritableFormat[];
const ASCII = Array.from({ length: 95 }, (_, index) => 32 + index);

function warningsOf(font: Font, format: WritableFormat, options?: WriteFontOptions): string {
  const warnings: string[] = [];
  writeFont(font, format, { ...options, onWarning: (message) => warnings.push(message) });
  return warnings.join('\n');
}

test.each(FORMATS)('Terminus comes back from %s with every pixel', async (format) => {
  const back = await loadFont(writeFont(terminus, format, format === 'tiles' ? {} : { charset: 'ascii' }));
  expect([back.cellWidth, back.metrics.lineHeight]).toEqual([8, 16]);
  for (const code of ASCII) {
    const { alpha, advance } = terminus.glyph(code) as Glyph;
    expect(back.glyph(code)).toMatchObject({ alpha, advance });
  }
});

test.each(FORMATS.filter((format) => /bdf|bmfont/.test(format)))(
  '%s keeps the name, offsets and advances',
  async (format) => {
    const back = await loadFont(writeFont(tiny, format));
    expect([back.name, back.metrics, glyphOf(back, 'V')]).toEqual([
      tiny.name,
      tiny.metrics,
      glyphOf(tiny, 'V'),
    ]);
    expect(back.kerning(65, 86)).toBe(format === 'bdf' ? 0 : -1);
  },
);

test.each(['bmfont', 'tml', 'gltext', 'tiles'] as const)('%s keeps grey levels', async (format) => {
  const grey = await loadFont(png('~#.. .... ....'), { characters: 'A', tileWidth: 4 });
  expect([...(glyphOf(await loadFont(writeFont(grey, format)), 'A')?.alpha.subarray(0, 3) ?? [])]).toEqual([
    128, 255, 0,
  ]);
});

test('BMFont and tile sheets keep colours, and gltext the direction', async () => {
  const colored = await loadFont(png('r.g .b. ...'), { characters: 'A', tileWidth: 3, color: true });
  for (const format of ['bmfont', 'tiles'] as const) {
    const back = await loadFont(writeFont(colored, format), { color: true });
    expect(glyphOf(back, 'A')?.rgba).toEqual(glyphOf(colored, 'A')?.rgba);
  }
  const json = new TextDecoder().decode(SAMPLES.gltext['tiny.json']).replace('": 0', '": 2');
  const vertical = await loadFont({ ...SAMPLES.gltext, 'tiny.json': utf8(json) });
  expect((await loadFont(writeFont(vertical, 'gltext'))).direction).toBe('ttb');
});

test('what a format loses is said', () => {
  expect(warningsOf(tiny, 'bdf')).toBe("The format cannot hold the font's kerning.");
  expect(warningsOf(tiny, 'txtf')).toContain('each glyph is centred in 5 pixels');
  expect(warningsOf(tiny, 'bmfont', { text: 'AZ' })).toBe('The font lacks 1 character (U+005A).');
  expect(warningsOf(terminus, 'bdf')).toBe('');
});

test.each(['tml', 'tiles'] as const)(
  'the warning of %s gives the whole order with which it loads',
  async (format) => {
    const options = { charset: 'latin1,U+0410-044F' };
    const characters = JSON.parse(warningsOf(terminus, format, options).split('"characters": ')[1]);
    const back = await loadFont(writeFont(terminus, format, options), { characters });
    expect(drawn(back, 'я')).toBe(drawn(terminus, 'я'));
  },
);

test.each(FORMATS)("in %s a font's name stays text, and names no other folder", async (format) => {
  const font = await loadFont(utf8(bdf(bdfGlyph(65), 'FAMILY_NAME "../a\\"" <&> \x1b%2e"')));
  const files = writeFont(font, format);
  for (const path of Object.keys(files)) expect(path.split('/')[0]).toMatch(/^[^.][\w .&]+$/);
  expect(inkOf(glyphOf(await loadFont(files), 'A') as Glyph).split('=')).toHaveLength(7);
});

test('what cannot be written is refused', async () => {
  expect(() => writeFont(tiny, 'pcf' as never)).toThrow('Unknown format "pcf"');
  expect(() => writeFont(tiny, 'bdf', { charset: 'greek' })).toThrow('it has none of the chosen characters');
  expect(() => writeFont(tiny, 'bdf', { charset: 'runic' })).toThrow('Unknown character set "runic"');
  const wide = await loadFont(SAMPLES.bdf, { scale: 9 });
  expect(() => writeFont(wide, 'tml')).toThrow("36 pixels wide, but a tml font's are at most 35");
});

describe('an atlas', () => {
  test.each([
    [{ charset: 'ascii' }, 95],
    [{ charset: 'Latin-1' }, 191],
    [{ charset: 'cp437' }, 255],
    [{ charset: 'U+0410-044F, 0x3b1..0x3c9' }, 64 + 25],
    [{ text: 'abba\n', charset: '41' }, 3],
  ])('of %o has %i glyphs', (options, count) => {
    expect(createAtlas(terminus, options).glyphs.size).toBe(count);
  });

  test('spills onto more pages, and comes back from its files', async () => {
    const steps = new Set<string>();
    const atlas = createAtlas(terminus, {
      charset: 'greek,cyrillic',
      pageSize: 64,
      padding: 2,
      onProgress: (step) => steps.add(step),
    });
    // Six glyphs of 8 by 16 fit across, and three down.
    expect(atlas.pages).toHaveLength(Math.ceil(atlas.glyphs.size / 18));
    expect([...steps]).toEqual(['Drawing', 'Packing']);
    const files = saveAtlas(atlas, 'text');
    expect(Object.keys(files).slice(0, 2)).toEqual(['text.json', 'text_00.png']);
    const back = await loadFont(files);
    for (const code of atlas.glyphs.keys()) expect(back.glyph(code)).toEqual(terminus.glyph(code));
  });

  test('saved at version 1 still loads', async () => {
    const json = `{ "version": 1, "info": { "face": "Old", "unicode": 1 },
      "common": { "lineHeight": 4, "base": 3, "packed": 0, "alphaChnl": 0, "redChnl": 4, "greenChnl": 4, "blueChnl": 4 },
      "pages": ["old.png"], "kernings": [],
      "chars": [{ "id": 65, "x": 0, "y": 0, "width": 3, "height": 3, "xoffset": 0, "yoffset": 0, "xadvance": 4, "page": 0, "chnl": 15 }] }`;
    expect(drawn(await loadFont({ 'old.json': utf8(json), 'old.png': png(A) }), 'A')).toBe(A);
  });

  test.each([{ padding: -1 }, { padding: Number.NaN }, { pageSize: 100.5 }, { pageSize: 8 }])(
    'with %o is refused',
    (options) => {
      expect(() => createAtlas(terminus, options)).toThrow(/must be a whole number|a page has only 8/);
    },
  );
});
