import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { decodePng } from './png.ts';

/** Two gray pixels, one above the other, under a header that claims a height. */
function claiming(height) {
  const bytes = Buffer.from(encode({ width: 1, height: 2, data: Uint8Array.of(10, 20), channels: 1 }));
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

test('rows past the stated height are ignored, and missing ones are an error', () => {
  expect([...decodePng(claiming(1), 'a.png').rgba]).toEqual([10, 10, 10, 255]);
  expect(() => decodePng(claiming(3), 'a.png')).toThrow(/^a.png, byte \d+: the image data ends before/);
});
