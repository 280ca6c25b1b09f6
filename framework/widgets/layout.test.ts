import fc from 'fast-check';
import { CLI } from 'pixterm';
import { centered, contains, inset, splitColumns, splitRows } from 'pixterm/widgets';
import { expect, test } from 'vitest';

const area = { x: 2, y: 3, width: 20, height: 10 };
const spans = (sizes, gap) => splitColumns(area, sizes, gap).map(({ x, width }) => `${x}+${width}`);

test.each([
  [[5, '*'], 0, ['2+5', '7+15']],
  [['*', '3*'], 0, ['2+5', '7+15']],
  [['25%', '*', 3], 0, ['2+5', '7+12', '19+3']],
  [['*', '*', '*'], 1, ['2+6', '9+6', '16+6']],
  [['0.5*', '1.5*'], 0, ['2+5', '7+15']],
  [[4, 4], 2, ['2+4', '8+4']],
  [[15, 15, '*'], 0, ['2+15', '17+5', '22+0']],
  [[Number.NaN, -3, 2.9, '*'], Number.NaN, ['2+0', '2+0', '2+2', '4+18']],
  [[], 1, []],
])('%j with a gap of %d divides 20 columns into %j', (sizes, gap, expected) => {
  expect(spans(sizes, gap)).toEqual(expected);
});

test('rows keep the width, and a whole grid is an area', () => {
  expect(splitRows(new CLI({ columns: 8, rows: 6 }), [1, '*'], 1)).toEqual([
    { x: 0, y: 0, width: 8, height: 1 },
    { x: 0, y: 2, width: 8, height: 4 },
  ]);
});

test('a size that is none is refused by name', () => {
  expect(() => splitRows(area, ['half'])).toThrow('"half" is not a size');
  expect(() => splitRows(area, ['%'])).toThrow('"%" is not a size');
});

test('parts never overlap or leave the area, and shares leave no cell over', () => {
  const size = fc.oneof(
    fc.nat(30),
    fc.nat(100).map((percent) => `${percent}%`),
    fc.nat(9).map((share) => `${share}*`),
  );
  const property = fc.property(fc.nat(200), fc.array(size), fc.nat(3), (width, sizes, gap) => {
    let end = 0;
    for (const part of splitColumns({ x: 0, y: 0, width, height: 1 }, [...sizes, '*'], gap)) {
      expect(part.x).toBeGreaterThanOrEqual(end);
      expect(Number.isInteger(part.width) && part.width >= 0).toBe(true);
      end = part.x + part.width;
    }
    expect(end).toBe(width);
  });
  fc.assert(property, { seed: 1 });
});

test('centered and inset stay inside the area', () => {
  expect(centered(area, 4, 2)).toEqual({ x: 10, y: 7, width: 4, height: 2 });
  expect(centered(area, 99, 99)).toEqual(area);
  expect(inset(area, 2, 1)).toEqual({ x: 4, y: 4, width: 16, height: 8 });
  expect(inset(area, 50)).toMatchObject({ width: 0, height: 0 });
  expect(inset(area, -1)).toEqual(area);
});

test('an area holds its first cell and not the one past its last', () => {
  const holds = (x, y) => contains(area, { x, y });
  expect([holds(2, 3), holds(21, 12)]).toEqual([true, true]);
  expect([holds(1, 3), holds(22, 3), holds(2, 13), holds(Number.NaN, 3)]).not.toContain(true);
});
