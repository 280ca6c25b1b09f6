import { brotliCompressSync, constants, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PixtermError } from '../../../platform/errors.ts';
import { convertOutlineFont } from './convert.ts';
import { asEot, bytesOf, findTable, fixture } from './fonts.fixture.ts';
import { writeKern } from './kern-table.ts';
import { loadFace, readFace } from './load-face.ts';
import { mergeFonts } from './merge.ts';
import { writeSfnt } from './sfnt.ts';
import { subsetFont } from './subset.ts';

const ttf = bytesOf('shapes.ttf');
const BINARY = [
  'shapes.ttf',
  'shapes.otf',
  'variable.ttf',
  'pixels.ttf',
  'painted.ttf',
  'mac-roman.ttf',
  'both.ttc',
  'shapes.woff',
  'shapes.woff2',
];
const samples = [...BINARY.map(bytesOf), asEot(ttf)];
const errorOf = (bytes) =>
  readFace({ name: 'fonts/bad', bytes }, { index: bytes[0] === 0x74 ? 1 : 0 }).catch((error) => error);

function changed(name, change) {
  const bytes = bytesOf(name);
  change(bytes);
  return bytes;
}

test('a file that is cut off anywhere gives its name and an offset', async () => {
  for (const bytes of samples) {
    // The last three bytes may be only padding.
    for (let length = 0; length < bytes.length - 3; length += 7) {
      const error = await errorOf(bytes.subarray(0, length));
      expect(error.message).toMatch(/^fonts\/bad, byte \d+: .*(cut off|not an outline font)/);
    }
  }
});

const at = (tag, bytes = ttf) => findTable(bytes, tag).offset;
test.each([
  [Buffer.from('<!doctype html>'), 0, 'not an outline font'],
  [asEot(ttf, 4), 12, 'MicroType Express (MTX)'],
  [
    changed('shapes.ttf', (bytes) => bytes.write('xxxx', findTable(bytes, 'hmtx').record)),
    12,
    '"hmtx" table is missing',
  ],
  [
    changed('shapes.ttf', (bytes) => bytes.fill(0, at('head') + 12, at('head') + 16)),
    at('head') + 12,
    'magic number',
  ],
  [
    changed('shapes.ttf', (bytes) => bytes.writeUInt16BE(0, at('head') + 18)),
    at('head') + 18,
    'units, not 0',
  ],
  [
    changed('shapes.ttf', (bytes) => bytes.writeUInt16BE(999, at('glyf'))),
    at('glyf'),
    'glyph 0 does not fit',
  ],
  [changed('shapes.ttf', (bytes) => bytes.writeUInt16BE(7, at('GSUB'))), at('GSUB'), 'unknown version 7'],
  [
    changed('shapes.otf', (bytes) => bytes.fill(255, at('CFF ', bytes), at('CFF ', bytes) + 20)),
    at('CFF ', bytesOf('shapes.otf')),
    '"CFF" table is damaged',
  ],
])('names the place and the cause of fault %#', async (bytes, offset, cause) => {
  const error = await errorOf(bytes);
  expect(error).toMatchObject({ name: 'PixtermError', file: 'fonts/bad', offset });
  expect(error.message).toContain(cause);
});

test('a WOFF bomb is refused, whether or not it tells its size', async () => {
  const packed = deflateSync(Buffer.alloc(80 * 2 ** 20), { level: 1 });
  const bomb = (stated) => {
    const header = Buffer.alloc(64);
    header.write('wOFF');
    header.writeUInt32BE(64 + packed.length, 8);
    header.writeUInt16BE(1, 12);
    header.write('glyf', 44);
    for (const [index, value] of [64, packed.length, stated].entries())
      header.writeUInt32BE(value, 48 + index * 4);
    return Buffer.concat([header, packed]);
  };
  expect((await errorOf(bomb(80 * 2 ** 20))).message).toContain('unpacks to 83886080 bytes; the limit is');
  expect((await errorOf(bomb(1000))).message).toContain(
    'byte 64: the "glyf" table cannot be unpacked: it holds more',
  );
});

test('a WOFF table that is shorter than it says is refused', async () => {
  const bytes = Buffer.from(bytesOf('shapes.woff'));
  const lengthAt = bytes.indexOf('name', 44) + 12;
  const length = bytes.readUInt32BE(lengthAt);
  bytes.writeUInt32BE(length + 1, lengthAt);
  expect((await errorOf(bytes)).message).toContain(`it holds ${length} of its stated ${length + 1} bytes`);
});

test('a WOFF2 bomb is refused, whether or not it tells its size', async () => {
  const packed = brotliCompressSync(Buffer.alloc(80 * 2 ** 20), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 1 },
  });
  const bomb = (statedInBase128) => {
    const start = Buffer.concat([
      Buffer.from('wOF2\0\x01\0\0'),
      Buffer.alloc(40),
      Buffer.from([0, ...statedInBase128]),
    ]);
    const bytes = Buffer.concat([start, packed], Math.ceil((start.length + packed.length) / 4) * 4);
    bytes.writeUInt32BE(bytes.length, 8);
    bytes.writeUInt16BE(1, 12);
    bytes.writeUInt32BE(1000, 16);
    bytes.writeUInt32BE(packed.length, 20);
    return bytes;
  };
  expect((await errorOf(bomb([128 + 40, 128, 128, 0]))).message).toContain(
    'unpacks to 83886080 bytes; the limit is',
  );
  expect((await errorOf(bomb([100]))).message).toContain('byte 50: the compressed data is damaged');
});

const USES = [
  ...[
    {},
    { hinting: 'full' },
    { antialias: false, bold: true, slant: true },
    { stroke: 1, hinting: 'vertical' },
  ].map((options) => async (bytes) => {
    const face = await loadFace(bytes, { variations: { wght: 700 } });
    face.shape('AVfi LT🚩');
    const font = await face.toFont({ size: 14, ...options });
    for (const codePoint of font.codePoints().slice(0, 20)) font.glyph(codePoint);
  }),
  (bytes) => subsetFont(bytes, { text: 'AILT' }),
  (bytes) => convertOutlineFont(bytes, 'ttf'),
  (bytes) => mergeFonts([bytes, fixture('pixels.ttf')]),
];

test('any damage ends in a result or in our own error', { timeout: 0 }, async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255))), {
    minLength: 1,
    maxLength: 8,
  });
  const files = fc.constantFrom(...samples, bytesOf('metrics.afm'));
  const property = fc.asyncProperty(
    fc.noShrink(files),
    edits,
    fc.constantFrom(...USES),
    async (sample, changes, use) => {
      const bytes = Uint8Array.from(sample);
      for (const [place, value] of changes) bytes[place % bytes.length] = value;
      await use(bytes).catch((error) => expect(error, error.stack).toBeInstanceOf(PixtermError));
    },
  );
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});

test('a kern table of too many pairs is refused', async () => {
  const { tables } = (await loadFace(ttf)).program;
  const pairs = new Map(Array.from({ length: 500_001 }, (_, key) => [key, -1]));
  const bytes = writeSfnt(tables, { GPOS: undefined, kern: writeKern(pairs, () => true) });
  expect((await errorOf(bytes)).message).toMatch(/byte \d+: the limit is 500000 kerning pairs/);
});
