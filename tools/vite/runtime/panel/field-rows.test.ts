import { expect, test } from 'vitest';
import { FieldRows } from './field-rows.ts';

/** The tree of an object's fields, after expanding the rows with these labels in turn. */
function treeOf(screen, ...labels) {
  const expanded = new Set();
  const fields = new FieldRows(expanded);
  const rows = () => fields.of(screen, 'play');
  for (const label of labels) {
    const row = rows().find((each) => each.label === label);
    row.read?.();
    expanded.add(row.path);
  }
  return rows().map(({ level, label, text }) => `${' '.repeat(level - 1)}${label} ${text}`.trimEnd());
}

test('a cycle ends at the object that it returns to', () => {
  const screen = { game: {}, cli: {}, hero: {} };
  Object.assign(screen.hero, { screen, self: screen.hero });
  expect(treeOf(screen, 'hero', 'self').slice(1)).toEqual([
    ' screen (circular: this)',
    ' self (circular: hero)',
  ]);
});

test('maps and sets list their entries, whatever the keys', () => {
  const map = new Map([
    [1, 'a'],
    ['1', 2n],
    [{ x: 1 }, null],
  ]);
  expect(treeOf({ map, set: new Set([-0.5, () => {}]) }, 'map', 'set')).toEqual([
    'map Map(3)',
    ' 1 "a"',
    ' "1" 2n',
    ' 2 {key: {…}, value: null}',
    'set Set(2)',
    ' 0 -0.5',
    ' 1 ƒ ()',
  ]);
});

test.each([
  ['an array', () => Object.assign(new Array(1_000_001), { 999999: 7 })],
  ['a typed array', () => new Uint8Array(1_000_001).fill(7)],
])('%s of a million is listed in ranges', (_, make) => {
  const lines = treeOf({ big: make() }, 'big', '[0 … 999999]', '[990000 … 999999]', '[999900 … 999999]');
  expect(lines).toHaveLength(303);
  expect(lines.slice(-2)).toEqual(['    999999 7', ' [1000000 … 1000000]']);
});

test("none of the game's code runs until a getter is asked for, and then only once", () => {
  let calls = 0;
  const count = () => ++calls;
  class Hero {
    toString = count;
    get power() {
      return count();
    }
  }
  const screen = {
    hero: new Hero(),
    own: Object.defineProperty({}, 'next', { get: count, enumerable: true }),
  };
  expect(treeOf(screen, 'hero', 'own')).toEqual([
    'hero Hero {toString: ƒ count()}',
    ' toString ƒ count()',
    ' power (run getter)',
    'own {next: (…)}',
    ' next (run getter)',
  ]);
  expect(calls).toBe(0);
  expect(treeOf(screen, 'hero', 'power', 'own')).toContain(' power (when run) 1');
  expect(calls).toBe(1);
});

test('a getter or a proxy that throws spoils only its own row', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const screen = {
    proxy,
    get broken() {
      throw new RangeError('no map');
    },
    bare: Object.create(null),
    when: new Date(Number.NaN),
  };
  expect(treeOf(screen, 'broken')).toEqual([
    expect.stringMatching(/^proxy threw TypeError/),
    'broken threw RangeError: "no map"',
    'bare {}',
    'when Invalid Date',
  ]);
});
