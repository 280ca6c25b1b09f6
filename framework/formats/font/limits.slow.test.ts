import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zlibSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { makeFolder, removeFolder } from '../../../tools/repo/test-support/folders.ts';
import { BMFONT_TEXT, bdf, bdfGlyph, PAGE, SAMPLES } from './samples.fixture.ts';

const COMMAND = fileURLToPath(new URL('../../../dist/tools/command/main.js', import.meta.url));
const MB = 2 ** 20;

const fill = (text: string, bytes = 60 * MB) => text.repeat(bytes / text.length);
const many = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join('');

/** The sample page with another size in its header, and other data. */
function pngClaiming(side: number, data: Uint8Array): Buffer {
  const head = Buffer.from(PAGE.subarray(0, 41));
  head.writeUInt32BE(side, 16);
  head.writeUInt32BE(side, 20);
  head.writeUInt32BE(data.length, 33);
  return Buffer.concat([head, data, Buffer.alloc(4), PAGE.subarray(-12)]);
}

function binaryKerning(pairs: number): Buffer {
  const block = Buffer.alloc(5 + pairs * 10, 5);
  block.writeUInt32LE(pairs * 10, 1);
  return Buffer.concat([SAMPLES['bmfont binary']['tiny.fnt'], block]);
}

const hugeChar = (index: number) => `char id=${33 + index} x=0 y=0 width=2048 height=2048 xadvance=9\n`;

test.each<[string, () => string | Uint8Array, RegExp]>([
  ['a file of 65 MB', () => new Uint8Array(65 * MB), /limit/],
  [
    '200,001 BDF glyphs',
    () => bdf(many(200_001, (code) => bdfGlyph(code))),
    /line \d+: the font has over 200000 glyphs/,
  ],
  [
    '30 million BDF rows',
    () => bdf(fill(bdfGlyph(65, '8 2048 0 0', fill('0 ', 4096)))),
    /line \d+: .* rows in all/,
  ],
  ['20 MB of line ends', () => `STARTFONT 2.1${fill('\r\n', 20 * MB)}`, /cut off before its first glyph/],
  ['six million kerning pairs', () => binaryKerning(6e6), /byte \d+: .*over 500000 kerning pairs/],
  [
    'a million pages',
    () => BMFONT_TEXT + many(1e6, (id) => `page id=${id} file=a\n`),
    /line \d+: .*over 4096 pages/,
  ],
  ['60 MB of JSON', () => `{"glyphs":[${fill('{},')}{}]}`, /the limit for JSON is/],
  [
    'JSON that is just small enough',
    () => `{"chars":[${fill('{},', 8 * MB - 20)}]}`,
    /chars\[0\]: id is missing/,
  ],
  // jsonc-parser runs out of heap on a long run of spaces.
  [
    'JSON that is mostly spaces',
    () => `{"chars":[${fill(' ', 8 * MB - 20)}{},]}`,
    /chars\[0\]: id is missing/,
  ],
  ['250 glyphs of the largest size', () => BMFONT_TEXT + many(250, hugeChar), /over 33554432 pixels/],
  [
    'an image of 60,000 pixels a side',
    () => pngClaiming(60_000, new Uint8Array(8)),
    /limit is 16384 pixels a side/,
  ],
  [
    'a small PNG that unpacks to 100 MB',
    () => pngClaiming(2, zlibSync(new Uint8Array(100 * MB), { level: 1 })),
    /an image of 2x2/,
  ],
  [
    '200,001 lines of .hex',
    () => many(200_001, (code) => `${(code + 16).toString(16)}:${'0'.repeat(32)}\n`),
    /line 200001: the font has over 200000 glyphs/,
  ],
  ['a .hex glyph of 60 MB', () => `0041:${fill('0')}`, /line 1: .*the limit is 2048/],
  [
    'a PSF table of 60 MB',
    () => Buffer.concat([SAMPLES['psf 2']['tiny.psfu'].subarray(0, 38), Buffer.alloc(60 * MB, 65)]),
    /over 200000 entries/,
  ],
  ['60 MB of no format', () => new Uint8Array(60 * MB), /in no known font format/],
  ['a TXTF glyph of 99,999 pixels', () => 'TXTF 1 0 99999 99999 .#\nA', /line 1: .*the limit is 2048/],
])('%s is refused under a heap of 256 MB', (_, content, message) => {
  const folder = makeFolder({ font: content(), 'page.png': PAGE });
  onTestFinished(() => removeFolder(folder));
  const words = [
    '--max-old-space-size=256',
    COMMAND,
    'font',
    'preview',
    join(folder, 'font'),
    join(folder, 'out.png'),
  ];
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect([status, stderr.slice(0, 300)]).toEqual([1, expect.stringMatching(message)]);
});
