import { expect, test } from 'vitest';
import { textWidth } from '../grid/width.ts';
import { drawCellFilling } from './blocks.ts';
import { Mask } from './mask.ts';

/** What follows "BLOCK OCTANT-" in Unicode 16's names of U+1CD00 to U+1CDE5. Parts count in reading order. */
const NAMES = `
  3 23 123 4 14 124 34 134 234 5 15 25 125 135 235 1235 45 145 245 1245 345 1345 2345 12345 6 16 26 126 36
  136 236 1236 146 246 1246 346 1346 2346 12346 56 156 256 1256 356 1356 2356 12356 456 1456 2456 12456
  3456 13456 23456 17 27 127 37 137 237 1237 47 147 247 1247 347 1347 2347 12347 157 257 1257 357 2357
  12357 457 1457 12457 3457 13457 23457 67 167 267 1267 367 1367 2367 12367 467 1467 2467 12467 3467 13467
  23467 123467 567 1567 2567 12567 3567 13567 23567 123567 4567 14567 24567 124567 34567 134567 234567
  1234567 18 28 128 38 138 238 1238 48 148 248 1248 348 1348 2348 12348 58 158 258 1258 358 1358 2358
  12358 458 1458 2458 12458 3458 13458 23458 123458 168 268 1268 368 2368 12368 468 1468 12468 3468 13468
  23468 568 1568 2568 12568 3568 13568 23568 123568 4568 14568 24568 124568 34568 134568 234568 1234568
  178 278 1278 378 1378 2378 12378 478 1478 2478 12478 3478 13478 23478 123478 578 1578 2578 12578 3578
  13578 23578 123578 4578 14578 24578 124578 34578 134578 234578 1234578 678 1678 2678 12678 3678 13678
  23678 123678 4678 14678 24678 124678 34678 134678 234678 1234678 15678 25678 125678 35678 235678 1235678
  45678 145678 1245678 1345678 2345678`
  .trim()
  .split(/\s+/);

function inkedParts(codePoint: number) {
  const mask = new Mask(2, 4);
  if (!drawCellFilling(mask, codePoint)) return undefined;
  return [...mask.alpha].map((ink, part) => (ink ? part + 1 : '')).join('');
}

test('each octant inks the parts that its Unicode name lists, and takes one cell', () => {
  expect(NAMES.map((_, index) => inkedParts(0x1cd00 + index))).toEqual(NAMES);
  expect([inkedParts(0x1ccff), inkedParts(0x1cde6)]).toEqual([undefined, undefined]);
  expect(textWidth(String.fromCodePoint(...NAMES.map((_, index) => 0x1cd00 + index)))).toBe(230);
});

test.each([
  ['LEFT HALF UPPER ONE QUARTER BLOCK', 0x1cea8, '1'],
  ['RIGHT HALF UPPER ONE QUARTER BLOCK', 0x1ceab, '2'],
  ['UPPER ONE QUARTER BLOCK', 0x1fb82, '12'],
  ['MIDDLE LEFT ONE QUARTER BLOCK', 0x1fbe6, '35'],
  ['MIDDLE RIGHT ONE QUARTER BLOCK', 0x1fbe7, '46'],
  ['UPPER THREE QUARTERS BLOCK', 0x1fb85, '123456'],
  ['LEFT HALF LOWER ONE QUARTER BLOCK', 0x1cea3, '7'],
  ['RIGHT HALF LOWER ONE QUARTER BLOCK', 0x1cea0, '8'],
  ['LOWER ONE QUARTER BLOCK', 0x2582, '78'],
  ['LOWER THREE QUARTERS BLOCK', 0x2586, '345678'],
])('%s completes the octants', (_, codePoint, parts) => expect(inkedParts(codePoint)).toBe(parts));
