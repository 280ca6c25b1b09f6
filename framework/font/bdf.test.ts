import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadFont } from '../formats/font/load-font.ts';
import type { LoadFontOptions } from '../formats/font/read-font.ts';
import { A, bdf, bdfGlyph, drawing, drawn, glyphOf, utf8 } from '../formats/font/samples.fixture.ts';
import { BDFFont } from './bdf-font.ts';

const load = (text: string | Uint8Array, options?: LoadFontOptions) =>
  loadFont({ 'a.bdf': typeof text === 'string' ? utf8(text) : text }, options) as Promise<BDFFont>;
const bar = (code: number | string, advance = 4) => bdfGlyph(code, '3 1 0 0', 'E0', advance);

// bdfparser prints what it finds odd, which would land on a terminal game's screen.
const warn = vi.spyOn(console, 'warn');
afterEach(() => expect(warn.mock.calls.splice(0)).toEqual([]));

describe('what real files do', () => {
  test.each([
    ['a negative y offset', '3 3 0 -1', { left: 0, top: 2 }],
    ['a negative x offset', '3 3 -2 0', { left: -2, top: 3 }],
    ['ink outside the bounding box', '3 3 9 9', { left: 9, top: 12 }],
  ])('%s', async (_, box, place) => {
    const font = await load(bdf(bdfGlyph(65, box)));
    expect(glyphOf(font, 'A')).toMatchObject({ ...place, width: 3, height: 3, advance: 4 });
    expect(drawn(font, 'A')).toBe(A);
  });

  test.each([
    ['0 0 0 0', ''],
    ['0 2 0 0', '00 00'],
    ['0 2 0 0', ''],
    ['3 0 0 0', ''],
  ])('BBX %s is a blank that advances', async (box, rows) => {
    const font = await load(bdf(bdfGlyph(32, box, rows, 5) + bdfGlyph(65)));
    expect(glyphOf(font, ' ')).toMatchObject({ advance: 5, alpha: new Uint8Array() });
    expect(drawn(font, 'A')).toBe(A);
  });

  test('DWIDTH 0 is kept, and says nothing of the cell', async () => {
    const font = await load(bdf(bar(65) + bar(66, 0) + bar(0x301, 0)));
    expect([font.glyph(0x301)?.advance, font.cellWidth]).toEqual([0, 4]);
    expect((await load(bdf(bar(65, 0)))).cellWidth).toBe(1);
  });

  test.each([
    ['C', 4],
    ['M', 4],
    ['P', 9],
  ])('with SPACING %s and several advances the cell is %i wide', async (spacing, width) => {
    const font = await load(bdf(bar(65) + bar(66) + bar(67, 9), `SPACING "${spacing}"`));
    expect(font.cellWidth).toBe(width);
  });

  test('double-width glyphs take two cells', async () => {
    expect((await load(bdf(bar(65) + bar(0x4e00, 8) + bar(0x4e01, 8)))).cellWidth).toBe(4);
    expect((await load(bdf(bar(0x4e00, 16)))).cellWidth).toBe(8);
  });

  test('ENCODING -1 is kept by name only, also with a private index', async () => {
    const font = await load(bdf(bdfGlyph(-1) + bar('-1 66') + bar(67)));
    expect(font.codePoints()).toEqual([67]);
    expect([font.glyphByName('c-1'), font.glyphByName('c-1 66')].map(drawing)).toEqual([A, '###']);
    expect([font.glyph(-1), font.glyphByName('none')]).toEqual([undefined, undefined]);
  });

  test('of two glyphs with one code the last wins', async () => {
    const font = await load(bdf(bar(65).replace('c65', 'first') + bdfGlyph(65)));
    expect([drawn(font, 'A'), drawing(font.glyphByName('first')), font.codePoints()]).toEqual([
      A,
      '###',
      [65],
    ]);
  });

  test('of two glyphs with one name the last wins', async () => {
    expect(drawing((await load(bdf(bar(-1) + bdfGlyph(-1)))).glyphByName('c-1'))).toBe(A);
  });

  test('a code too large for any character set hides no other glyph', async () => {
    const font = await load(bdf(bdfGlyph(1) + bar('1e99')));
    expect([font.codePoints(), drawn(font, '\x01')]).toEqual([[1], A]);
  });

  test('a glyph takes nothing from the one before', async () => {
    const font = await load(bdf(`${bdfGlyph(65)}STARTCHAR\nENCODING 66\nBBX 2 0 0 0\nENDCHAR\n`));
    expect([drawn(font, 'A'), glyphOf(font, 'A')?.advance, glyphOf(font, 'B')?.advance]).toEqual([A, 4, 2]);
  });

  test("a glyph without a BBX or a DWIDTH has the font's", async () => {
    const text = bdf(bdfGlyph(65, '', '40 A0 E0 00').replace(/(BBX|DWIDTH).*\n/g, ''));
    const font = await load(text.replace('SIZE', 'DWIDTH 7 0\nSIZE'));
    expect(glyphOf(font, 'A')).toMatchObject({ width: 4, height: 4, top: 3, advance: 7 });
    expect(font.cellWidth).toBe(7);
  });

  test.each([
    ['the properties', /^$/, [3, 1]],
    ['the bounding box', /FONT_(A|DE)SCENT.*\n/g, [12, 5]],
    ['the glyphs', /FONT(_ASCENT|_DESCENT|BOUNDINGBOX).*\n/g, [7, 2]],
  ])('the line is as high as %s say', async (_, removed, expected) => {
    const text = bdf(bdfGlyph(200, '3 3 0 4') + bdfGlyph(201, '3 3 0 -2')).replace('4 4 0 -1', '13 17 -2 -5');
    const { ascent, descent } = (await load(text.replace(removed, ''))).metrics;
    expect([ascent, descent]).toEqual(expected);
  });

  test.each<[string, (text: string) => string | Uint8Array]>([
    ['CHARS too low', (text) => text.replace('CHARS 1', 'CHARS 0')],
    ['CHARS too high', (text) => text.replace('CHARS 1', 'CHARS 999999999')],
    ['no CHARS', (text) => text.replace('CHARS 1\n', '')],
    ['no ENDFONT', (text) => text.replace('\nENDFONT\n', '')],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['runs of spaces and tabs', (text) => text.replaceAll(' ', '  \t ')],
    ['bytes that are not UTF-8', (text) => Buffer.from(text.replace('\n', '\nCOMMENT \xa9\xff\n'), 'latin1')],
    ['no FONT_ASCENT', (text) => text.replace(/FONT_(A|DE)SCENT.*\n/g, '')],
    ['no properties', (text) => text.replace(/STARTPROP.*ENDPROPERTIES\n/s, '')],
    ['comments between any two lines', (text) => text.replaceAll('\n', '\n\nCOMMENT ENDCHAR\n')],
    [
      'one DWIDTH for the font',
      (text) => text.replace('DWIDTH 4 0\n', '').replace('SIZE', 'DWIDTH 4 0\nSIZE'),
    ],
    ['lower case', (text) => text.toLowerCase()],
    ['fractions', (text) => text.replace('DWIDTH 4', 'DWIDTH 3.6').replace('BBX 3', 'BBX 2.9')],
    [
      'a quoted or second number',
      (text) => text.replace('ASCENT 3', 'ASCENT "3"').replace('DESCENT 1', '$& 0'),
    ],
    ['a negative FONT_DESCENT', (text) => text.replace('DESCENT 1', 'DESCENT -1')],
    ['rows of one digit', (text) => text.replace(/^([4EA])0$/gm, '$1')],
    ['more rows than the BBX says', (text) => text.replace('ENDCHAR', 'FF\nENDCHAR')],
    ['text after ENDFONT', (text) => `${text}ENDCHAR\n`],
    ['rows padded past their bytes', (text) => text.replace(/^[4EA]0$/gm, '$&00')],
  ])('%s changes nothing', async (_, change) => {
    const font = await load(change(bdf()));
    expect(font.metrics).toMatchObject({ ascent: 3, descent: 1, lineHeight: 4, capHeight: 3 });
    expect([drawn(font, 'A'), glyphOf(font, 'A')?.advance, font.codePoints()]).toEqual([A, 4, [65]]);
  });

  test.each([
    ['DEFAULT_CHAR', bar(66, 5) + bar(0xfffd, 6), 'DEFAULT_CHAR 66', 5],
    [
      "DEFAULT_CHAR in the font's encoding",
      bar(1, 5),
      'DEFAULT_CHAR 1\nCHARSET_REGISTRY "IBM"\nCHARSET_ENCODING "437"',
      5,
    ],
    ['U+FFFD, when DEFAULT_CHAR is absent', bar(63, 7) + bar(0xfffd, 6), 'DEFAULT_CHAR 66', 6],
    ['a question mark', bar(32, 8) + bar(63, 7), '', 7],
    ['a space', bar(32, 8), '', 8],
    ['never one without a code', bar(-1, 5) + bar(32, 8), 'DEFAULT_CHAR -1', 8],
  ])('the default glyph is %s', async (_, glyphs, properties, advance) => {
    expect((await load(bdf(glyphs, properties))).defaultGlyph?.advance).toBe(advance);
  });

  test('a row of more than 53 bits loses no pixel', async () => {
    const font = await load(bdf(bdfGlyph(65, '72 1 0 0', '800000000001800001').replace('8000', '80 00')));
    expect(drawn(font, 'A')).toBe(`#${'.'.repeat(46)}##${'.'.repeat(22)}#`);
  });

  test('the cell is not the bounding box', async () => {
    const font = await load(bdf().replace('4 4 0 -1', '13 17 -2 -5'));
    expect([font.cellWidth, font.metrics.lineHeight]).toEqual([4, 4]);
  });

  test("without a family or a FONT line, the name is the file's", async () => {
    expect([(await load(bdf())).name, (await load(bdf().replace('FONT tiny', ''))).name]).toEqual([
      'tiny',
      'a',
    ]);
  });

  test('two quote marks in a property are one', async () => {
    expect((await load(bdf(bar(65), 'FAMILY_NAME "The ""Tiny"" One"'))).name).toBe('The "Tiny" One');
    expect((await load(bdf(bar(65), `FAMILY_NAME "Rockin'"`))).name).toBe("Rockin'");
  });

  test('grey levels of two bits', async () => {
    const font = await load(bdf(bdfGlyph(65, '4 1 0 0', '1B')).replace('72 72', '72 72 2'));
    expect([...(glyphOf(font, 'A')?.alpha ?? [])]).toEqual([0, 85, 170, 255]);
  });

  test('gray levels of eight bits, in a row that is wide and ends early', async () => {
    const font = await load(bdf(bdfGlyph(65, '9 1 0 0', 'FF0203040506078')).replace('72 72', '72 72 8'));
    expect([...(glyphOf(font, 'A')?.alpha ?? [])]).toEqual([255, 2, 3, 4, 5, 6, 7, 128, 0]);
  });
});

