import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { loadFont } from '../load-font.ts';
import type { LoadFontOptions } from '../read-font.ts';
import { A, drawn, glyphOf, png, SAMPLES, sheet, tml, utf8 } from '../samples.fixture.ts';

describe('tml', () => {
  test('slots run from the space, black is ink, and the baseline is under the letters', async () => {
    const font = await loadFont(tml({ 33: '#k## kkk# k#k# ####', 94: 'k+## #### #### ####' }));
    expect([drawn(font, 'A'), font.codePoints().length, font.cellWidth]).toEqual([
      '.#.. ###. #.#. ....',
      95,
      4,
    ]);
    expect(font.metrics).toMatchObject({ ascent: 3, descent: 1 });
    expect([...(glyphOf(font, '~')?.alpha.subarray(0, 3) ?? [])]).toEqual([255, 127, 0]);
  });

  test.each([
    [0x08, 5],
    [0x28, 9],
    [0xf8, 35],
  ])('the last byte %i gives cells of %i', async (byte, width) => {
    expect((await loadFont(tml({ 1: 'k'.repeat(width) }, 2, byte))).cellWidth).toBe(width);
  });

  test('a one-bit PNG', async () => {
    const strip = encode({ width: 8, height: 1, channels: 1, depth: 1, data: Uint8Array.of(0b1111_0110) });
    expect(drawn(await loadFont(Uint8Array.of(...strip, 0)), '!')).toBe('#..#');
  });

  test('slots past ASCII are named by a text or a table, which may override ASCII', async () => {
    const file = tml({ 95: 'k###', 96: '###k' }, 97);
    expect(drawn(await loadFont(file, { characters: 'é♥' }), '♥')).toBe('...#');
    const font = await loadFont(file, { characters: { π: 96, A: 95 } });
    expect([drawn(font, 'π'), drawn(font, 'A')]).toEqual(['...#', '#...']);
    expect(drawn(await loadFont(file), '\ue001')).toBe('...#');
  });

  test.each([
    [png('kkkk'), /byte \d+: a tml font has one byte after its PNG, for the cell width, but this has none/],
    [tml({ 0: 'kkkk' }, 1, 4), /byte \d+: the tml configuration is 4, but only 0 is defined/],
    [tml({ 0: 'kkkkk' }, 1), /the strip is 5 pixels wide, which is no multiple of its cell width, 4/],
  ])('a faulty file: %#', async (bytes, message) => {
    await expect(loadFont({ 'a.font': bytes })).rejects.toThrow(message);
  });
});

describe('TXTF', () => {
  const load = (text: string) => loadFont({ 'a.txtf': utf8(text) });

  test('records are split by counting, so a symbol can name a glyph', async () => {
    const font = await load('TXTF 1 2 2 2 .#\nA ####\n\n#.##.\n.\n# . .\n#😀####');
    expect([...'#.😀 '].map((char) => drawn(font, char))).toEqual(['.# #.', '#. .#', '## ##', '.. ..']);
    expect([font.glyph(65), font.cellWidth]).toEqual([undefined, 2]);
  });

  test('any alphabet will do, and a later record wins', async () => {
    expect(drawn(await load('TXTF 1 0 2 1 ·█\nA██\nA·█'), 'A')).toBe('.#');
  });

  test.each([
    ['TXTF 2 0 1 1 .#\nA#', 'line 1: the TXTF mode is "2", but only 1 is defined'],
    ['TXTF 1 0 1 .#\nA#', 'line 1: expected "TXTF 1 comments width height alphabet"'],
    ['TXTF 1 0 1 1 ##\nA#', 'line 1: the alphabet "##" is not two different characters'],
    ['TXTF 1 0 2 1 .#\nA\n#o', 'line 3: "o" in the glyph "A" is not in the alphabet ".#"'],
    ['TXTF 1 0 2 2 .#\nA\n##\n#\n', 'line 4: the file is cut off: the glyph "A" has 3 of its 4 symbols'],
    ['TXTF 1 999999999 1 1 .#\nA#', 'line 2: the file is cut off before its first glyph'],
  ])('a faulty file: %#', async (text, message) => {
    await expect(load(text)).rejects.toThrow(`a.txtf, ${message}`);
  });

  test('a glyph that is named in a legacy code page is refused, not guessed', async () => {
    const file = Buffer.from('TXTF 1 0 1 1 .#\né#', 'latin1');
    await expect(loadFont(file)).rejects.toThrow('line 2: the file is not UTF-8');
  });
});

