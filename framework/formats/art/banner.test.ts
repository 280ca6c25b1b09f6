import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { CLI, PixtermError } from 'pixterm';
import { banner, loadFiglet } from 'pixterm/art';
import { describe, expect, test } from 'vitest';
import { gameFolder } from '../../../tools/repo/test-support/game-folder.ts';
import { sheetOf } from '../../layer/layer.fixture.ts';
import { enableReloading, fileChanged } from '../../platform/reload.ts';
import { dos, flf } from './art.fixture.ts';

const LETTERS = { ' ': ['$', '$'], A: ['/\\', '||'], e: [' _', '(-'], H: ['|_|$', '| |$'] };
const FONT = flf(LETTERS, undefined, '0x3A9 OMEGA\n╭𜴀@\n╯╰@@\n');
const load = (text: string) => loadFiglet(Buffer.from(text));

describe('a FIGlet font', () => {
  test.each([
    ['plain', Buffer.from(FONT)],
    ['from TOIlet', Buffer.from(FONT.replace('flf', 'tlf'))],
    ['with a mark and returns', Buffer.from(`\ufeff${FONT.replaceAll('\n', ' \r\n')}\x1a`)],
    ['with only returns', Buffer.from(FONT.replaceAll('\n', '\r').trim())],
    ['in UTF-16', Buffer.from(`\ufeff${FONT}`, 'utf16le')],
    ['with a Latin-1 comment', Buffer.from(FONT).map((byte, at) => (at === 20 ? 0xe9 : byte))],
    ['gzipped', gzipSync(FONT)],
    ['zipped', zipSync({ 'read.me': dos('hello'), 'a.flf': Buffer.from(FONT) })],
  ])('loads %s', async (_, bytes) => {
    expect((await loadFiglet(bytes)).banner('HAΩ').lines()).toEqual(['|_| /\\╭𜴀', '| | ||╯╰']);
  });

  test('may be in CP437, and stop after ASCII', async () => {
    const text = flf({ A: ['\xdb\xdf'.repeat(6), '\xdb\xdc'.repeat(6)] }).replace(/(@\n@@\n){7}$/, '');
    expect((await loadFiglet(dos(text))).banner('A').lines()).toEqual(['█▀'.repeat(6), '█▄'.repeat(6)]);
  });

  test.each([
    ['at full width', 0, ['a/  \\b', 'a|  |b']],
    ['touching', 64, ['a/\\b', 'a||b']],
    ['merged by its rules', 128 + 16 + 1, ['a|b', 'a|b']],
    ['touching where no rule merges them', 128 + 1, ['a/\\b', 'a||b']],
    ['overlapping', 128, ['a\\b', 'a|b']],
  ])('sets letters %s', async (_, layout, lines) => {
    const font = await load(flf({ a: ['a/ ', 'a| '], b: [' \\b', ' |b'] }, `flf2a$ 2 2 9 0 1 0 ${layout}`));
    expect(font.banner('ab').lines()).toEqual(lines);
  });

  test('wraps, aligns and colors, and lets the screen show between its strokes', async () => {
    const font = await load(FONT);
    const art = font.banner('AA A AAAA', { columns: 6, align: 'center', fg: 'red' });
    expect(art.lines().filter((_, y) => y % 2)).toEqual([' ||||', '  ||', '||||||', '  ||']);
    const cli = new CLI({ columns: 6, rows: 1 });
    cli.print('......', 0, 0);
    cli.blit(art, 0, 0, { transparent: true });
    expect([cli.lines(), cli.cell(1, 0).fg]).toEqual([['./\\/\\.'], 1]);
  });

  test('drops an accent that it lacks, and takes any text', async () => {
    const font = await load(FONT);
    expect(font.banner('é☃').lines()).toEqual(LETTERS.e);
    expect(font.banner('')).toMatchObject({ columns: 1, rows: 2 });
    expect(() => font.banner('A'.repeat(4097))).toThrow('A banner has at most 4096 characters');
    expect(() => font.banner('A', { columns: 0 })).toThrow('columns must be a whole number');
    expect(() => banner('A', font)).toThrow('font.banner(text)');
  });

  test('follows its file, and outlasts a broken edit', async () => {
    const folder = gameFolder({ 'a.flf': FONT });
    enableReloading();
    const font = await loadFiglet(join(folder.root, 'a.flf'));
    folder.write('a.flf', flf({ A: ['1', '2'] }));
    await fileChanged('a.flf');
    folder.write('a.flf', 'flf2a');
    await expect(fileChanged('a.flf')).rejects.toThrow('a.flf, line 1: the header needs five numbers');
    expect(font.banner('A').lines()).toEqual(['1', '2']);
  });

  test.each([
    ['line 1: a FIGlet font starts with "flf2a"', dos('')],
    ['line 1: this is a FIGlet control file', dos('flc2a\n')],
    ['line 1: letters are from 1 to 256 rows high, not 999', dos(flf({}, 'flf2a$ 999 2 9 -1 1'))],
    ['line 5: the file is cut off at the letter "!"', dos(FONT.split('\n').slice(0, 5).join('\n'))],
    ['line 6: a letter is at most 256 characters wide', dos(flf({ '!': ['', 'x'.repeat(257)] }))],
    ['line 5: this font has color escapes', dos(flf({ '!': ['^31m!', '!'] }))],
    ['an archive (ZIP) of 2 FIGlet fonts', zipSync({ a: dos(FONT), b: dos(FONT) })],
    ['the packed data is damaged', zipSync({ a: dos(FONT) }).subarray(0, 50)],
    ['unpacks to more than the limit of 4194304', zipSync({ a: new Uint8Array(5e6) }, { level: 1 })],
    ['the limit is 4194304', new Uint8Array(5e6)],
  ])('is refused: %s', (message, bytes) => expect(loadFiglet(bytes)).rejects.toThrow(message));

  test('that is damaged ends in a banner or in an error of ours', async () => {
    const smushed = Buffer.from(FONT.replace('-1 1', '15 1 0 143'));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(), fc.nat(30)), fc.nat(255)), { maxLength: 5 });
    const samples = fc.constantFrom(smushed, zipSync({ a: smushed }, { mtime: '2000-01-01' }));
    const property = fc.asyncProperty(samples, edits, async (sample, changes) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const result = await loadFiglet(bytes)
        .then((font) => font.banner('He AΩ!', { columns: 7 }))
        .catch((error) => error);
      if (!(result instanceof PixtermError)) expect(result).toBeInstanceOf(CLI);
    });
    await fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });
});

