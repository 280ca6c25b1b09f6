import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { CLI, PixtermError } from 'pixterm';
import { loadAnsi } from 'pixterm/art';
import { describe, expect, test } from 'vitest';
import { gameFolder } from '../../../tools/repo/test-support/game-folder.ts';
import { enableReloading, fileChanged } from '../../platform/reload.ts';
import { dos, sauced, xbin } from './art.fixture.ts';

const HI = dos('H\x0fi\x0c');
const cellsOf = (art) =>
  Array.from({ length: art.columns }, (_, x) => art.cell(x, 0)).map(
    ({ char, fg, bg }) => `${char} ${fg} ${bg}`,
  );
/** The first row of the glyph that a cell shows, as a byte. */
const rowAt = (art, x) =>
  art.font
    .glyph(art.cell(x, 0).char.codePointAt(0))
    .alpha.subarray(0, 8)
    .reduce((byte, ink) => byte * 2 + (ink ? 1 : 0), 0);

test.each([
  ['an XBin', xbin(2, 1, HI)],
  ['a gzipped XBin with SAUCE', gzipSync(sauced(xbin(2, 1, HI), { type: [6, 0] }))],
  ['a BIN', sauced(HI, { type: [5, 1] })],
])('%s is a colored "Hi"', async (_, bytes) => {
  const art = await loadAnsi(bytes);
  expect([cellsOf(art), art.rows, art.font]).toEqual([
    ['H #ffffff #000000', 'i #ff5555 #000000'],
    1,
    undefined,
  ]);
  expect(cellsOf(await loadAnsi(bytes, { colors: 'theme' }))).toEqual(['H 15 null', 'i 9 null']);
});

describe('an XBin', () => {
  const RUNS = dos('\x01a\x01b\x02' + '\x41c\x03\x04' + '\x81\x05de' + '\xc1f\x06');

  test('has four kinds of run', async () => {
    const plain = await loadAnsi(xbin(8, 1, dos('a\x01b\x02c\x03c\x04d\x05e\x05f\x06f\x06')));
    expect(plain.lines()).toEqual(['abccdeff']);
    expect(cellsOf(await loadAnsi(xbin(8, 1, RUNS, { compressed: true })))).toEqual(cellsOf(plain));
  });

  test('has a palette of six bits, and bright backgrounds unless told otherwise', async () => {
    const palette = Buffer.alloc(48);
    palette.set([63, 0, 21], 3);
    palette.set([0, 42, 0], 12 * 3);
    const file = xbin(1, 1, [65, 0xc1], { palette });
    expect(cellsOf(await loadAnsi(file))).toEqual(['A #ff0055 #00aa00']);
    expect((await loadAnsi(file, { ice: false })).cell(0, 0)).toMatchObject({ bg: '#000000', blink: true });
  });

  test('draws every glyph of its font: at the space, at 0, and among 512', async () => {
    const font = Buffer.alloc(512);
    Object.assign(font, { 0: 1, 32: 2, 65: 3, 66: 5, [256 + 65]: 4, [256 + 66]: 5 });
    const art = await loadAnsi(xbin(6, 1, dos('\0\x07 \x07A\x07A\x0fB\x0f\xdb\x07'), { font, height: 1 }));
    expect([0, 1, 2, 3, 4, 5].map((x) => rowAt(art, x))).toEqual([1, 2, 3, 4, 5, 0]);
    expect(art.lines()).toEqual(['\ue000\ue020A\ue141B']);
  });

  test('follows its file, font and all', async () => {
    const fileOf = (row) => xbin(1, 1, [65, 7], { font: Buffer.alloc(256, row), height: 1 });
    const folder = gameFolder({ 'a.xb': fileOf(1) });
    enableReloading();
    const art = await loadAnsi(join(folder.root, 'a.xb'));
    const { font } = art;
    expect(rowAt(art, 0)).toBe(1);
    folder.write('a.xb', fileOf(2));
    await fileChanged('a.xb');
    expect([art.font === font, rowAt(art, 0)]).toEqual([true, 2]);
  });

  test.each([
    ['byte 15: the file is cut off', xbin(2, 2, HI)],
    ['byte 5: this XBin has no picture', xbin(0, 0, [], { font: Buffer.alloc(4096) })],
    ['byte 9: the font is 33 pixels high', xbin(2, 1, HI, { font: [0], height: 33 })],
    ['A grid cannot be 9000 by 9000', xbin(9000, 9000, RUNS, { compressed: true })],
  ])('is refused: %s', (message, bytes) => expect(loadAnsi(bytes)).rejects.toThrow(message));

  test('that is damaged ends in a picture or in an error of ours, and so does a BIN', async () => {
    const whole = { palette: Buffer.alloc(48, 9), font: Buffer.alloc(256, 9), height: 1, compressed: true };
    const samples = fc.constantFrom(xbin(4, 2, RUNS, whole), xbin(2, 1, HI), sauced(HI, { type: [5, 1] }));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(), fc.nat(11)), fc.nat(255)), { maxLength: 4 });
    const property = fc.asyncProperty(samples, edits, async (sample, changes) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const result = await loadAnsi(bytes).catch((error) => error);
      if (!(result instanceof PixtermError)) expect(result).toBeInstanceOf(CLI);
    });
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });
});

describe('a BIN', () => {
  const cells = (text: string) => dos(text.replace(/./g, '$&\x07'));

  test('blinks unless its SAUCE record says iCE', async () => {
    const cellOf = async (ice) =>
      (await loadAnsi(sauced(dos('a\x97b\x07'), { type: [5, 1], ice }))).cell(0, 0);
    expect(await cellOf(false)).toMatchObject({ bg: '#0000aa', blink: true });
    expect(await cellOf(true)).toMatchObject({ bg: '#5555ff', blink: false });
  });

  test.each([40, 80, 160])('without SAUCE is %i wide if its rows join up so', async (columns) => {
    const rows = Array.from(
      { length: 8 },
      (_, y) => `|${'#'.repeat(y + 5).padEnd(20)}<=>${'|'.padStart(columns - 24)}`,
    );
    expect((await loadAnsi(cells(rows.join('')))).lines()).toEqual(rows);
  });

  test.each([
    [
      'a pattern that recurs every fifth row',
      25,
      (y) => `|${String(y % 5).repeat(3)}`.padEnd(30, '=') + String(y).repeat(4),
    ],
    [
      'two halves that are alike',
      24,
      (y) =>
        `${String.fromCharCode(65 + y).repeat(4)}<=>#|#<=>`.padEnd(40, ' ') +
        `${String.fromCharCode(97 + y).repeat(4)}<=>#|#<=>`,
    ],
  ])('is 80 wide or asks, and gets no odd width from %s', async (_, height, rowAt) => {
    const rows = Array.from({ length: height }, (_, y) => rowAt(y).padEnd(80));
    const result = await loadAnsi(cells(rows.join(''))).then(({ columns }) => columns, String);
    expect(String(result)).toMatch(/^80$|Give \{ columns \}/);
  });

  test('asks for its width when none stands out', async () => {
    const flat = cells('x'.repeat(320));
    await expect(loadAnsi(flat)).rejects.toThrow('it states no width and none stands out. Give { columns }');
    expect(await loadAnsi(flat, { columns: 32 })).toMatchObject({ columns: 32, rows: 10 });
    expect((await loadAnsi(HI, { format: 'bin', columns: 2 })).lines()).toEqual(['Hi']);
  });
});
