import { expect, test } from 'vitest';
import { Random } from './random.ts';

const draw = (random, count) => Array.from({ length: count }, () => random.next());

test('the sequence is the documented one, which stored replays depend on', () => {
  // FNV-1a of "a" is the published 0xe40c292c. The mix is worked here in BigInt, apart from the source's.
  const random = new Random('a');
  expect(random.state).toBe(0xe40c292c);
  for (let step = 1n; step < 20n; step++) {
    let value = (0xe40c292cn + step * 0x9e3779b9n) % 2n ** 32n;
    value = ((value ^ (value >> 16n)) * 0x85ebca6bn) % 2n ** 32n;
    value = ((value ^ (value >> 13n)) * 0xc2b2ae35n) % 2n ** 32n;
    expect(random.next()).toBe(Number(value ^ (value >> 16n)) / 2 ** 32);
  }
});

test('a stored state carries on the same sequence', () => {
  const [first, second] = [new Random(1), new Random(2)];
  draw(first, 5);
  second.state = first.state;
  expect(draw(second, 5)).toEqual(draw(first, 5));
});

test('dice are fair, shuffles lose nothing, and empty choices are refused', () => {
  const random = new Random(7);
  const counts = {};
  for (let roll = 0; roll < 60_000; roll++) {
    const face = random.int(1, 6);
    counts[face] = (counts[face] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toEqual([...'123456']);
  // Four standard deviations of a count are 365.
  for (const count of Object.values(counts)) expect(Math.abs(count - 10_000)).toBeLessThan(365);
  const shuffled = random.shuffle('abcdefgh');
  expect(shuffled.join('')).not.toBe('abcdefgh');
  expect(shuffled.sort().join('')).toBe('abcdefgh');
  expect(() => random.pick([])).toThrow('empty');
  expect(() => random.int(3, 2)).toThrow('from 3 to 2');
});
