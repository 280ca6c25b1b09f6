import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { CLI, getTheme, PixtermError } from 'pixterm';
import { encodeXp, loadAnsi, loadPicture, loadXp } from 'pixterm/art';
import { describe, expect, onTestFinished, test } from 'vitest';
import { enableReloading, fileChanged } from '../../platform/reload.ts';
import { dos } from './art.fixture.ts';

const colorsOf = (art, y = 0) =>
  [...art.lines()[y]].map((_, x) => `${art.cell(x, y).fg} ${art.cell(x, y).bg}`);

function withSauce(text: string, columns: number, flags = 0, comment = '') {
  const record = Buffer.alloc(128);
  record.write(`SAUCE00${'Caf\x82'.padEnd(35)}${'me'.padEnd(20)}us`, 'latin1');
  record.set([1, 1, columns & 255, columns >> 8], 94);
  record.set([comment ? 1 : 0, flags], 104);
  return Buffer.concat([dos(text + (comment && `COMNT${comment.padEnd(64)}`)), record]);
}

describe('ANSI art', () => {
  test('is CP437, with pictures for control bytes, up to the end-of-file mark', async () => {
    const art = await loadAnsi(dos('\xdb\xb2\x03\x07\r\n^2Ca\r\n\x1ahidden'));
    expect([art.columns, art.lines()]).toEqual([80, ['█▓♥•', '  a']]);
  });

  test('keeps each accent on its letter, however long a run of Unicode is', async () => {
    const art = await loadAnsi(Buffer.from(`█${'e\u0301'.repeat(4999)}`), { columns: 100 });
    expect(art.lines().join('')).toBe(`█${'e\u0301'.repeat(4999)}`);
  });

  test('takes its width and names from SAUCE, and wraps as soon as a row is full', async () => {
    const art = await loadAnsi(Buffer.concat([withSauce('abcd\r\nefghi', 4, 0, 'remark'), dos('\r\n')]));
    expect(art.lines()).toEqual(['abcd', '', 'efgh', 'i']);
    expect(art).toMatchObject({ title: 'Café', author: 'me', group: 'us' });
    expect((await loadAnsi(withSauce('x'.repeat(300_000), 300))).rows).toBe(1000);
  });

  test('follows the cursor, and starts over when it is cleared', async () => {
    const art = await loadAnsi(dos('^9Bgone^2J^3;3Hc^s^2A^9Da^ud^?7h\r\nxyz^2D^K'));
    expect(art.lines()).toEqual(['a', '', '  cd', 'x']);
  });

  test("has VGA's colours, in which bold is bright", async () => {
    const art = await loadAnsi(dos('a^33mb^1;44mc^7md^0;38;2;1;2;3me^0;4;5;6t^1;7;8;9tf^31mg'));
    expect(colorsOf(art)).toEqual(
      [
        'aaaaaa 000000',
        'aa5500 000000',
        'ffff55 0000aa',
        '5555ff aa5500',
        '010203 000000',
        '070809 040506',
        'aa0000 040506',
      ].map((pair) => pair.replace(/\w+/g, '#$&')),
    );
    expect([art.cell(2, 0).bold, art.cell(79, 0).bg]).toEqual([false, '#000000']);
  });

  test('blinks, unless iCE colours make that a bright background', async () => {
    const cellOf = async (flags, options?) =>
      (await loadAnsi(withSauce('^5;41ma', 80, flags), options)).cell(0, 0);
    expect(await cellOf(0)).toMatchObject({ bg: '#aa0000', blink: true });
    expect(await cellOf(1)).toMatchObject({ bg: '#ff5555', blink: false });
    expect(await cellOf(0, { ice: true })).toMatchObject({ bg: '#ff5555', blink: false });
  });

  test('can follow the theme, and show what is behind it', async () => {
    expect(colorsOf(await loadAnsi(dos('a^1;31;42mb'), { colors: 'theme' }))).toEqual(['null null', '9 2']);
    const cli = new CLI({ columns: 4, rows: 1 });
    cli.fill(0, 0, 4, 1, '.', { bg: 4 });
    cli.blit(await loadAnsi(dos('a b'), { transparent: true }), 0, 0, { transparent: true });
    expect([cli.lines(), cli.cell(0, 0).bg]).toEqual([['a.b.'], 4]);
  });

  test.each(['utf8', 'utf16le'])('in %s is as wide as its longest line', async (encoding) => {
    const text = `${'▀'.repeat(100)}\n\x1b[31m漢a`;
    const art = await loadAnsi(Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`, encoding));
    expect([art.columns, art.lines()]).toEqual([100, ['▀'.repeat(100), '漢a']]);
  });

  test('past the limits is refused', async () => {
    await expect(loadAnsi(new Uint8Array(2 ** 24 + 1))).rejects.toThrow('the limit is 16777216');
    await expect(loadAnsi(dos('^999999999Bx'))).rejects.toThrow('A grid cannot be 80 by 1000000000');
    await expect(loadAnsi(withSauce('x', 65535))).rejects.toThrow('A grid cannot be 65535');
    await expect(loadAnsi(withSauce('^K'.repeat(20_000), 16_000))).rejects.toThrow('erases more than');
  });
});

/** An unpacked .xp of two layers, 2 by 2. Cells go down each column: a glyph, then two colours. */
const cell = (glyph: number, ...colors: number[]) => [glyph & 255, glyph >> 8, 0, 0, ...colors];
const HOLE = cell(32, 0, 0, 0, 255, 0, 255);
const SIZE = [2, 0, 0, 0, 2, 0, 0, 0];
const XP = Buffer.from(
  [
    [255, 255, 255, 255, 2, 0, 0, 0],
    [SIZE, cell(65, 1, 2, 3, 4, 5, 6), cell(1, 9, 9, 9, 0, 0, 0), cell(219, 7, 7, 7, 8, 8, 8), HOLE],
    [SIZE, HOLE, cell(300, 255, 0, 0, 0, 0, 255), HOLE, HOLE],
  ].flat(2),
);

describe('a REXPaint file', () => {
  test('is the sum of its layers, and is saved byte for byte', async () => {
    const art = await loadXp(gzipSync(XP));
    expect([art.lines(), art.layers[0].lines()]).toEqual([
      ['A█', '\ue12c'],
      ['A█', '☺'],
    ]);
    expect([colorsOf(art)[0], art.cell(1, 1).bg]).toEqual(['#010203 #040506', null]);
    expect(gunzipSync(encodeXp(art.layers))).toEqual(XP);
  });

  test("is saved from any grid, in the theme's colours", async () => {
    const cli = new CLI({ columns: 4, rows: 1 });
    cli.setTheme('dracula');
    cli.write('\x1b[31ma\x1b[7mb\x1b[0;48;2;255;0;255mc');
    const { palette, background, foreground } = getTheme('dracula');
    const art = await loadXp(encodeXp(cli));
    expect(colorsOf(art)).toEqual([
      `${palette[1]} ${background}`,
      `${background} ${palette[1]}`,
      `${foreground} #ff00fe`,
    ]);
    expect(art.cell(3, 0).bg).toBeNull();
    cli.put(1, 0, '╭');
    expect(() => encodeXp(cli)).toThrow('The cell at 1, 0 holds "╭"');
  });

  test.each([
    ['not a REXPaint file', Buffer.from('some other text')],
    ['byte 60: the file is cut off', gzipSync(XP.subarray(0, 60))],
    ['the packed data is damaged', gzipSync(XP).subarray(0, 30)],
    ['it claims 9999 layers', gzipSync(Buffer.from(Int32Array.of(-1, 9999).buffer))],
    ['A grid cannot be 9999 by 9999', gzipSync(Buffer.from(Int32Array.of(-1, 1, 9999, 9999).buffer))],
    ['unpacks to more than the limit', gzipSync(Buffer.alloc(70e6), { level: 1 })],
  ])('is refused: %s', (message, bytes) => expect(loadXp(bytes)).rejects.toThrow(message));
});

