import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { encodePng } from '../../raster/encode-png.ts';
import { decodeImage } from './decode-image.ts';

const magick = (args: string, input?: Uint8Array) =>
  new Uint8Array(execFileSync('convert', args.split(' '), { input }));
const PICTURE = '-seed 1 -size 131x77 plasma: -depth 8';
const FADE = '( -size 131x77 gradient: ) -alpha off -compose CopyOpacity -composite';
const HOLE = '-fill red +antialias -draw rectangle_3,3,9,9 -transparent red';
const png = (type: number, depth: number) => `-define png:color-type=${type} -define png:bit-depth=${depth}`;
const PNGS = [
  ...[1, 2, 4, 8, 16].map((depth) => `-colorspace Gray -depth ${depth} ${png(0, depth)}`),
  ...[1, 2, 4, 8].map(
    (depth) => `-colors ${2 ** depth - (depth > 1 ? 1 : 0)} -define png:exclude-chunk=bKGD ${png(3, depth)}`,
  ),
  ...[8, 16].flatMap((depth) => [
    png(2, depth),
    `${FADE} -colorspace Gray ${png(4, depth)}`,
    `${FADE} ${png(6, depth)}`,
  ]),
  `${HOLE} ${png(2, 8)}`,
  `${HOLE} -colors 30 -define png:format=png8`,
];

test.each([
  ...PNGS.flatMap((options) => [
    ['png', options, 0],
    ['png', `${options} -interlace PNG`, 0],
  ]),
  ['gif', '-colors 256', 0],
  ['gif', '-colors 2', 0],
  ['gif', `${HOLE} -colors 16 -interlace GIF`, 0],
  ['tga', '-orient TopLeft', 0],
  ['tga', `${FADE} -orient TopLeft -compress RLE`, 0],
  ['tga', '-orient TopLeft -type Grayscale', 0],
  ['tga', '-orient TopLeft -colors 20 -type Palette -compress RLE', 0],
  ['bmp', FADE, 0],
  ['bmp3', '-type TrueColor', 0],
  ['bmp3', '-colors 16 -compress None', 0],
  ['bmp3', '-monochrome', 0],
  ['dds', `${FADE} -define dds:compression=none`, 0],
  ['dds', '-define dds:compression=dxt1', 2],
  ['dds', `${FADE} -define dds:compression=dxt5`, 2],
  ['jpeg', '-sampling-factor 1x1', 5],
  ['jpeg', '-sampling-factor 1x1 -interlace JPEG', 5],
  ['jpeg', '-type Grayscale', 2],
])('%s made with %s decodes as ImageMagick reads it', (format, options, tolerance) => {
  const args = `${PICTURE} ${options} ${format}:-`.split(' ').map((arg) => arg.replace('_', ' '));
  const file = new Uint8Array(execFileSync('convert', args));
  const expected = magick(`${format}:- -depth 8 rgba:-`, file);
  const { width, height, rgba } = decodeImage(file, 'picture');
  expect([width, height]).toEqual([131, 77]);
  const gaps = rgba.map((value, at) =>
    at % 4 < 3 && expected[at | 3] === 0 ? 0 : Math.abs(value - expected[at]),
  );
  // Sixteen bits are rounded to eight here, and truncated there.
  expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(/depth=16/.test(options) ? 1 : tolerance);
});

test('ImageMagick reads an encoded PNG back', () => {
  const rgba = magick(`${PICTURE} ${FADE} rgba:-`);
  expect(magick('png:- rgba:-', encodePng({ width: 131, height: 77, rgba }))).toEqual(rgba);
});
