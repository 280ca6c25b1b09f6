import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { PixtermError } from '../../platform/errors.ts';
import { loadPalette } from './load-palette.ts';
import { readPalette } from './read-palette.ts';

const read = (content, name = 'file') => readPalette({ name, bytes: Buffer.from(content) });
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

const COLORS = ['#000000', '#1d2b53', '#ff004d', '#000000'];
const CHANNELS = [
  [0, 0, 0],
  [29, 43, 83],
  [255, 0, 77],
  [0, 0, 0],
];
const RAW = Buffer.from(CHANNELS.flat());
const lines = (make) => CHANNELS.map((channels, index) => make(channels, COLORS[index].slice(1))).join('\n');

function png(width, height, indexAt) {
  const pixels = Array.from({ length: width * height }, (_, at) =>
    indexAt(at % width, Math.floor(at / width)),
  );
  const data = Uint8Array.from(
    pixels.flatMap((index) => (CHANNELS[index] ? [...CHANNELS[index], 255] : [9, 9, 9, 0])),
  );
  return encode({ width, height, data });
}

const TEXTS = {
  'lospec.hex': `${lines((_, hex) => hex)}\n`,
  'list.hex': '# Mine\n#000, #1D2B53 // two\n0xff004d\n#000000ff',
  'paint.txt': `;paint.net Palette File\n;Colors: 4\n${lines((_, hex) => `FF${hex}`).replace('FF1d', '801d')}`,
  'css.txt': lines((_, hex) => `#${hex}80`),
  'gimp.gpl': `GIMP Palette\nName: Café; 4\nColumns: 2\n#Colors: 4\n${lines((rgb) => ` ${rgb.join('\t')}\t50% gray`)}`,
  'aseprite.gpl': `GIMP Palette\nChannels: RGBA\n#\n${lines((rgb) => `${rgb.join(' ')} 255 Untitled`)}`,
  'jasc.pal': `JASC-PAL\n0100\n4\n${lines((rgb) => rgb.join(' '))}\n`,
};
const BINARIES = {
  'riff.pal': bytes(
    'RIFF\0\0\0\0PAL note\x01\0\0\0x\0data\x14\0\0\0\0\x03\x04\0',
    CHANNELS.flatMap((rgb) => [...rgb, 4]),
  ),
  'raw.PAL': RAW,
  'table.act': bytes(RAW, Buffer.alloc(756, 255), '\0\x04\xff\xff'),
  'row.png': png(32, 8, (x) => x >> 3),
  'column.png': png(1, 5, (_, y) => y),
};

describe.each(Object.entries(TEXTS))('%s', (name, text) => {
  test.each([
    ['as it is', text],
    ['with a mark, CRLF and stray blanks', `\ufeff\n${text.replaceAll('\n', ' \r\n\r\n')}\x1a`],
    ['with CR in Windows-1252', Buffer.from(text.replaceAll('\n', '\r'), 'latin1')],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('is read %s', (_, content) => expect(read(content, name)).toEqual(COLORS));
});

test.each(Object.entries(BINARIES))('%s is read', (name, content) => {
  expect(read(content, name)).toEqual(COLORS);
});

test('a picture that is no strip gives each color once', () => {
  expect(read(png(2, 3, (x, y) => y * 2 + x))).toEqual(COLORS.slice(0, 3));
});

test("six-bit values are scaled as VGA shows them, but not in Photoshop's table", () => {
  const table = bytes([63, 42, 21], Buffer.alloc(765));
  expect([read(table, 'game.pal')[0], read(table, 'dark.act')[0]]).toEqual(['#ffaa55', '#3f2a15']);
  expect(read(Buffer.alloc(1024, Buffer.from([1, 2, 200, 0])), 'wide.pal')).toEqual(
    Array(256).fill('#0102c8'),
  );
});

test('loadPalette takes gzipped bytes, and bare colors of a usual number', async () => {
  expect(await loadPalette(gzipSync(TEXTS['jasc.pal']))).toEqual(COLORS);
  expect(await loadPalette(Buffer.alloc(192, RAW))).toHaveLength(64);
  await expect(loadPalette(RAW)).rejects.toThrow('these 12 bytes are not a palette');
});

test.each([
  ['a.hex, line 2: expected a color such as ff8800, but found "#1d2b5g"', '000000\n#1d2b5g\nffffff'],
  ['a.hex, line 3: expected red, green and blue from 0 to 255', 'GIMP Palette\n#\n0 256 0'],
  ['a.hex, line 3: this line says 4 colors, but the file lists 1', 'JASC-PAL\n0100\n4\n0 0 0'],
  ['a.hex, line 1: JASC-PAL must be followed', 'JASC-PAL'],
  ['a.hex, byte 40: the file is cut off', BINARIES['riff.pal'].subarray(0, 40)],
  ['a.hex: the palette has no colors', 'GIMP Palette\n'],
  ['the palette has 8193 colors; the limit is 8192', '000000\n'.repeat(8193)],
  ['the limit is 500000', '000000\n'.repeat(80_000)],
  [
    'a picture of more than 256 colors',
    encode({
      width: 300,
      height: 1,
      data: new Uint8Array(Uint32Array.from({ length: 300 }, (_, at) => at | (255 << 24)).buffer),
    }),
  ],
  ['not a palette but a Unifont .hex font', '000041:0000000018242442427E424242420000\n'.repeat(20_000)],
  ['not a palette but an Intel HEX program', ':10010000214601360121470136007EFE09D2190140\n'],
  ['not a palette but an Adobe swatch file', 'ASEF\0\x01\0\0'],
  ['not a palette but a GIF image', 'GIF89a\0\0'],
  ['not a palette but WAV audio', 'RIFF\0\0\0\0WAVEfmt '],
  ['not a palette but a font (bdf)', 'STARTFONT 2.1\n'],
  ['not a palette but an empty file', ''],
  ['these 768 bytes are not a palette', Buffer.alloc(768, RAW)],
])('an error says: %s', (message, content) => expect(() => read(content, 'a.hex')).toThrow(message));

test('text of the size of a raw palette is not taken for one', () => {
  expect(() => read('<!DOCTYPE html>'.padEnd(768), 'a.pal')).toThrow('an HTML page');
  expect(() => read('Not found'.padEnd(48), 'a.pal')).toThrow('a.pal, line 1: this text is not a palette');
});

test('any damage ends in colors or in an error of ours', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.uint8Array({ maxLength: 4 }));
  const samples = fc.constantFrom(...Object.entries({ ...TEXTS, ...BINARIES }));
  const property = fc.property(samples, fc.array(edit, { maxLength: 3 }), ([name, sample], edits) => {
    const damaged = edits.reduce((old, [place, cut, added]) => {
      const at = place % (old.length + 1);
      return Buffer.concat([old.subarray(0, at), added, old.subarray(at + cut)]);
    }, Buffer.from(sample));
    try {
      expect(read(damaged, name).join('')).toMatch(/^(#[\da-f]{6})+$/);
    } catch (error) {
      if (!(error instanceof PixtermError)) throw error;
      expect(error.file).toBe(name);
    }
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