describe('gltext', () => {
  const descriptor = new TextDecoder().decode(SAMPLES.gltext['tiny.json']);
  const load = (text: string) => loadFont({ ...SAMPLES.gltext, 'tiny.json': utf8(text) });

  test('entries run from rune_low, and stand on one bottom edge', async () => {
    const font = await load(descriptor);
    expect([drawn(font, 'A'), drawn(font, 'B'), font.glyph(67)]).toEqual([A, '#.# .#.', undefined]);
    expect([glyphOf(font, 'A'), glyphOf(font, 'B')]).toMatchObject([
      { top: 3, advance: 4 },
      { top: 2, advance: 5 },
    ]);
  });

  test.each([undefined, 'rtl', 'ttb'].map((name, number) => [number, name] as const))(
    'direction %i is %s',
    async (number, name) => {
      expect((await load(descriptor.replace('": 0', `": ${number}`))).direction).toBe(name);
    },
  );

  test('keys have any case, absent ones are 0, and rectangles are clipped to the sheet', async () => {
    const font = await load(
      '{ "Rune_Low": 65, "GLYPHS": [{ "Y": -1, "Width": 3, "Height": 2, "Char": "A" }] }',
    );
    expect([drawn(font, 'A'), glyphOf(font, 'A')?.advance]).toEqual(['... .#.', 0]);
  });

  test('the sheet can be given apart, and an opaque one is read by its lightness', async () => {
    expect(drawn(await loadFont(utf8(descriptor), { sheet: png('k#k ### #k#') }), 'A')).toBe(A);
    await expect(loadFont(utf8(descriptor))).rejects.toThrow('give it as "sheet"');
  });

  test.each([
    [descriptor.replace('": 0', '": 3'), 'direction is 3, but only 0, 1 and 2 are defined'],
    [descriptor.replace('"x": 3', '"x": []'), 'glyphs[1]: x must be a number, not []'],
    ['{ "atlas": { "type": "msdf" }, "glyphs": [] }', "msdf-atlas-gen's distance-field JSON is not read"],
  ])('a faulty descriptor: %#', async (text, message) => {
    await expect(load(text)).rejects.toThrow(message);
  });
});

describe('tile sheets', () => {
  const load = (picture: string, options?: LoadFontOptions) => loadFont({ 'a.png': png(picture) }, options);

  test.each([
    ['alpha', '.', '#'],
    ['alpha, with black ink', '.', 'k'],
    ['magenta', 'm', '#'],
    ['black', 'k', '#'],
    ['white', '#', 'k'],
  ])('a sheet keyed on %s is read in the order of CP437', async (_, paper, ink) => {
    const tile = A.replace(/[.#]/g, (symbol) => (symbol === '#' ? ink : paper));
    const font = await load(sheet({ 1: tile, 65: tile, 219: tile }, 256, 16, paper));
    expect([...'☺A█B'].map((char) => drawn(font, char))).toEqual([A, A, A, '... ... ...']);
    expect(font.cellWidth).toBe(3);
  });

  test('a mask takes greys as coverage; in colour, tiles keep theirs', async () => {
    const options = { characters: '@', tileWidth: 3, key: 'magenta' } as const;
    expect([...(glyphOf(await load('m+#', options), '@')?.alpha ?? [])]).toEqual([0, 128, 255]);
    const rgba = glyphOf(await load('mrk', { ...options, color: true }), '@')?.rgba;
    expect([...(rgba ?? [])]).toEqual([0, 0, 0, 0, 255, 0, 0, 255, 0, 0, 0, 255]);
  });

  test('the order can be rows of text or a table, and tiles can have gaps', async () => {
    const picture = '#.r.# rrrrr ##r..';
    const size = { tileWidth: 2, tileHeight: 1, gap: 1 };
    const font = await load(picture, { ...size, characters: 'a\ncd' });
    expect([...'abcd'].map((char) => drawn(font, char))).toEqual(['#.', undefined, '##', '..']);
    expect(drawn(await load(picture, { ...size, characters: { '🐉': 1 } }), '🐉')).toBe('.#');
  });

  test.each<[LoadFontOptions, string]>([
    [{}, 'a.png: an image of 3x3 is not a sheet of 16 columns and 16 rows'],
    [{ tileWidth: 4, tileHeight: 4 }, 'is not a sheet of tiles of 4x4'],
    [{ tileWidth: Number.NaN }, 'tileWidth must be a whole number'],
    [{ columns: 1.5 }, 'columns must be a whole number'],
    [{ gap: -1 }, 'gap must be a whole number'],
  ])('%o is refused', async (options, message) => {
    await expect(load(A, options)).rejects.toThrow(message);
  });
});
