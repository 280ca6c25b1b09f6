import { loadAnsi, loadFiglet, loadPicture, loadXp } from 'pixterm/art';
import { describe, expect, test } from 'vitest';
import { dos, flf, sauced, xbin } from './art.fixture.ts';

const linesOf = async (bytes, options?) => (await loadAnsi(bytes, options)).lines();
const sizeOf = async (bytes, options?) => {
  const { columns, rows } = await loadAnsi(bytes, options);
  return [columns, rows];
};

describe('the width of a file that states none', () => {
  const banner = ['|~|__|~|_/\\_', '| |  | |/  \\', '|_|  |_|\\__/'].map((row) => row.repeat(9));

  test.each([
    ['plain', banner.join('\n')],
    ['with returns', `${banner.join('\r\n')}\r\n`],
    ['with only returns', banner.join('\r')],
    ['colored', banner.map((row) => `^31m${row}^0m\n`).join('')],
  ])('is that of its longest line, in a wide banner: %s', async (_, text) => {
    const art = await loadAnsi(dos(text));
    expect([art.columns, art.lines()]).toEqual([108, banner]);
  });

  test.each(['^1m', ''])('is 80 when long lines are full rows without line ends', async (start) => {
    const row = `#${'.'.repeat(30)}<=>${'-'.repeat(45)}#`;
    const short = row.slice(0, 40);
    const text = `${start}${row}${row}${short}\r\n${row}${short}\r\n${row.repeat(3)}${short}\r\n`;
    expect(await linesOf(dos(text))).toEqual([row, row, short, row, short, row, row, row, short]);
  });

  test('a full row and a line end leave a blank row, unless it wraps late', async () => {
    const rows = dos(`${'\xdb'.repeat(80)}\r\n`.repeat(2));
    expect(await sizeOf(rows)).toEqual([80, 3]);
    expect(await sizeOf(rows, { lateWrap: true })).toEqual([80, 2]);
    expect(await sizeOf(dos(`${'#'.repeat(80)}\n`.repeat(2)))).toEqual([80, 2]);
    expect(await sizeOf(Buffer.from('██\n██'), { columns: 2, lateWrap: false })).toEqual([2, 3]);
  });

  test.each([
    ['#', '\n', 3],
    ['\xdb', '\n', 3],
    ['#', '\r\n', 5],
    ['\xdb', '\r\n', 5],
  ])('three full colored rows of %j that end in %j take %i rows', async (char, end, rows) => {
    expect(await sizeOf(dos(`^31m${char.repeat(80)}${end}`.repeat(3)))).toEqual([80, rows]);
  });

  test('is past 80 if the cursor is sent there to draw, but not if it is sent to the right edge', async () => {
    expect(await linesOf(dos('^1;90Hleft^2;129H^1medge'))).toEqual([
      'left'.padStart(93),
      'edge'.padStart(132),
    ]);
    expect(await sizeOf(dos('^1;999H#^2;999H#^1;100H^2;100H^H#'))).toEqual([80, 2]);
  });

  test('is past 80 if a few captions stick out of a picture', async () => {
    const rows = Array.from({ length: 12 }, (_, y) =>
      `${' '.repeat(30)}${'#'.repeat(20)}`.padEnd(y % 4 === 1 ? 90 + y : 0, y % 4 === 1 ? 'abc' : ''),
    );
    expect(await linesOf(dos(`^1m${rows.join('\r\n')}`))).toEqual(rows);
  });
});

describe('the encoding', () => {
  test.each(['`·.¸¸.·´¯ Café', '20°', 'Tür', 'да', 'żaba'])('of %s is UTF-8', async (text) => {
    expect(await linesOf(Buffer.from(`${text}\n`))).toEqual([text]);
  });

  test.each([
    ['\xdb\xb2\xdc\xb0', '█▓▄░'],
    ['\xc9\xbb\xc8\xbc', '╔╗╚╝'],
    ['\xaf\xaf\xaf Caf\x82\r\n', '»»» Café'],
    ['\xd6\xc4\xb7 \xd5\xcd\xb8', '╓─╖ ╒═╕'],
    ['^1mel\xeet\xee', 'elεtε'],
    ['Stra\xe1e', 'Straße'],
    ['\xaf\\_\xb7_/\xaf\n', '¯\\_·_/¯'],
    ['Caf\xe9 \x93au lait\x94\r\n', 'Café “au lait”'],
  ])('of %j gives %s', async (bytes, text) => expect(await linesOf(dos(bytes))).toEqual([text]));

  test.each([
    ['Amiga Topaz 2+', '\x0c\x9b31m\xaf\\_\xb7_/\xaf\xdb', '¯\\_·_/¯Û'],
    ['IBM VGA', '\xaf\\_\xb7_/\xaf', '»\\_╖_/»'],
    ['IBM VGA', '\xc3\xb4', '├┤'],
    ['IBM VGA MIK', 'plain', 'plain'],
    ['IBM VGA50 866', '\x84\xa0\xdb', 'Да█'],
    ['IBM VGA 850', '\x9d\xb5\x03', 'ØÁ♥'],
  ])("follows SAUCE's font %s", async (font, bytes, text) => {
    expect(await linesOf(sauced(dos(bytes), { font }))).toEqual([text]);
  });

  test.each([
    ['cp437', '\xc3\xa9', '├⌐'],
    ['UTF-8', '\xdb\xb2', '۲'],
    ['IBM866', '\x84\xa0', 'Да'],
    ['koi8-r', '\xe4\xc1', 'Да'],
    ['shift_jis', '\x82\xa0', 'あ'],
  ])('can be given as %s', async (encoding, bytes, text) => {
    expect(await linesOf(dos(bytes), { encoding })).toEqual([text]);
  });

  test('may be UTF-16 without a mark, and have the end-of-file byte in a character', async () => {
    const little = Buffer.from('a┚b\r\nc', 'utf16le');
    expect(await linesOf(little)).toEqual(['a┚b', 'c']);
    expect(await linesOf(Buffer.from(little).swap16())).toEqual(['a┚b', 'c']);
  });

  test('is refused when it is damaged or unknown', async () => {
    const damaged = Buffer.concat([Buffer.from('╔════╗\n'), dos('Caf\xe9')]);
    await expect(loadAnsi(damaged)).rejects.toThrow('line 2: the text is UTF-8 but for a stray byte');
    expect(await linesOf(Buffer.concat([damaged, dos('!')]), { encoding: 'utf-8' })).toEqual([
      '╔════╗',
      'Caf\ufffd!',
    ]);
    await expect(loadAnsi(dos('a'), { encoding: 'klingon' })).rejects.toThrow('"klingon" is not read');
    await expect(loadAnsi(sauced(dos('\x80'), { font: 'IBM VGA MIK' }))).rejects.toThrow('"mik" is not read');
  });
});

