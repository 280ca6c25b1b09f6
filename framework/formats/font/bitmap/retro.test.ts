import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import type { BDFFont } from '../../../font/bdf-font.ts';
import { CP437 } from '../../../font/cp437.ts';
import { squareFont } from '../../../font/square-font.ts';
import { drawCharacter } from '../../../raster/typeface.ts';
import { fontInfo } from '../info.ts';
import { loadFont } from '../load-font.ts';
import { A, drawing, drawn, glyphOf, SAMPLES, utf8 } from '../samples.fixture.ts';
import { fnt, inCell, neFon, pcf, peFon, psf1, psf2, rom } from './retro.fixture.ts';

const RING = '### #.# ###';
/** Wider than two bytes, and different under any exchange of bits or bytes. */
const WIDE = '##.#....#..###.#..# .#...##..#......### #.................#';

const patched = (bytes: Uint8Array, at: number, ...values: number[]): Uint8Array => {
  const copy = bytes.slice();
  copy.set(values, at);
  return copy;
};
const refusal = (bytes: Uint8Array, options = {}, name = 'a') =>
  loadFont({ [name]: bytes }, options).then(
    () => 'it loaded',
    (error) => error.message,
  );

test.each(['pcf', 'psf 1', 'psf 2', 'fnt', 'fon 16', 'fon 32', 'hex', 'rom'] as const)(
  '%s may be gzipped',
  async (kind) => {
    const [bytes] = Object.values(SAMPLES[kind]);
    expect(drawn(await loadFont(gzipSync(bytes)), 'A')).toMatch(/^\.#\.+ ###\.* #\.#/);
  },
);

describe('PSF', () => {
  test('without a table it is in code page 437, and glyphs past 256 are private', async () => {
    const font = await loadFont(psf1({ 65: A, 1: RING, 130: '#', 300: '##' }, 1));
    const expected = [A, RING, '#', '##'].map((glyph) => inCell(glyph, 8, 4));
    expect([...'A☺é\ue12c'].map((char) => drawn(font, char))).toEqual(expected);
    expect(font).toMatchObject({ cellWidth: 8, metrics: { ascent: 3, descent: 1 } });
  });

  test.each([2, 3, 4])('the table of mode %i gives a glyph its characters, and no others', async (mode) => {
    const font = await loadFont(psf1({ 7: A, 8: RING }, mode, { 7: 'AА', 8: '\ufffd' }));
    expect(font.codePoints()).toEqual([0x20, 0x41, 0x410, 0xfffd]);
    expect([drawn(font, 'А'), drawing(font.defaultGlyph), drawn(font, ' ')]).toEqual(
      [A, RING, ''].map((glyph) => inCell(glyph, 8, 4)),
    );
  });

  const TABLE = ['\ufffeA\u030a\ufffee\u0301\ufffex\u0301', 'é'];
  test.each([psf1([A, RING], 4, TABLE), psf2([A, RING], TABLE)])(
    'a sequence is the character that it composes, unless that has its own glyph (%#)',
    async (bytes) => {
      const font = await loadFont(bytes);
      expect(font.codePoints()).toEqual([0x20, 0xc5, 0xe9]);
      expect([drawn(font, 'Å'), drawn(font, 'é')]).toEqual(
        [A, RING].map((glyph) => inCell(glyph, font.cellWidth, font.metrics.lineHeight)),
      );
    },
  );

  test('version 2 has any width, a longer header, and characters past U+FFFF', async () => {
    const font = await loadFont(psf2([WIDE], ['🐉漢'], 40));
    expect([drawn(font, '🐉'), drawn(font, '漢'), font.cellWidth]).toEqual([WIDE, WIDE, 19]);
  });

  test('encoding replaces the table, and characters adds to it', async () => {
    const bytes = psf1({ 128: A }, 2, { 128: 'x' });
    expect(drawn(await loadFont(bytes, { encoding: 'cp866' }), 'А')).toBe(inCell(A, 8, 4));
    expect((await loadFont(bytes, { characters: { '♥': 128 } })).codePoints()).toEqual([0x20, 0x78, 0x2665]);
  });

  const two = psf2([A], ['é']);
  test.each([
    [psf1({}).subarray(0, 500), 'byte 500: the file is cut off'],
    [psf1({}, 2).subarray(0, 1100), 'byte 1100: the file is cut off'],
    [patched(psf1({}), 2, 9), 'byte 2: the PSF mode is 9'],
    [patched(psf1({}), 3, 0), 'byte 3: the glyphs measure 8x0'],
    [patched(two, 4, 1), 'byte 4: this is revision 1'],
    [patched(two, 8, 4), 'byte 8: the header has 4 bytes'],
    [patched(two, 19, 1), 'byte 16: the font has over 200000 glyphs'],
    [patched(two, 20, 2), 'byte 20: a glyph of 3x3 does not fit in 2 bytes'],
    [patched(two, 29, 16), 'byte 24: a glyph measures 4099 pixels; the limit is 2048'],
    [patched(two, 36, 0x41), 'byte 35: the Unicode table is not UTF-8'],
    [psf2([A], ['a'.repeat(200_001)]), 'byte 200036: the Unicode table has over 200000 entries'],
  ])('a damaged file is refused (%#)', async (bytes, message) => {
    expect(await refusal(bytes)).toContain(`a, ${message}`);
  });
});

describe('PCF', () => {
  test('every order, padding, scan unit and kind of metrics gives the same glyph', async () => {
    for (const layout of [0x00, 0x01, 0x11, 0x02, 0x12, 0x22, 0x03, 0x13, 0x23]) {
      for (const format of [0, 4, 8, 12, 0x100, 0x104, 0x108, 0x10c].map((flags) => flags | layout)) {
        const font = await loadFont(pcf(WIDE, { format }));
        expect(drawn(font, 'A'), format.toString(16)).toBe(WIDE);
        expect(glyphOf(font, 'A')).toMatchObject({ left: 1, top: 2, advance: 20 });
      }
    }
  });

  test.each([
    ['KOI8-R', 0xf6, 'Ж'],
    ['JISX0208.1983-0', 0x3441, '漢'],
    ['KSC5601.1986-0', 0x3021, '가'],
    ['Bulgarian-MIK', 0xbf, 'я'],
    ['Ukrainian-RUSCII', 0xf2, 'Ґ'],
    ['IBM-CP850', 0xb5, 'Á'],
    ['Paratype-PT154', 0x80, 'Җ'],
    ['Paratype-PT154', 0xff, 'я'],
  ])('in %s, %i is %s', async (charset, code, char) => {
    expect((await loadFont(pcf(A, { charset, code }))).codePoints()).toEqual([char.charCodeAt(0)]);
  });

  test('it has its properties, its default glyph and its names', async () => {
    const { font, ...info } = await fontInfo(pcf(A));
    expect(info).toMatchObject({ name: 'Tiny', properties: { FONT: '-x-Tiny-ISO10646-1', POINT_SIZE: 40 } });
    const glyphs = [
      font?.defaultGlyph,
      ...['alpha', 'beta'].map((name) => (font as BDFFont).glyphByName(name)),
    ];
    expect(glyphs.map(drawing)).toEqual([A, A, undefined]);
  });

  const good = pcf(A);
  const tableAt = (index: number): number => Buffer.from(good).readUint32LE(20 + 16 * index);
  test.each([
    [good.subarray(0, -3), `byte ${good.length - 3}: the file is cut off`],
    [patched(good, 8 + 16 * 2, 0), 'byte 4: the font has no metrics table'],
    [patched(good, tableAt(2) + 1, 8), `byte ${tableAt(2)}: the metrics table has the unknown format`],
    [patched(good, tableAt(2) + 10, 0x10), `byte ${tableAt(2) + 8}: glyph 0 measures 4099 pixels`],
    [patched(good, tableAt(3) + 7, 2), `byte ${tableAt(3) + 4}: the font has 2 bitmaps for 1 glyphs`],
    [patched(good, tableAt(3) + 11, 1), `byte ${tableAt(3) + 8}: glyph 0 lies outside the bitmaps`],
    [patched(good, tableAt(4) + 14, 0xff, 0xff), `byte ${tableAt(4) + 4}: no glyph has a code`],
  ])('a damaged file is refused (%#)', async (bytes, message) => {
    expect(await refusal(bytes)).toContain(`a, ${message}`);
  });
});

describe('FNT and FON', () => {
  test.each([1, 2, 3])(
    'version %i has proportional glyphs, and its own baseline and facts',
    async (version) => {
      const { font, ...info } = await fontInfo(fnt([A, WIDE, RING], { version }));
      expect([...'ABC'].map((char) => drawn(font as never, char))).toEqual([A, WIDE, RING]);
      expect(drawing(font?.defaultGlyph)).toBe(RING);
      expect(font?.glyph(66)).toMatchObject({ top: 2, advance: 19 });
      expect(font?.metrics).toMatchObject({ ascent: 2, descent: 1, lineHeight: 4 });
      expect(info).toMatchObject({
        format: 'fnt',
        name: 'Tiny Café',
        properties: { copyright: '© Nobody', weight: 700 },
      });
    },
  );

  test('version 1 has no table if it is monospace', async () => {
    expect(drawn(await loadFont(fnt([A, A, RING], { version: 1, isFixed: true })), 'C')).toBe(RING);
  });

  test.each([
    [0, 0x80, '€'],
    [204, 0xc6, 'Ж'],
    [238, 0xa3, 'Ł'],
    [255, 0xc9, '╔'],
    [77, 0x80, 'Ä'],
    [2, 0x80, '\x80'],
  ])('in character set %i, %i is %s', async (charSet, first, char) => {
    expect((await loadFont(fnt([A], { charSet, first }))).codePoints()).toEqual([char.charCodeAt(0)]);
  });

  test('a font that says ANSI and has the letters of code page 437 is read as that', async () => {
    const glyphs = [...CP437.slice(32)].map((char) => drawn(squareFont(), char) as string);
    const font = await loadFont(fnt(glyphs, { first: 32 }));
    for (const char of 'é╔') expect(drawn(font, char)).toBe(drawn(squareFont(), char));
  });

  const sizes = [5, 9, 3].map((height) => fnt([inCell(A, 3, height)]));
  test.each([neFon(sizes), peFon(sizes), peFon(sizes, 64)])(
    'size or index chooses among the fonts of a library (%#)',
    async (bytes) => {
      const choices = [{}, { size: 9 }, { size: 8 }, { size: 1 }, { index: 2 }];
      const fonts = await Promise.all(choices.map((options) => loadFont(bytes, options)));
      expect(fonts.map((font) => font.glyph(65)?.height)).toEqual([5, 9, 9, 3, 3]);
      expect(await fontInfo(bytes)).toMatchObject({ format: 'fon', sizes: [5, 9, 3] });
      expect(await refusal(bytes, { index: 3 })).toBe(
        "a: index is from 0 to 2, not 3: the file's fonts are 5, 9, 3 pixels high",
      );
    },
  );

  const vector = fnt([A], { type: 1, version: 1 });
  test('a vector font beside bitmap fonts is passed over', async () => {
    expect(drawn(await loadFont(neFon([vector, fnt([RING])])), 'A')).toBe(RING);
  });

  const crowded = Uint8Array.from([
    ...patched(neFon([]), 152, 1, 1).subarray(0, 158),
    ...Array(257)
      .fill([0, 1, ...Array(10).fill(0)])
      .flat(),
    ...Array(4096 - 158 - 257 * 12).fill(0),
    ...fnt([A]),
  ]);
  test.each([
    [vector, 'byte 66: this is a Windows vector font'],
    [neFon([vector]), 'byte 322: this is a Windows vector font'],
    [neFon([]), 'byte 0: this is a DOS or Windows program or library, with no bitmap font in it'],
    [peFon([]), 'byte 0: this is a DOS or Windows program or library'],
    [patched(neFon([]), 64, 0x4c, 0x58), 'byte 64: this is an OS/2 font'],
    [patched(fnt([A], { version: 3 }), 118, 0x20), 'byte 118: this is a Windows font with colors'],
    [fnt([A]).subarray(0, 137), 'byte 137: the file is cut off'],
    [neFon([fnt([A])]).subarray(0, 300), 'byte 300: the file is cut off'],
    [crowded, 'byte 3242: the file has over 256 fonts'],
  ])('what cannot be read is named (%#)', async (bytes, message) => {
    expect(await refusal(bytes)).toContain(`a, ${message}`);
  });
});

describe('Unifont .hex', () => {
  const [narrow, wide] = ['80'.padEnd(32, '0'), '0001'.padEnd(64, '0')];

  test('a glyph is as wide as its digits make it, and the baseline is two rows up', async () => {
    const font = await loadFont(utf8(`# A comment\n0021:${narrow}\n6F22:${wide}\n01F409:${wide} # dragon`));
    expect([drawn(font, '!'), drawn(font, '🐉')]).toEqual([
      inCell('#', 8, 16),
      inCell(`${'.'.repeat(15)}#`, 16, 16),
    ]);
    expect(glyphOf(font, '漢')).toMatchObject({ advance: 16, top: 14 });
    expect(font).toMatchObject({ cellWidth: 8, metrics: { ascent: 14, descent: 2 } });
  });

  test('a sequence counts if it composes, and yields to the character itself', async () => {
    const lines = [
      '0041,0331:01',
      '0041:80',
      '0065,0301:40',
      '00C0:20',
      '0041,0300:01',
      '0061,0300:01',
      '00E0:10',
    ];
    const font = await loadFont(utf8(lines.map((line) => line + '0'.repeat(30)).join('\n')));
    expect(font.codePoints()).toHaveLength(4);
    expect([...'AéÀà'].map((char) => drawn(font, char))).toEqual(
      ['#', '.#', '..#', '...#'].map((row) => inCell(row, 8, 16)),
    );
  });

  test.each([
    [16, {}, 8, 8],
    [64, {}, 16, 16],
    [128, {}, 16, 32],
    [64, { tileHeight: 32 }, 8, 32],
  ])('letters of %i digits with %j are %ix%i', async (digits, options, width, height) => {
    expect((await loadFont(utf8(`00041:${'F'.repeat(digits)}`), options)).glyph(65)).toMatchObject({
      width,
      height,
    });
  });

  test.each([
    ['0042:80000', 'U+0042 has 5 digits, which do not make 16 rows of whole bytes'],
    ['0042:80zz', 'expected a code, a colon and hexadecimal rows but found "0042:80zz"'],
    [`0041,110000:${narrow}`, 'U+110000 is outside Unicode'],
    [`110000:${narrow}`, 'U+110000 is outside Unicode'],
    [`0042:${'0'.repeat(32 * 257)}`, 'U+0042 measures 2056 pixels; the limit is 2048'],
  ])('a bad line is named (%#)', async (line, message) => {
    expect(await refusal(utf8(`0041:${narrow}\n\n${line}\n`))).toBe(`a, line 3: ${message}`);
  });
});

describe('ROM dumps', () => {
  const expectSquare = async (bytes: Uint8Array, height: number, chars = 'Agé☺', options = {}) => {
    const font = await loadFont(bytes, options);
    for (const char of chars)
      expect(drawn(font, char), char).toBe(inCell(drawn(squareFont(), char) as string, 8, height));
  };
  const noise = Uint8Array.from({ length: 4096 }, (_, at) => Math.imul(at * at, 2654435761) >>> 24);

  test.each([8, 9, 14, 16])('glyphs %i rows high are found from the length', (height) =>
    expectSquare(rom(height), height),
  );
  test('512 glyphs of 8 rows are not 256 of 16', () => expectSquare(rom(8, {}, CP437 + CP437), 8));
  test('128 glyphs are ASCII', () => expectSquare(rom(8, {}, CP437.slice(0, 128)), 8, 'Ag☺'));
  test('96 glyphs start at the space', () => expectSquare(rom(8, {}, CP437.slice(32, 128)), 8, 'Ag'));
  test("the card's padding to 32 rows is left out", () => expectSquare(rom(32), 8));
  test('a font may have only capitals', () =>
    expectSquare(rom(8, {}, CP437.replace(/[a-z]/g, ' ')), 8, 'AZ'));

  test('rows whose lowest bit comes first are turned around', () =>
    expectSquare(
      rom().map((byte) => Number.parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2)),
      8,
    ));

  test('the code page is found from the letters', () => {
    const latin1 = String.fromCharCode(...Array(256).keys());
    return expectSquare(rom(8, {}, latin1), 8, 'éÑ½');
  });

  test('the code page is found when its letters stand a pixel to one side', async () => {
    const bytes = rom(8, {}, String.fromCharCode(...Array(256).keys())).map((byte, at) =>
      at < 1024 ? byte : byte >> 1,
    );
    const font = await loadFont(bytes);
    expect(drawn(font, 'é')).toBe(drawn(squareFont(), 'é')?.replace(/(\S{7})\S/g, '.$1'));
  });

  test('an upper half in no known page does not pass for code page 437', async () => {
    const font = await loadFont(rom(8, {}, CP437.slice(0, 128) + '♥♦♣♠'.repeat(32)));
    expect([drawn(font, 'é'), drawn(font, '\ue082')]).toEqual([undefined, drawn(squareFont(), '♣')]);
  });

  test("a game's own walls are shown in cells", async () => {
    const normal = await loadFont(rom(8, { 201: A }));
    expect(drawCharacter({ normal }, '╔', 1, 0).alpha).toEqual(glyphOf(normal, '╔')?.alpha);
  });

  test("the fonts inside a video card's BIOS are found", async () => {
    const blocks = (height: number) => ({
      219: Array(height).fill('########').join(' '),
      221: Array(height).fill('####').join(' '),
      222: Array(height).fill('....####').join(' '),
    });
    const bios = Uint8Array.from([
      0x55,
      0xaa,
      ...noise.subarray(0, 99),
      ...rom(8, blocks(8)),
      7,
      ...rom(16, blocks(16)),
    ]);
    expect((await fontInfo(bios)).sizes).toEqual([16, 8]);
    await expectSquare(bios, 16);
    await expectSquare(bios, 8, 'Ag', { size: 8 });
  });

  test.each([
    ['noise', noise],
    ['zeros', new Uint8Array(4096)],
    ['prose', utf8('It was a dark and stormy night. '.repeat(128))],
    ['a dump that starts late', Uint8Array.from([0, 0, 0, 0, ...rom(16).subarray(40), ...Array(36).fill(0)])],
  ])('%s is no font, whatever its name', async (_, bytes) => {
    for (const name of ['a.bin', 'a.fnt', 'a.f08'])
      expect(await refusal(bytes, {}, name)).toMatch(
        /its 4096 bytes do not read as text; if it is one, give format "rom"/,
      );
  });

  test('glyphs that are not letters need a name that gives their height, or the format', async () => {
    const runes = rom(14, { 65: A }, ' '.repeat(256));
    expect(await refusal(runes, {}, 'a.bin')).toContain('do not read as text');
    expect(await refusal(noise, {}, 'a.f16')).toContain('do not read as text');
    expect(drawn(await loadFont({ 'RUNES.F14': runes }), 'A')).toBe(inCell(A, 8, 14));
    expect(drawn(await loadFont(runes, { format: 'rom' }), 'A')).toBe(inCell(A, 8, 14));
    const options = { format: 'rom', tileWidth: 3, tileHeight: 3, characters: '@' } as const;
    expect(drawn(await loadFont(Uint8Array.of(0x40, 0xe0, 0xa0), options), '@')).toBe(A);
    expect(await refusal(new Uint8Array(4), options)).toBe(
      'a, byte 4: 4 bytes do not divide into glyphs of 3x3',
    );
  });
});
