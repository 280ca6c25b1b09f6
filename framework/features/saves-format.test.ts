import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startSaves } from './saves.fixture.ts';

const [PLAIN, GRAPH] = [1, 2].map((format) =>
  readFileSync(new URL(`../storage/fixtures/save-v${format}.json`, import.meta.url), 'utf8'),
);

class Hero {}
class Bag extends Array {}

test('a save of format 2 opens whole, and is written again as it was', async () => {
  const { saves, game } = await startSaves({ classes: { Hero, Bag } });
  expect(await saves.import('a', GRAPH)).toEqual({ ok: true });
  const { data: hero } = await saves.load('a');
  const odd = Array(3);
  odd[1] = Object.assign(Object.create(null), { a: -0 });
  expect({ ...hero, bag: undefined }).toStrictEqual({
    name: 'Zoë',
    bag: undefined,
    // The buffer's bytes are 1 0 2 0 0 1.
    seen: Uint16Array.of(1, 2, 256).subarray(1),
    notes: new Map([
      [new Date('1970-01-02'), new Set([undefined, Number.NaN, -Infinity, -255n, null, true])],
    ]),
    odd,
  });
  const { bag } = hero;
  expect([hero.constructor, bag.constructor, Object.keys(bag), bag[0]]).toEqual([
    Hero,
    Bag,
    ['0', '1'],
    'rope',
  ]);
  expect([bag.owner === hero, bag[1].kind === Hero, bag[1].game === game]).toEqual([true, true, true]);
  expect(Object.isFrozen(bag[1])).toBe(true);
  await saves.save('b', hero);
  expect(await saves.export('b')).toEqual({ ok: true, data: GRAPH });
});

test('a game that starts to use classes opens its plain saves, and can migrate them', async () => {
  const { saves, withOptions } = await startSaves({ classes: {} });
  const plain = { name: 'Zoë', gold: 12, bag: ['rope'] };
  await saves.import('a', PLAIN);
  expect(await saves.load('a')).toStrictEqual({ ok: true, data: plain });
  const migrations = { 1: (old) => Object.assign(new Hero(), old) };
  const later = withOptions({ classes: { Hero }, version: 2, migrations });
  expect(await later.save('a', (await later.load('a')).data)).toEqual({ ok: true });
  expect((await later.load('a')).data).toStrictEqual(Object.assign(new Hero(), plain));
});

test('without classes, format 1 is written, and format 2 is neither read nor replaced', async () => {
  const { saves, withOptions } = await startSaves({});
  await saves.save('a', { name: 'Zoë', gold: 12, bag: ['rope'] });
  expect(await saves.export('a')).toEqual({ ok: true, data: PLAIN });
  await withOptions({ classes: {} }).save('a', 1);
  const failure = { problem: 'newer', message: expect.stringContaining('needs the option "classes"') };
  expect([await saves.load('a'), await saves.save('a', 2)]).toMatchObject([failure, failure]);
});

test('format 3 is newer', async () => {
  const { saves } = await startSaves({ classes: {} });
  expect(await saves.import('a', '{"format":3}')).toMatchObject({ problem: 'newer' });
});
