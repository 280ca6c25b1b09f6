import { launch, matchers, type TestGame } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';
import { enter, SMALL } from './play.fixture.ts';
import { createMonster } from './rules/generate.ts';
import { ALL_POINTS, indexOf } from './rules/geometry.ts';

expect.extend(matchers);

/** An open floor with the hero at 20,15, and the camera at rest. */
async function start(options = {}) {
  const play = await launch(createGame, { ...SMALL, ...options });
  const run = await enter(play);
  Object.assign(run.floor, { tiles: ALL_POINTS.map(() => 'floor'), monsters: [], items: [] });
  Object.assign(run.hero, { x: 20, y: 15 });
  run.look();
  await play.wait(1);
  return { play, run };
}

/** Where a sprite is in each frame that has it, for half a second. */
async function track(play: TestGame, char: string): Promise<number[]> {
  const places: number[] = [];
  for (const end = play.game.time + 0.5; play.game.time < end; await play.step())
    places.push(...play.sprites(char).map(({ x }) => x));
  return places;
}

test('the hero glides to the next tile, and a quick player loses no step', async () => {
  const { play, run } = await start();
  await play.press('ArrowRight');
  const places = await track(play, '@');
  expect(places.some((x) => x > 20 && x < 21)).toBe(true);
  expect(places.at(-1)).toBe(21);
  await play.press('n', 'n', 'y', 'u', 'b', 'b');
  expect(run.hero).toMatchObject({ x: 21, y: 17 });
});

test.each([
  ['PadUp', 'PadLeft'],
  ['LeftStickUp', 'LeftStickLeft'],
  ['SwipeUp', 'SwipeLeft'],
])('%s with %s is one diagonal step', async (...buttons) => {
  const { play, run } = await start();
  await play.hold(...buttons);
  await play.wait(0.1);
  await play.release(...buttons);
  expect([run.hero.x, run.hero.y, run.state.turn]).toEqual([19, 14, 1]);
});

test('the camera keeps the hero in the middle, even at the edge of the floor', async () => {
  const { play } = await start();
  await play.hold('ArrowLeft');
  await play.wait(3);
  expect(play.sprites('@')[0].x).toBe(0);
  // The dead zone is one tile each way, which is two columns.
  expect(Math.abs((play.find('@')?.x ?? 0) - SMALL.columns / 2)).toBeLessThanOrEqual(3);
});

test('an arrow flies from the goblin to the hero, and then the damage shows', async () => {
  const { play, run } = await start();
  run.floor.monsters = [{ ...createMonster('goblin', { x: 25, y: 15 }), awake: true }];
  await play.press('Enter');
  const digit = `${30 - run.hero.health}`;
  expect(play.sprites(digit)).toEqual([]);
  const places = await track(play, '-');
  expect(places).toEqual(places.toSorted((a, b) => b - a));
  expect(places[0] - (places.at(-1) ?? 0)).toBeGreaterThan(2);
  expect(play.sprites(digit)).toHaveLength(1);
  expect(play).toShow('goblin', { fg: 'magenta' });
});

test('a blow is a lunge, and its victim stays in view until it has landed', async () => {
  const { play, run } = await start();
  run.floor.monsters = [{ ...createMonster('rat', { x: 21, y: 15 }), health: 1 }];
  await play.press('ArrowRight');
  expect([run.floor.monsters.length, play.sprites('r').length]).toEqual([0, 1]);
  const places = await track(play, '@');
  expect([Math.max(...places) > 20, places.at(-1), play.sprites('r')]).toEqual([true, 20, []]);
});

test('a monster behind a wall is not drawn', async () => {
  const { play, run } = await start();
  run.floor.monsters = [createMonster('ogre', { x: 23, y: 15 })];
  await play.step();
  expect(play.sprites('O')).toHaveLength(1);
  run.floor.tiles[indexOf({ x: 21, y: 15 })] = 'wall';
  await play.press('Enter');
  expect(play.sprites('O')).toEqual([]);
});

test('the choice of glyphs or pictures takes no turn, and outlasts the game', async () => {
  const tileWidth = (play: TestGame) => play.layers()[0].font.cellWidth;
  const { play, run } = await start();
  expect(tileWidth(play)).toBe(12);
  await play.press('t');
  expect([tileWidth(play), run.state.turn]).toEqual([8, 0]);

  const { play: later } = await start({ storage: play });
  expect(tileWidth(later)).toBe(8);
  await later.press('Escape');
  await later.click('Show pictures');
  await later.until(() => tileWidth(later) === 12);
});

test('a click on the minimap walks to a place that is out of view', async () => {
  const { play, run } = await start();
  run.floor.seen.fill(true);
  await play.step();
  const cell = play.layers().at(-1)?.areaOf({ x: 40, y: 23 });
  expect(play.layers()[0].areaOf({ x: 40, y: 23 })).toBeUndefined();
  await play.click(cell?.x ?? 0, cell?.y ?? 0);
  await play.wait(3);
  // A cell of the minimap is four tiles wide and eight high.
  expect(Math.abs(run.hero.x - 40)).toBeLessThanOrEqual(2);
  expect(Math.abs(run.hero.y - 23)).toBeLessThanOrEqual(4);
});
