import { deflateSync, gzipSync } from 'node:zlib';
import { Gunzip, Unzlib } from 'fflate';
import { expect, test } from 'vitest';
import { inflate } from './inflate.ts';

const MB = 2 ** 20;

test.each([
  ['zlib', Unzlib, deflateSync],
  ['gzip', Gunzip, gzipSync],
])('%s data is unpacked whole, but only a little past what is enough', (_, Stream, pack) => {
  const noise = Buffer.from(Array.from({ length: 50_000 }, (_, at) => Math.imul(at, at * 2654435761) >>> 24));
  expect(noise.equals(inflate(Stream, pack(noise), Infinity))).toBe(true);
  const { length } = inflate(Stream, pack(Buffer.alloc(40 * MB)), 100);
  expect(length).toBeGreaterThanOrEqual(100);
  expect(length).toBeLessThan(10 * MB);
});
