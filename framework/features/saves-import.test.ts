import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { real } from './replay/globals.ts';
import { startSaves } from './saves.fixture.ts';

const SAMPLE = readFileSync(new URL('../storage/fixtures/save-v2.json', import.meta.url), 'utf8');
const ran = vi.fn();

class Hero {
  valueOf() {
    return ran();
  }
  toString() {
    return ran();
  }
  get length() {
    return ran();
  }
  set name(_) {
    ran();
  }
}
class Bag extends Array {}
const classes = { Hero, Bag, Gone: Object };

const saveOf = (data) => JSON.stringify({ format: 2, game: 'cave', version: 1, data });
const one = (shape, ...values) =>
  saveOf({ root: [0], shapes: [{ fields: [], ...shape }], objects: [[0, ...values]] });
const sharedState = () =>
  [Object, Array, Map, Set, Function, Hero, Bag]
    .flatMap((type) => [type, type.prototype])
    .map(Reflect.ownKeys);

test.each(['toString', 'constructor', '__proto__', 'Function', 'Object'])(
  'the name %s is no class and no type',
  async (name) => {
    const { saves } = await startSaves({ classes });
    const base = name === 'Object' ? 'Promise' : name;
    for (const text of [one({ class: name }), one({ base }), one({ fields: ['a'] }, ['class', name])])
      expect(await saves.import('a', text)).toMatchObject({ problem: 'broken' });
  },
);

test.each([{}, { class: 'Hero' }, { base: 'Array' }, { base: 'Map' }])(
  'fields with the names of inherited ones stay data in %j',
  async (shape) => {
    const { saves } = await startSaves({ classes });
    const fields = ['__proto__', 'constructor', 'prototype'];
    const shapes = [{ ...shape, fields }, { fields: ['isAdmin'] }];
    await saves.import(
      'a',
      saveOf({
        root: [0],
        shapes,
        objects: [
          [0, [1], [1], [1]],
          [1, true],
        ],
      }),
    );
    const { data } = await saves.load('a');
    expect([Object.keys(data), data.isAdmin, {}.isAdmin]).toEqual([fields, undefined, undefined]);
  },
);

test.each([
  [saveOf([]), 'must have a "root"'],
  [saveOf({ root: [0], shapes: [], objects: [] }), '[0] is not a value'],
  [saveOf({ root: 1, shapes: [], objects: [['length']] }), 'object 0: it has no shape'],
  [one({ lock: 'setPrototypeOf' }), 'shape 0: it is not a shape'],
  [one({ fields: ['a'] }), 'object 0: its values do not fit its shape'],
  [one({ fields: ['a'] }, ['length']), 'object 0: ["length"] is not a value'],
  [one({ fields: ['a'] }, ['class', 'Gone']), 'is not a value'],
  [one({ fields: ['a'] }, ['bigint', '1e+9']), 'is not a value'],
  [one({ base: 'Date' }, 'soon'), 'its values do not fit its shape'],
  [one({ base: 'Array', fields: ['length'] }, [0]), '[0] is not a length'],
  [one({ base: 'ArrayBuffer' }, 4e9), 'its values do not fit its shape'],
  [one({ base: 'Uint8Array' }, 4e9, 0, 4e9), 'it is not a part of a buffer'],
  [one({ base: 'Uint8Array' }, [0], 0, 0), 'it is not a part of a buffer'],
  [one({ base: 'Uint8Array', fields: ['0'] }), 'cannot have a number as a field'],
])('%s is broken', async (text, cause) => {
  const { saves } = await startSaves({ classes });
  expect(await saves.import('a', text)).toMatchObject({
    problem: 'broken',
    message: expect.stringContaining(cause),
  });
});

test('an import gives up after 20 seconds, but a load never does', async () => {
  const { saves } = await startSaves({ classes });
  const text = one({ base: 'Set' }, ...Array(5000).keys());
  expect(await saves.import('a', text)).toEqual({ ok: true });
  let now = 0;
  vi.spyOn(real, 'uptime').mockImplementation(() => {
    now += 7000;
    return now;
  });
  expect((await saves.import('b', text)).message).toContain('exceeds the limit of 20 seconds');
  expect((await saves.load('a')).data.size).toBe(5000);
});

test('a file over the limit is not parsed', async () => {
  const { saves } = await startSaves({ classes });
  expect(await saves.import('a', new Uint8Array(2 ** 26 + 1))).toMatchObject({ problem: 'full' });
});

test("a damaged save runs none of the game's code, changes nothing shared, and saves again if it loads", async () => {
  const { saves } = await startSaves({ classes });
  const before = sharedState();
  const names = [
    '__proto__',
    'constructor',
    'length',
    'name',
    '0',
    '-0',
    '99999',
    'Hero',
    'Bag',
    'Gone',
    'game',
  ];
  const bases = ['null', 'Object', 'Array', 'Map', 'Set', 'Date', 'ArrayBuffer', 'DataView', 'Float64Array'];
  const word = fc.constantFrom(...names, ...bases, 'freeze', 'seal', 'class', 'bigint', 'number');
  const scalar = fc.oneof(word, fc.integer({ min: -1, max: 11 }), fc.constantFrom(null, 0.5, 2 ** 32 - 1));
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), fc.jsonValue())),
    {
      minLength: 1,
      maxLength: 3,
    },
  );
  const placesIn = (holder) =>
    Object(holder) === holder
      ? Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])])
      : [];
  const outcomes = new Set();
  const property = fc.asyncProperty(edits, async (list) => {
    const { data } = JSON.parse(SAMPLE);
    const places = placesIn(data);
    for (const [at, value] of list) Reflect.set(...places[at % places.length], value);
    const result = await saves.import('a', saveOf(data));
    outcomes.add(result.problem ?? 'loads');
    if (result.ok) expect(await saves.save('b', [(await saves.load('a')).data])).toEqual({ ok: true });
    else expect(result.message).not.toMatch(/Cannot read|not a function|not iterable/);
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  expect([...outcomes].sort()).toEqual(['broken', 'loads']);
  expect(ran).not.toHaveBeenCalled();
  expect(sharedState()).toEqual(before);
});
