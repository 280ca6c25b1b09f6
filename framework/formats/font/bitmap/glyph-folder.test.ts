import { expect, test } from 'vitest';
import { loadFont } from '../load-font.ts';
import { A, drawn, glyphOf, png, utf8 } from '../samples.fixture.ts';

const FOLDER = {
  'tiny/1/common/46.png': png('.... .... .k.. ....'),
  'tiny/1/en/65.png': png('..r. .~~~ .k.k ....'),
  'tiny/1/en/120.png': png('.... .k.k ..k. ....'),
  'tiny/1/marks/769.png': png('...k .... .... ....'),
  'tiny/1.3/common/46.png': png('... ... ... .k. ...'),
  'tiny/.DS_Store': utf8('stray'),
};

test('any alpha is ink, and the measures follow the full stop and the leftmost ink', async () => {
  const font = await loadFont(FOLDER);
  expect([font.name, font.cellWidth, drawn(font, 'A')]).toEqual([
    'tiny',
    4,
    `.${A.replaceAll(' ', ' .')} ....`,
  ]);
  expect(font.metrics).toEqual({ ascent: 2, descent: 2, lineHeight: 4, capHeight: 3, xHeight: 2 });
  expect(glyphOf(font, 'A')).toMatchObject({ left: -1, top: 2, advance: 4 });
  expect([font.kerning(65, 0x301), font.kerning(65, 65)]).toEqual([-4, 0]);
});

test('a size is a label or a whole multiple of one, and gets placeholders for what size 1 has', async () => {
  const widths = [1, 1.3, 2, 2.6, 3.9].map(async (size) => (await loadFont(FOLDER, { size })).cellWidth);
  expect(await Promise.all(widths)).toEqual([4, 3, 8, 6, 9]);
  expect(drawn(await loadFont(FOLDER, { size: 1.3 }), 'A')).toBe('... .#. .#. .#. ...');
  await expect(loadFont(FOLDER, { size: 1.5 })).rejects.toThrow('tiny: there is no size 1.5; it has 1, 1.3');
});

test('tags pick some of the glyphs', async () => {
  expect((await loadFont(FOLDER, { tags: ['en', 'common'] })).codePoints()).toEqual([46, 65, 120]);
  await expect(loadFont(FOLDER, { tags: ['ru'] })).rejects.toThrow(
    'Unknown tag "ru". Known: common, en, marks.',
  );
  await expect(loadFont(FOLDER, { tags: [] })).rejects.toThrow('the font has no glyphs');
});

test('a missing glyph gives nothing, a placeholder or an error, but only within the range', async () => {
  const [placeholder, error] = [
    await loadFont(FOLDER, { missing: 'placeholder' }),
    await loadFont(FOLDER, { missing: 'error' }),
  ];
  expect(drawn(await loadFont(FOLDER), 'B')).toBeUndefined();
  expect(drawn(placeholder, 'B')).toBe('.... .##. .##. ....');
  expect(() => drawn(error, 'B')).toThrow('tiny: there is no glyph for U+0042');
  expect([drawn(placeholder, '!'), drawn(error, '€')]).toEqual([undefined, undefined]);
});

test.each([
  ['tiny/1/en/66.png', png('k'), 'tiny/1/en/66.png: the glyph is 1x1, but tiny/1/common/46.png is 4x4'],
  ['tiny/1/ru/65.png', FOLDER['tiny/1/en/65.png'], 'tiny/1/ru/65.png: U+0041 is also in tiny/1/en/65.png'],
  ['tiny/1/en/66.png', utf8('text'), 'tiny/1/en/66.png, byte 0: not a PNG image'],
])('a faulty %s is named', async (path, bytes, message) => {
  await expect(loadFont({ ...FOLDER, [path]: bytes })).rejects.toThrow(message);
});
