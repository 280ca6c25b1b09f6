import { GifWriter } from 'omggif';
import { expect, test } from 'vitest';
import { decodeGif } from './gif.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const word = (value) => Buffer.of(value & 255, value >> 8).toString('hex');
const [CLEAR, END] = [128, 129];
const GRAYS = Buffer.from(Array.from({ length: 128 * 3 }, (_, at) => Math.floor(at / 3))).toString('hex');

/** A GIF in which color n is the gray n. With 128 colors each LZW code is one byte, so the data can be read by eye. */
function gif({
  size = [2, 2],
  frame = [0, 0, ...size],
  codes = [1, 2, 3, 4],
  flags = '00',
  before = '',
  after = '3b',
}) {
  const data = Buffer.of(codes.length + 2, CLEAR, ...codes, END, 0).toString('hex');
  const screen = `474946383961 ${size.map(word).join('')} 86 00 00 ${GRAYS}`;
  return hex(`${screen} ${before} 2c ${frame.map(word).join('')} ${flags} 07 ${data} ${after}`);
}

/** Each pixel's gray, or `.` where it is transparent. */
function grays(bytes) {
  const { rgba } = decodeGif(bytes, 'a.gif');
  return Array.from({ length: rgba.length / 4 }, (_, at) => (rgba[at * 4 + 3] ? rgba[at * 4] : '.')).join('');
}

test.each([
  ['plain', {}, '1234'],
  ['with a transparent color', { before: '21f9 04 01 0000 03 00' }, '12.4'],
  ['with a transparent color that is switched off', { before: '21f9 04 00 0000 03 00' }, '1234'],
  ['with a frame smaller than the picture', { size: [3, 3], frame: [1, 1, 2, 2] }, '....12.34'],
  ['with a code for the run that it ends', { codes: [1, 130, 2] }, '1112'],
  ['whose last run is longer than the frame', { codes: [1, 2, 3, 130] }, '1231'],
  ['interlaced', { size: [1, 9], flags: '40', codes: [0, 8, 4, 2, 6, 1, 3, 5, 7] }, '012345678'],
])('a GIF %s', (_, parts, expected) => {
  expect(grays(gif(parts))).toBe(expected);
});

test('noise that fills the table of codes many times reads as omggif wrote it', () => {
  const indices = Array.from({ length: 200 * 200 }, (_, at) => (Math.imul(at, at * 2654435761) >>> 13) & 7);
  const bytes = new Uint8Array(100_000);
  const writer = new GifWriter(bytes, 200, 200, {});
  writer.addFrame(0, 0, 200, 200, indices, { palette: [0, 1, 2, 3, 4, 5, 6, 7].map((gray) => gray << 16) });
  expect(grays(bytes.subarray(0, writer.end()))).toBe(indices.join(''));
});

// The cases below are why omggif does not read GIFs here. Version 1.0.10 throws on the first two, and mixes up
// the rows of the third.
test.each([
  ['with a plain text extension', { before: `2101 0c ${'00'.repeat(12)} 01 41 00` }, '1234'],
  ['cut off in its second frame', { after: '2c 0000 0000 0200 0200 00 07 06 80' }, '1234'],
  ['interlaced, and too low for every pass', { size: [1, 4], flags: '40', codes: [0, 2, 1, 3] }, '0123'],
])('a GIF %s', (_, parts, expected) => {
  expect(grays(gif(parts))).toBe(expected);
});

// omggif never returns from the first. It takes the last for a whole picture.
test.each([
  ['a code that is defined by itself', { size: [4, 4], codes: [1, 131, 1, 131] }],
  ['a code that is not defined yet', { codes: [1, 140, 2, 3, 4] }],
  ['too few pixels', { codes: [1, 2] }],
])('image data with %s is refused', (_, parts) => {
  expect(() => grays(gif(parts))).toThrow('a.gif, byte 407: the image data is damaged');
});

test.each([
  [gif({}).subarray(0, 410), 'a.gif, byte 410: the file is cut off'],
  [gif({ frame: [1, 0, 2, 2] }), 'the frame lies outside the GIF'],
  [gif({ frame: [0, 0, 2, 65_535] }), 'the frame lies outside the GIF'],
  [gif({ size: [65_535, 65_535] }), 'a.gif: the image is 65535x65535; the limit is'],
  [gif({ before: '3b' }), 'the GIF has no picture'],
])('a faulty GIF is refused: %#', (bytes, message) => {
  expect(() => grays(bytes)).toThrow(message);
});