test.each([
  ['a link', '\xdb\x1b]8;;x\x07link\x1b]8;\x07 after\r\nrow two\r\n', ['█link after', 'row two']],
  ['a title', '\x1b]0;title\x1b\\a\x07', ['a•']],
  ['a string that never ends', '\xdb\x1b]a\r\n\x1bPb\x1b_c', ['█]a', 'Pb_c']],
  ['a tune', 'a^MFT120O3L8CDE\x0eb', ['ab']],
  ['a lone return', 'AB\r\x0eCD', ['AB♫CD']],
  ["a return in a program's output", '^?25l10%\r99%', ['99%']],
  ['a doubled return', 'AB\r\r\nC\rD', ['AB', 'CD']],
])('%s costs none of the picture', async (_, text, lines) => expect(await linesOf(dos(text))).toEqual(lines));

describe('a file of another kind is named', () => {
  test.each([
    ['a RIPscrip drawing', [1, 3]],
    ['PCBoard art', [1, 4]],
    ['Avatar art', [1, 5]],
    ['an HTML page', [1, 6]],
    ['TundraDraw art', [1, 8]],
    ['a PCX image', [2, 1]],
    ['a DXF drawing', [3, 0]],
    ['S3M audio', [4, 3]],
    ['IT audio', [4, 24]],
    ['audio', [4, 99]],
    ['an archive (LZH)', [7, 2]],
    ['a program', [8, 0]],
  ])('by SAUCE: %s', async (kind, type) => {
    const file = sauced(dos('text'), { type });
    await expect(loadAnsi(file)).rejects.toThrow(`this is ${kind}, by its SAUCE record`);
    expect(await linesOf(file, { format: 'ansi' })).toEqual(['text']);
  });

  const adf = Buffer.concat([Buffer.of(1), Buffer.alloc(192 + 4096, 7), Buffer.alloc(160, 65)]);
  test.each([
    ['a RIPscrip drawing', dos('\r\n!|*|c0F|L00001010\r\n')],
    ['PCBoard art', dos('@X0FHi')],
    ['Wildcat art', dos('@CLS@@07@\r\n@0F@Hi')],
    ['Wildcat art', dos('To @0E@you@07@ and @1F@me')],
    ['Renegade or Mystic (pipe code) art', dos('|CL|16 |04Red |15white\r\n|07gray')],
    ['Avatar art', dos('\x0c\x16\x01\x0fHi')],
    ['TundraDraw art', dos('\x18TUNDRA24\x01\0\0')],
    ['iCE Draw (IDF) art', sauced(dos('\x041.4\0\0\0\0O\0'), { type: [5, 40] })],
    ['Artworx (ADF) art', adf],
    ['Artworx (ADF) art', sauced(adf, { type: [5, 40] })],
    ['PETSCII art', sauced(dos('HI'), { font: 'C64 PETSCII unshifted' })],
    ['a TheDraw font', dos('\x13TheDraw FONTS file\x1a')],
    ['a FIGlet font: load it with loadFiglet', dos(flf({}))],
    ['a GIF image', dos('GIF87a\x01\0')],
    ['a WebP image', dos('RIFF\x10\0\0\0WEBPVP8 ')],
    ['a Sixel image', dos('\x1bP0;1q#0~~\x1b\\')],
    ['MOD audio', Buffer.concat([Buffer.alloc(1080), dos('M.K.')])],
    ['an archive (ZIP)', dos('PK\x03\x04\x14\0')],
    ['a program', dos('MZ\x90\0\x03\0\0\0')],
    [
      'binary data of no known kind',
      Buffer.from(Array.from({ length: 4000 }, (_, at) => (at * at * 31) % 251)),
    ],
  ])('by its content: %s', (kind, bytes) => expect(loadAnsi(bytes)).rejects.toThrow(`this is ${kind}`));

  test.each([
    'BMX rules',
    'MZ was here',
    '!|  |!',
    'ID3 tags',
    'OTTO',
    'me@X11.org',
    '|01|02|03|',
    '|08 am|09 am|10 am|',
    '@@@88@@@08@@@88@@@',
    '\x03'.repeat(40),
  ])('but %j is text', async (text) =>
    expect(await linesOf(dos(text))).toEqual([text.replaceAll('\x03', '♥')]),
  );

  test.each([loadXp, loadPicture, loadFiglet])('by every loader', async (load) => {
    await expect(load(xbin(1, 1, [65, 7]))).rejects.toThrow('this is XBin art: load it with loadAnsi');
    await expect(load(dos('^31mHi'))).rejects.toThrow('this is ANSI art: load it with loadAnsi');
  });
});
