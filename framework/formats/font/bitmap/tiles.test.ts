import { describe, expect, test } from 'vitest';
import { CP437 } from '../../../font/cp437.ts';
import { squareFont } from '../../../font/square-font.ts';
import { fontInfo } from '../info.ts';
import { loadFont } from '../load-font.ts';
import { A, drawing, drawn, glyphOf, png, sheet, utf8 } from '../samples.fixture.ts';

const ASCII = CP437.slice(32, 127);
const TCOD = [ASCII.slice(0, 32), '@[\\]^_`{|}~', '', ASCII.slice(33, 59), ASCII.slice(65, 91), '', '', '']
  .map((row) => row.padEnd(32))
  .join('');
const BY_COLUMN = Array.from(CP437, (_, at) => CP437[(at % 16) * 16 + (at >> 4)]).join('');
const BLANK = Array(8).fill('........').join(' ');

const letter = (char) => (char === '\0' ? BLANK : drawn(squareFont(), char));
/** A bar whose place tells the character, and that looks like no letter. */
const rune = (char) =>
  char <= ' '
    ? BLANK
    : BLANK.split(' ')
        .with(char.charCodeAt(0) % 7, '.######.')
        .join(' ');

/** Draws the characters in rows, with `line` in the gaps and margins. */
function sheetOf(order, columns, { gap = 0, margin = 0, line = '.', draw = letter } = {}) {
  const lines = order.match(new RegExp(`.{${columns}}`, 'gs')).map((row) =>
    Array.from({ length: 8 }, (_, y) => {
      const tiles = [...row].map((char) => draw(char).split(' ')[y]);
      return line.repeat(margin) + tiles.join(line.repeat(gap)) + line.repeat(margin);
    }),
  );
  const rule = (count) => Array(count).fill(line.repeat(lines[0][0].length));
  return [...lines.flatMap((rows, at) => [...rule(at ? gap : margin), ...rows]), ...rule(margin)].join(' ');
}

const load = (picture, options) => loadFont({ 'a.png': png(picture) }, options);
const asciiOf = (font) => [...ASCII].map((char) => drawn(font, char));
const LETTERS = [...ASCII].map(letter);

describe('the layout', () => {
  test.each([
    ['by column', sheetOf(BY_COLUMN, 16)],
    ["in tcod's order", sheetOf(TCOD, 32)],
    ['32 across', sheetOf(CP437, 32)],
    ['of 8 rows', sheetOf(CP437.slice(0, 128), 16)],
    ['of 21 rows', sheetOf(CP437 + CP437.slice(1, 81), 16)],
    ['of ASCII from the space', sheetOf(`${ASCII} `, 16)],
    ['with gaps', sheetOf(CP437, 16, { gap: 1 })],
    ['with gaps and margins', sheetOf(CP437, 16, { gap: 2, margin: 2 })],
    ['with grid lines', sheetOf(BY_COLUMN, 16, { gap: 1, margin: 1, line: 'r' })],
  ])('of a sheet %s is found, with or without its tile size', async (_, picture) => {
    for (const options of [{}, { tileWidth: 8 }, { tileWidth: 8, tileHeight: 8 }])
      expect(asciiOf(await load(picture, options))).toEqual(LETTERS);
  });

  test.each([
    ['columns', BY_COLUMN, 16],
    ['tcod', TCOD, 32],
  ])('%s is also told by its blank tiles, or by name', async (layout, order, columns) => {
    for (const options of [{}, { layout }])
      expect(asciiOf(await load(sheetOf(order, columns, { draw: rune }), options))).toEqual(
        [...ASCII].map(rune),
      );
  });

  test('of a sheet whose first tile has a round corner is not that of an image-only font', async () => {
    const corner = '.####### #.....#. #.#...#. #.....#. #.....#. #.....#. #######. ........';
    const draw = (char) => (char === '\0' ? corner : letter(char));
    expect(asciiOf(await load(sheetOf(CP437, 16, { draw })))).toEqual(LETTERS);
  });

  test('that is given is not second-guessed, and tiles are numbered along the rows in any', async () => {
    const picture = sheetOf(BY_COLUMN, 16);
    expect(drawn(await load(picture, { layout: 'rows' }), '¶')).toBe(letter('A'));
    expect(drawing((await load(picture)).tile(20))).toBe(letter('A'));
  });

  test.each(['abcdef', 'ab\ncd\nef'])('can run the text %j down the columns', async (characters) => {
    const font = await load('#.. ..#', { layout: 'columns', characters, columns: 3 });
    expect([...'abcdef'].map((char) => drawn(font, char)).join('')).toBe('#....#');
  });

  test.each([
    ['all around', 'rrrrrrr r#.r.#r rrrrrrr'],
    ['only before the tiles', 'rrrrrr r#.r.#'],
  ])('can have a margin %s', async (_, picture) => {
    const font = await load(picture, { tileWidth: 2, tileHeight: 1, gap: 1, margin: 1 });
    expect([0, 1, 2].map((index) => drawing(font.tile(index)))).toEqual(['#.', '.#', undefined]);
  });

  test('a wide margin holds no tiles', async () => {
    const font = await load('rrrrrr rrrrrr rr#.rr rrrrrr rrrrrr', { tileWidth: 1, tileHeight: 1, margin: 2 });
    expect([0, 1, 2].map((index) => drawing(font.tile(index)))).toEqual(['#', '.', undefined]);
  });
});