describe('encodings', () => {
  test.each([
    ['ISO10646', '1', 0x1f600, '😀'],
    ['US', 'ASCII', 65, 'A'],
    ['iso8859', '1', 0xe9, 'é'],
    ['iSO8859', '2', 0xa3, 'Ł'],
    ['ISO-8859', '5', 0xd0, 'а'],
    ['ISO8859', '9', 0xf0, 'ğ'],
    ['ISO8859', '16', 0xaa, 'Ș'],
    ['KOI8', 'R', 0xc1, 'а'],
    ['tis620', '0', 0xa1, 'ก'],
    ['ibm', '437', 219, '█'],
    ['ibm', '437', 1, '☺'],
    ['RAWIN', 'R', 224, 'а'],
    ['microsoft', 'cp1250', 0xa3, 'Ł'],
    ['JISX0208.1983', '0', 0x2422, 'あ'],
    ['GB2312.1980', '0', 0x3021, '啊'],
    ['KSC5601.1987', '0', 0x3021, '가'],
    ['Adobe', 'FontSpecific', 0xa3, '£'],
  ])('%s-%s has code %i as %s', async (registry, encoding, code, char) => {
    const declared = bdf(bdfGlyph(code), `CHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${encoding}"`);
    expect((await load(declared)).codePoints()).toEqual([char.codePointAt(0)]);
  });

  test('without properties, the end of the FONT name decides', async () => {
    const font = await load(bdf(bdfGlyph(0xc1)).replace('tiny', '-Misc-Small-Medium-R--4-KOI8-R'));
    expect([font.name, drawn(font, 'а')]).toEqual(['Small', A]);
  });

  test('Windows-1252 and line drawing in the controls of Latin-1 get their own code points', async () => {
    const glyphs = bdfGlyph(128) + bar(133) + bdfGlyph(18, '4 1 0 1', 'F0');
    const font = await load(bdf(glyphs, 'CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "1"'));
    expect([...'€…─'].map((char) => drawn(font, char))).toEqual([A, '###', '####']);
  });

  test('blanks, boxes and other glyphs in the controls of Latin-1 get none', async () => {
    const latin1 = async (glyphs) =>
      (await load(bdf(glyphs, 'CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "1"'))).codePoints();
    expect(await latin1(bdfGlyph(18) + bar(128) + bar(133))).toEqual([18, 128, 133]);
    expect(await latin1(bdfGlyph(128) + bdfGlyph(133, '3 1 0 0', '00'))).toEqual([128, 133, 0x20ac]);
  });

  test.each([
    ['too thick', '4 3 0 0', 'F0 F0 F0'],
    ['too short', '4 1 0 0', '60'],
  ])('a glyph 18 that is %s is no sign of line drawing', async (_, box, rows) => {
    expect((await load(bdf(bdfGlyph(18, box, rows)), { encoding: 'latin1' })).codePoints()).toEqual([18]);
  });

  test("the controls never replace a font's own glyph, and count only in Latin-1", async () => {
    const controls = bar(128) + bdfGlyph(133);
    expect(drawn(await load(bdf(controls + bdfGlyph(0x20ac)), { encoding: 'latin1' }), '€')).toBe(A);
    expect((await load(bdf(controls), { encoding: 'unicode' })).codePoints()).toEqual([128, 133]);
  });

  test('the caller can name the encoding, or give a table', async () => {
    expect(drawn(await load(bdf(bdfGlyph(3)), { encoding: 'cp437' }), '♥')).toBe(A);
    expect(drawn(await load(bdf(bdfGlyph(3)), { characters: { '☂': 3 } }), '☂')).toBe(A);
    await expect(load(bdf(), { encoding: 'klingon' })).rejects.toThrow('Unknown encoding "klingon"');
    await expect(load(bdf(), { characters: { x: 3 } })).rejects.toThrow('a.bdf: there is no glyph 3 for "x"');
  });
});