describe('a banner in any font', () => {
  const pixels = (rows: string) =>
    [...rows].map((pixel) => ({ r: [255, 0, 0, 255], b: [0, 0, 255, 255], '.': [0, 0, 0, 100] })[pixel]);
  const tiles = [pixels('rr.' + 'r.b' + 'b..'), pixels('rrr' + 'rbr' + 'rrr')];

  test('has two pixels to a cell', () => {
    const art = banner('ab', sheetOf(3, 3, tiles, false), { fg: 'green' });
    expect([art.lines(), art.cell(1, 0)]).toMatchObject([['█▀▄███', '▀  ▀▀▀'], { fg: 2, bg: null }]);
  });

  test('wraps and aligns', () => {
    const art = banner('bbb', sheetOf(3, 3, tiles, false), { columns: 7, align: 'right' });
    expect(art.lines()).toEqual(['██████', '▀▀▀███', '   ███']);
  });

  test("keeps a color font's colors", () => {
    const art = banner('b', sheetOf(3, 3, tiles));
    expect(art.cell(1, 0)).toMatchObject({ char: '▀', fg: '#ff0000', bg: '#0000ff' });
  });

  test('of no text is blank, and of no font is an error', () => {
    expect(banner('', sheetOf(3, 3, tiles)).lines()).toEqual(['']);
    expect(() => banner('a', Promise.resolve())).toThrow('Did you forget to await loadFont()?');
  });
});
