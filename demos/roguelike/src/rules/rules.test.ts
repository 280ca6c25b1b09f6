import { Random } from 'pixterm';
import { expect, test } from 'vitest';
import { NOBODY } from '../bot.fixture.ts';
import { FLOORS } from '../content/floors.ts';
import type { ItemKind } from '../content/items.ts';
import type { MonsterKind } from '../content/monsters.ts';
import { stepTo, useItem, waitOrDescend } from './actions.ts';
import { createMonster, generateFloor } from './generate.ts';
import { ALL_POINTS, distance, indexOf, type Point, sides } from './geometry.ts';
import { newState, Run } from './run.ts';
import { type Monster, tileAt } from './state.ts';
import { pathToNearest } from './travel.ts';

/** An open floor with the hero at 20,15 and one monster, awake, so far to the right and down. */
function arena(kind: MonsterKind, right: number, down = 0): { run: Run; foe: Monster } {
  const state = newState(new Random(1));
  const foe = { ...createMonster(kind, { x: 20 + right, y: 15 + down }), awake: true };
  Object.assign(state.hero, { x: 20, y: 15, health: 100, maxHealth: 100 });
  Object.assign(state.floor, { tiles: ALL_POINTS.map(() => 'floor'), monsters: [foe], items: [] });
  return { run: new Run(state, NOBODY), foe };
}

function wait(run: Run, turns: number): void {
  for (let turn = 0; turn < turns; turn++) waitOrDescend(run);
}

function use(run: Run, kind: ItemKind): void {
  run.hero.pack.push(kind);
  useItem(run, kind);
}

test.each([...FLOORS.keys()])(
  'at depth %d everything can be reached, and no monster starts close',
  (depth) => {
    for (let seed = 1; seed <= 4; seed++) {
      const { floor, start } = generateFloor(depth, new Random(seed));
      const reached = new Map([[indexOf(start), start]]);
      for (const point of reached.values())
        for (const next of sides(point)) if (!tileAt(floor, next).solid) reached.set(indexOf(next), next);
      const stairs = ALL_POINTS.filter((point) => floor.tiles[indexOf(point)] === 'stairs');
      const wyrms = floor.monsters.filter((foe) => foe.kind === 'wyrm');
      const isCutOff = (point: Point): boolean => !reached.has(indexOf(point));
      expect(stairs.length + wyrms.length).toBe(1);
      expect([...stairs, ...floor.monsters, ...floor.items].filter(isCutOff)).toEqual([]);
      expect(floor.monsters.filter((foe) => distance(foe, start) < 5)).toEqual([]);
    }
  },
);

test('a wall hides what is behind it', () => {
  const { run, foe } = arena('rat', 3);
  expect(run.foes).toEqual([foe]);
  run.floor.tiles[indexOf({ x: 21, y: 15 })] = 'wall';
  run.look();
  expect(run.foes).toEqual([]);
});

test('in four turns a skeleton comes four tiles, and an ogre two', () => {
  const [skeleton, ogre] = [arena('skeleton', 9), arena('ogre', 9)];
  for (const { run } of [skeleton, ogre]) wait(run, 4);
  expect([skeleton.foe.x, ogre.foe.x]).toEqual([25, 27]);
});

test('a monster comes diagonally, and blows are traded across a corner', () => {
  const { run, foe } = arena('skeleton', 4, 4);
  wait(run, 3);
  expect([foe.x, foe.y, run.hero.health]).toEqual([21, 16, 100]);
  stepTo(run, foe);
  expect([foe.health < 15, run.hero.health < 100]).toEqual([true, true]);
});

test('a walk cuts corners, and is straight where it can be', () => {
  const { run } = arena('rat', -9);
  const walk = (x: number, y: number) => pathToNearest(run, [{ x, y }]).map((step) => [step.x, step.y]);
  expect(walk(23, 12)).toEqual([
    [21, 14],
    [22, 13],
    [23, 12],
  ]);
  expect(walk(20, 18)).toEqual([
    [20, 16],
    [20, 17],
    [20, 18],
  ]);
  expect(walk(17, 15)).toEqual([
    [19, 15],
    [18, 15],
    [17, 15],
  ]);
});

test('a goblin shoots along a row, and not from the side', () => {
  const [inLine, aside] = [arena('goblin', 5), arena('goblin', 4, 3)];
  for (const { run } of [inLine, aside]) wait(run, 1);
  expect([inLine.run.hero.health < 100, inLine.foe.x]).toEqual([true, 25]);
  expect(aside.run.hero.health).toBe(100);
});

test('an ooze that is cut becomes two', () => {
  const { run, foe } = arena('ooze', 1);
  stepTo(run, foe);
  expect(run.floor.monsters.map(({ kind }) => kind)).toEqual(['ooze', 'ooze']);
});

test.each([
  ['wisp', 1, { x: 19, y: 15 }],
  ['wyrm', 4, { x: 20, y: 14 }],
] as const)('a %s gives a turn of warning, which is enough to step clear', (kind, right, refuge) => {
  const [stays, dodges] = [arena(kind, right).run, arena(kind, right).run];
  wait(stays, 2);
  wait(dodges, 1);
  stepTo(dodges, refuge);
  expect([stays.hero.health < 100, dodges.hero.health]).toEqual([true, 100]);
});

test('frost holds a monster for six turns', () => {
  const { run, foe } = arena('skeleton', 5);
  use(run, 'frost');
  wait(run, 5);
  expect(foe.x).toBe(25);
  wait(run, 1);
  expect(foe.x).toBe(24);
});

test.each(['fireball', 'lightning'] as const)('%s kills from afar, and is not wasted on nothing', (kind) => {
  const { run } = arena('goblin', 4, 3);
  use(run, kind);
  use(run, kind);
  expect([run.hero.kills, run.state.turn, run.hero.pack]).toEqual([1, 1, ['potion', kind]]);
});

test('blink carries the hero away from danger', () => {
  const { run, foe } = arena('ogre', 1);
  use(run, 'blink');
  expect(distance(run.hero, foe)).toBeGreaterThan(10);
});