test.each([
  [bdf().split('A0')[0], 'line 16: the file is cut off in the glyph "c65"'],
  [bdf().split('STARTCHAR')[0], 'line 9: the file is cut off before its first glyph'],
  [bdf(''), 'line 10: the font has no glyphs'],
  [bdf().replace('E0', 'EZ'), 'line 16: expected a row of hexadecimal digits or ENDCHAR but found "EZ"'],
  [bdf().replace('E0\n', ''), 'line 17: the glyph "c65" has 2 rows, but its BBX says 3'],
  [bdf().replace('BBX 3 3 0 0', 'BBX 3 3'), 'line 13: BBX needs 4 numbers, not "3 3"'],
  [bdf().replace('BBX 3', 'BBX -3'), 'line 13: BBX has a negative size'],
  [bdf().replace('BBX 3', 'BBX 99999'), 'line 13: BBX measures 99999 pixels; the limit is 2048'],
  [bdf().replace('ENCODING 65\n', ''), 'line 13: the glyph "c65" has no ENCODING'],
  [bdf().replace('DWIDTH 4', 'DWIDTH 9999'), 'line 12: DWIDTH measures 9999 pixels'],
  [bdf().replace('DWIDTH 4 0', 'DWIDTH'), 'line 12: DWIDTH needs a number, not ""'],
  [bdf().replace('SIZE', 'DWIDTH 9999 0\nSIZE'), 'line 3: DWIDTH measures 9999 pixels'],
  [bdf().replace('72 72', '72 72 3'), 'line 3: a pixel has 1, 2, 4 or 8 bits'],
  [bdf().replace(/(FONTBOUNDINGBOX|BBX).*/g, ''), 'line 14: the glyph "c65" has no BBX'],
  [bdf().replace('BITMAP', 'STARTCHAR B'), 'line 14: expected BITMAP but found "STARTCHAR B"'],
  [bdf().replace('STARTCHAR c65', ''), 'line 11: expected STARTCHAR but found "ENCODING 65"'],
  [bdf().replace('ENDFONT', 'ENCODING 66'), 'line 19: expected STARTCHAR but found "ENCODING 66"'],
  [bdf().replace('ENDFONT', 'STARTC'), 'line 19: expected STARTCHAR but found "STARTC"'],
])('a faulty file names its line: %#', async (text, message) => {
  await expect(load(text)).rejects.toThrow(`a.bdf, ${message}`);
});