describe('a guess', () => {
  const pictures = sheet({ 0: A, 32: A, 65: A }, 256, 16, '.');

  test('that puts ink in the space is refused, with the options to give', async () => {
    await expect(load(pictures)).rejects.toThrow(
      /^a.png: an image of 48x48 does not read as 16 by 16 tiles of 3x3, since the space would have ink in it. Give tileWidth.*layout/,
    );
  });

  test('that cuts letters apart is refused', async () => {
    // Eight rows in no known order, where the guess has sixteen.
    await expect(load(sheetOf(' '.repeat(34) + 'HNU'.repeat(74), 32))).rejects.toThrow(
      'cut its letters apart',
    );
  });

  test.each([{ color: true }, { tileWidth: 16 }])(
    'that gives flat tiles with %o is refused',
    async (options) => {
      await expect(load(Array(96).fill('#r'.repeat(64)).join(' '), options)).rejects.toThrow(
        'Give tileWidth',
      );
    },
  );

  test.each([
    { layout: 'rows' },
    { tileWidth: 3, tileHeight: 3 },
    { tileWidth: 3 },
    { columns: 16 },
    { color: true },
    { characters: { '@': 0 } },
  ])('with %o, ink in the space is a picture', async (options) => {
    expect(drawn(await load(pictures, options), 'A')).toBe(A);
  });

  test.each([
    [{ margin: -1 }, 'margin must be a whole number'],
    [{ margin: 24 }, 'is not a sheet of 16 columns and 16 rows'],
    [{ layout: 'column' }, /layout "column"/],
    [{ key: 'teal' }, 'Unknown key "teal". Give alpha, magenta, black, white, or a color'],
  ])('%o is refused', async (options, message) => {
    await expect(load(pictures, options)).rejects.toThrow(message);
  });
});

describe('a picture', () => {
  const paint = (width, height, pixel) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => pixel(x, y)).join(''),
    ).join(' ');
  /** Slanted stripes, right of the column that holds the space. */
  const stripes = (left) => (x, y) => (x >= left && (x + y) % 7 < 4 ? 'r' : '.');

  test.each([
    [paint(192, 48, stripes(12)), {}, '12x3, since tiles seldom have that shape'],
    [paint(48, 192, stripes(0)), { color: true }, '3x12, since tiles seldom have that shape'],
    [paint(48, 288, stripes(0)), { tileWidth: 3 }, '3x18, since tiles seldom have that shape'],
    [paint(64, 64, stripes(4)), {}, '4x4, since that would cut its pictures apart'],
    [paint(64, 96, stripes(0)), { color: true }, '4x6, since that would cut its pictures apart'],
  ])('is not cut up by a guess, but is by a given size (%#)', async (picture, options, message) => {
    await expect(load(picture, options)).rejects.toThrow(`${message}. Give tileWidth and tileHeight`);
    const font = await load(picture, { tileWidth: 16, tileHeight: 1, color: true });
    expect(drawing(font.tile(1))).toBe(picture.slice(16, 32).replaceAll('r', '#'));
  });

  test.each([
    ['sprites', (x, y) => (x % 4 > 0 && y % 6 > 0 ? 'r' : '.'), '.... .### .### .### .### .###'],
    [
      'ground',
      (x, y) => 'rgbyt'[(Math.floor(x / 4) + Math.floor(y / 6)) % 5],
      '#### #### #### #### #### ####',
    ],
  ])('whose edges agree with the guess needs only color: %s', async (_, pixel, tile) => {
    expect(drawn(await load(paint(64, 96, pixel), { color: true }), 'A')).toBe(tile);
  });

  test('with markers along its top is named as an SFont', async () => {
    const strip = ['mm...', '..##.', '..#..'].map((row) => row.repeat(94)).join(' ');
    await expect(load(strip)).rejects.toThrow('a.png: the image is an SFont');
    await expect(load(strip.replaceAll('m', '#'))).rejects.toThrow('Give tileWidth');
  });
});