const png = (width: number, ...pixels: number[][]) =>
  encode({ width, height: pixels.length / width, data: Uint8Array.from(pixels.flat()), channels: 4 });
const [RED, BLUE, CLEAR] = [
  [200, 0, 0, 255],
  [0, 0, 100, 255],
  [0, 255, 0, 0],
];

describe('a PNG', () => {
  test('has two pixels to a cell, and holes where it is clear', async () => {
    const art = await loadPicture(png(3, RED, CLEAR, RED, BLUE, BLUE, CLEAR, BLUE, CLEAR, CLEAR));
    expect(art.lines()).toEqual(['▀▄▀', '▀']);
    expect(colorsOf(art)).toEqual(['#c80000 #000064', '#000064 null', '#c80000 null']);
  });

  test('is scaled to fit, and clear pixels lend no colour', async () => {
    const image = png(2, RED, BLUE, RED, BLUE, RED, CLEAR, RED, RED);
    expect(colorsOf(await loadPicture(image, { columns: 1 }))).toEqual(['#640032 #c80000']);
    expect(await loadPicture(image, { columns: 50, rows: 10 })).toMatchObject({ columns: 10, rows: 10 });
    await expect(loadPicture(image, { columns: 0 })).rejects.toThrow('A grid cannot be 0');
    await expect(loadAnsi(image)).rejects.toThrow('load it with loadPicture');
    await expect(loadPicture(dos('\xff\xd8\xff\xe0'))).rejects.toThrow('a JPEG image: save it as a PNG');
  });
});

test('art and its layers follow their file in place, and outlast a broken edit', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'art-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'map.xp');
  enableReloading();
  writeFileSync(path, gzipSync(XP));
  const art = await loadXp(path);
  const [layer] = art.layers;
  const edited = new CLI({ columns: 5, rows: 1 });
  edited.print('new', 2, 0);
  writeFileSync(path, encodeXp(edited));
  await fileChanged('map.xp');
  writeFileSync(path, 'half');
  await expect(fileChanged('map.xp')).rejects.toThrow('map.xp, byte 0: not a REXPaint file');
  expect([art.lines(), layer.lines(), art.layers.length]).toEqual([['  new'], ['  new'], 1]);
});

test('any damage ends in a picture or in an error of ours', async () => {
  const ansi = withSauce('^1;31ma^5Cb\r\n^s^3;4H\xdb^K^u^0;1;2;3t^38;5;200m\tc^2J\xe2\x96\x80', 20, 1, 'x');
  const cases = fc.constantFrom(
    [ansi, loadAnsi],
    [XP, (bytes) => loadXp(gzipSync(bytes))],
    [gzipSync(XP), loadXp],
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  const property = fc.asyncProperty(cases, edits, async ([sample, load], changes) => {
    const bytes = Uint8Array.from(sample);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const result = await load(bytes).catch((error) => error);
    if (!(result instanceof PixtermError)) expect(result).toBeInstanceOf(CLI);
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