test('every bundled face has its size, and the VGA faces differ from the bold ones', async () => {
  const widths = { 12: 6, 14: 8, 16: 8, 18: 10, 20: 10, 22: 11, 24: 12 };
  for (const [size, width] of Object.entries(widths)) {
    const faces = [await BDFFont.getFont(+size), await BDFFont.getFont(+size, { bold: true })];
    for (const font of faces) expect([font.cellWidth, font.metrics.lineHeight]).toEqual([width, +size]);
    expect([faces[0].name, faces[0].glyph(0x4e00)]).toEqual(['Terminus', undefined]);
    expect(await BDFFont.getFont(+size)).toBe(faces[0]);
    expect(faces[0].defaultGlyph).toEqual(glyphOf(faces[0], '?'));
  }
  for (const size of [14, 16]) {
    const [bold, vga] = [
      await BDFFont.getFont(size, { bold: true }),
      await BDFFont.getFont(size, { vga: true }),
    ];
    expect(vga.codePoints()).toEqual(bold.codePoints());
    expect(drawn(vga, 'M')).not.toBe(drawn(bold, 'M'));
  }
  await expect(BDFFont.getFont(13)).rejects.toThrow('its sizes are 12, 14, 16, 18, 20, 22, 24');
  await expect(BDFFont.getFont(12, { vga: true })).rejects.toThrow('its VGA faces are 14 and 16');
});