describe('the code page', () => {
  const LATIN1 = CP437.slice(0, 128) + ' '.repeat(33) + String.fromCharCode(...Array(256).keys()).slice(161);
  const byColumn = Array.from(LATIN1, (_, at) => LATIN1[(at % 16) * 16 + (at >> 4)]).join('');

  test.each([
    ['along the rows', sheetOf(LATIN1, 32)],
    ['by column', sheetOf(byColumn, 16)],
    ['from the space', sheetOf(LATIN1.slice(32), 16)],
  ])('of a Latin-1 sheet %s is found', async (_, picture) => {
    const font = await load(picture);
    expect([...'Aéñ½╔€'].map((char) => drawn(font, char))).toEqual([
      ...[...'Aéñ½'].map(letter),
      undefined,
      undefined,
    ]);
  });

  test('is found from runs of squeezed vowels', async () => {
    const draw = (char) =>
      char > '\xa0' && char <= 'ÿ'
        ? `${BLANK.slice(0, 54)}${letter(char.normalize('NFD')[0]).slice(36, 53)}`
        : letter(char);
    const font = await load(sheetOf(LATIN1, 16, { draw }));
    expect(glyphOf(font, 'é')).toEqual(font.tile(0xe9));
  });

  test.each([
    ['cp866', 'Ж', 0x86],
    ['koi8-r', 'Ж', 0xf6],
    ['latin1', '§', 0xa7],
    ['latin1', '☺', 1],
  ])('given as %s puts %s in tile %i', async (encoding, char, tile) => {
    expect(drawn(await load(sheetOf(CP437, 16), { encoding }), char)).toBe(letter(CP437[tile]));
  });

  test('that is given is not second-guessed, and must be known', async () => {
    const picture = sheetOf(LATIN1, 16);
    expect(drawn(await load(picture, { encoding: 'cp437' }), 'Θ')).toBe(letter('é'));
    await expect(load(picture, { encoding: 'klingon' })).rejects.toThrow('Unknown encoding "klingon"');
  });
});

