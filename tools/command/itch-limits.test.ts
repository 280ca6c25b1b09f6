import { expect, test } from 'vitest';
import { itchProblems } from './itch-limits.ts';

const numbered = <Value>(count: number, value: Value): [string, Value][] =>
  Array.from({ length: count }, (_, at) => [`assets/maps/${at}.txt`, value]);

test("a build that is exactly at each of itch.io's limits has no problem", () => {
  const large: [string, number][] = [
    ['a', 200e6],
    ['b', 200e6],
    ['é'.repeat(240), 100e6],
  ];
  expect(itchProblems(new Map([...large, ...numbered(997, 0)]))).toEqual([]);
});

test.each([
  [
    'files',
    [['index.html', 1], ...numbered(1000, 1)],
    /1,000 files.* 1,001.*\n {2}assets\/maps\/ \(1000\)\n/,
  ],
  ['a path', [[`a/${'b'.repeat(239)}`, 1]], /240 characters.*\n {2}a\/b{239}$/],
  [
    'one file',
    [
      ['small', 1],
      ['film.webm', 200e6 + 1],
    ],
    /200 MB.*\n {2}film\.webm \(200\.00 MB\)$/,
  ],
  [
    'all files',
    [
      ['a', 100e6 + 1],
      ['b', 200e6],
      ['c', 200e6],
    ],
    /500 MB in all.*\n {2}b .*\n {2}c .*\n {2}a /,
  ],
  [
    'two dots',
    [
      ['a.b.c', 1],
      ['so..on/a', 1],
      ['wait...txt', 1],
    ],
    /drops.*\n {2}so\.\.on\/a\n {2}wait\.\.\.txt$/,
  ],
])('one step past the limit on %s gives one warning, which names the files', (_, files, message) => {
  expect(itchProblems(new Map(files))).toEqual([expect.stringMatching(message)]);
});
