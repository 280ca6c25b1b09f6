import { launch, matchers } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';
import { ALL_POINTS, type Point } from './rules/geometry.ts';
import type { DungeonScreen } from './screens/dungeon.ts';

expect.extend(matchers);

/** Starts on an upright phone, in the middle of an empty floor. */
async function start() {
  const play = await launch(createGame, { device: 'touch', columns: 48, rows: 60 });
  await play.click('New descent');
  await play.until('The Cellars');
  const { run } = play.game.screens.top as DungeonScreen;
  Object.assign(run.floor, { tiles: ALL_POINTS.map(() => 'floor'), monsters: [], items: [] });
  Object.assign(run.hero, { x: 20, y: 15 });
  await play.click('Wait');
  await play.wait(1);
  return { play, run, hero: play.find('@') as Point };
}

test('a tap beside an item walks to it, and a finger that rests only looks', async () => {
  const { play, run, hero } = await start();
  run.floor.items = [{ kind: 'potion', x: 24, y: 15 }];
  // A tile is two cells wide, so this is the tile below and to the right of the potion.
  const beside = { x: hero.x + 10, y: hero.y + 1, button: 0 };
  await play.send({ type: 'pointerdown', ...beside });
  expect(play).toShow('Healing potion');
  await play.send({ type: 'pointerup', ...beside });
  await play.wait(0.5);
  expect(run.hero.x).toBe(20);
  await play.click(beside.x, beside.y);
  await play.wait(0.5);
  expect(run.hero).toMatchObject({ x: 24, y: 15, pack: ['potion', 'potion'] });
});

test('one tap on an item in the pack tells what it does, and another uses it', async () => {
  const { play, run } = await start();
  Object.assign(run.hero, { health: 10, pack: ['frost', 'potion'] });
  await play.click('Pack');
  await play.click('Healing potion');
  expect(play).toShow('Restores half');
  await play.click('Healing potion');
  expect(play).toShow('Health 25/30');
});

test('the stairs name the button that takes them', async () => {
  const { play, run } = await start();
  run.floor.tiles = ALL_POINTS.map(({ x }) => (x === 21 ? 'stairs' : 'floor'));
  await play.press('SwipeRight');
  expect(play.announcements.at(-1)).toBe('Stairs lead down. Tap Descend to take them.');
});