describe('the key', () => {
  const on = (paper, ink) => sheetOf(CP437, 16).replace(/[.#]/g, (pixel) => (pixel === '#' ? ink : paper));

  test.each([
    ['white on teal', 't', '#'],
    ['black on teal', 't', 'k'],
    ['red on teal', 't', 'r'],
    ['white on gray', '+', '#'],
    ['black on gray', '+', 'k'],
    ['white on a dull magenta', 'M', '#'],
  ])('is the color of the space: %s', async (_, paper, ink) => {
    for (const color of [false, true])
      expect(asciiOf(await load(on(paper, ink), { color }))).toEqual(LETTERS);
  });

  test('black letters show, though the sheet repeats them in white', async () => {
    expect(asciiOf(await load(`${on('.', 'k')} ${on('.', '#')}`))).toEqual(LETTERS);
  });

  test('the black outline of white letters is not ink', async () => {
    expect(drawn(await load('.k#k', { characters: 'a', tileWidth: 4 }), 'a')).toBe('..#.');
  });

  test('has a tolerance', async () => {
    const picture = on('t', '#').replaceAll('ttt', 'ttu');
    for (const color of [false, true]) expect(asciiOf(await load(picture, { color }))).toEqual(LETTERS);
  });

  test('can be given as a color, and shadows are not ink', async () => {
    const options = { characters: 'a', tileWidth: 3, key: '#008080' };
    expect(drawn(await load('t#k', options), 'a')).toBe('.#.');
    expect(drawn(await load('t#k', { ...options, color: true }), 'a')).toBe('.##');
  });

  test('grays on a dull magenta keep their lightness', async () => {
    const font = await load('M+#', { characters: 'a', tileWidth: 3 });
    expect([...glyphOf(font, 'a').alpha]).toEqual([0, 128, 255]);
  });

  test("is not a solid picture in the space's place", async () => {
    const size = { tileWidth: 1, tileHeight: 1 };
    const walls = await load(`${'#'.repeat(40)}${'.'.repeat(10)}`, size);
    const meadow = await load(`${'g'.repeat(40)}${'r'.repeat(10)}`, { ...size, color: true });
    expect([walls.tile(32), walls.tile(40), meadow.tile(32)].map(drawing)).toEqual(['#', '.', '#']);
  });
});

describe("SadConsole's .font", () => {
  const PICTURE = png(sheetOf(`${CP437}${'é'.repeat(16)}`, 16, { gap: 1, margin: 1, line: 'r' }));
  const FIELDS = { Name: 'Sad', FilePath: 'art\\b.png', GlyphWidth: 8, GlyphHeight: 8, GlyphPadding: 1 };
  const descriptor = (fields) => utf8(JSON.stringify({ ...FIELDS, ...fields }));
  const files = (fields) => ({ 'art/b.png': PICTURE, 'a.font': descriptor(fields) });

  test('gives the name and the cut, and tiles past code page 437', async () => {
    const { font, ...info } = await fontInfo(files());
    expect(info).toMatchObject({ name: 'Sad', format: 'tiles', mediaType: 'application/json' });
    expect(asciiOf(font)).toEqual(LETTERS);
    expect([271, 272].map((index) => drawing(font.tile(index)))).toEqual([letter('é'), undefined]);
  });

  test('may use fewer columns and rows than the picture has, and move glyphs', async () => {
    const font = await loadFont(files({ Columns: 8, Rows: 5, Mapping: [{ From: 1, To: 33 }] }));
    expect([drawn(font, '☺'), font.tile(40)]).toEqual([letter('A'), undefined]);
  });

  test('moves the codes of a given encoding', async () => {
    const font = await loadFont(files({ Mapping: [{ From: 0x86, To: 65 }] }), { encoding: 'cp866' });
    expect([drawn(font, 'Ж'), drawn(font, 'Б')]).toEqual([letter('A'), letter('ü')]);
  });

  test('takes another picture as sheet', async () => {
    expect(asciiOf(await loadFont(descriptor(), { sheet: PICTURE }))).toEqual(LETTERS);
  });

  test.each([
    [{ FilePath: 'c.png' }, 'FilePath: "c.png" is not among the given files'],
    [{ FilePath: '../b.png' }, 'FilePath: "../b.png" leads outside the font\'s folder'],
    [{ FilePath: undefined }, 'FilePath: it names no file'],
    [{ GlyphWidth: undefined }, 'GlyphWidth is missing'],
    [{ GlyphHeight: 0 }, 'GlyphHeight must be a whole number from 1'],
    [{ Columns: 17 }, 'art/b.png is 145x154, which is too small for 17 columns of 8x8 with a padding of 1'],
    [{ Mapping: [{ From: 1, To: 272 }] }, 'Mapping[0]: the sheet has no glyph 272'],
  ])('%o is refused', async (fields, message) => {
    const error = await loadFont(files(fields)).catch((thrown) => thrown);
    expect([error.file, error.message]).toEqual(['a.font', expect.stringContaining(message)]);
  });

  test('an empty one is reported, and its picture is not loaded alone', async () => {
    await expect(loadFont({ ...files(), 'a.font': utf8('') })).rejects.toThrow(
      'a.font, byte 0: the file is empty',
    );
  });
});
