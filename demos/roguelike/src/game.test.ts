import { launch, matchers } from 'pixterm/testing';
import { expect, test, vi } from 'vitest';
import { Bot } from './bot.fixture.ts';
import { createGame } from './game.ts';
import { enter, playOn, SMALL } from './play.fixture.ts';
import { neighbours, type Point } from './rules/geometry.ts';
import { loadRun } from './storage.ts';

expect.extend(matchers);

// Whole games take some seconds, and more on a busy machine.
vi.setConfig({ testTimeout: 300_000 });

test('a careless player dies, loses the save, and can start again', async () => {
  const play = await launch(createGame, SMALL);
  await playOn(play, await enter(play), new Bot(false));
  await play.until('Your torch goes out');
  expect(play.announcements.join()).toContain('ended your descent');
  const again = await enter(play);
  expect([again.state.turn, again.hero.health]).toEqual([0, 30]);
  expect(await launch(createGame, { storage: play })).not.toShow(/Continue +floor/);
});

test('a descent that is saved and continued goes on as if it had not been', async () => {
  const play = await launch(createGame, SMALL);
  const run = await enter(play);
  await playOn(play, run, new Bot(true), 40);
  await play.press('Escape');
  await play.click('Save and leave');
  await play.until(/Continue +floor 1/);

  // Another seed, so that only the save can make the two agree.
  const later = await launch(createGame, { ...SMALL, storage: play, seed: 99 });
  const resumed = await enter(later);
  expect(resumed.state).toEqual(run.state);
  await playOn(later, resumed, new Bot(true), 60);

  const unbroken = await launch(createGame, SMALL);
  const whole = await enter(unbroken);
  await playOn(unbroken, whole, new Bot(true), 40);
  await playOn(unbroken, whole, new Bot(true), 60);
  expect(resumed.state).toEqual(whole.state);
});

test('stopping the game saves it, and a new descent asks before giving that up', async () => {
  const play = await launch(createGame, SMALL);
  await enter(play);
  await play.press('Enter', 'Enter');
  play.stop();
  const later = await launch(createGame, { ...SMALL, storage: play });
  await later.click('New descent');
  await later.click('Keep it');
  await later.press('ArrowUp');
  expect((await enter(later)).state.turn).toBe(2);
});

test('a descent is saved as it goes, since a tab can be closed without a word', async () => {
  const play = await launch(createGame, SMALL);
  await enter(play);
  await play.press('Enter', 'Enter', 'Enter');
  await play.wait(1.1);
  expect(await loadRun(play.game)).toMatchObject({ ok: true, data: { turn: 3 } });
});

test('the mouse looks and walks, and the map stays quiet', async () => {
  const play = await launch(createGame);
  const run = await enter(play);
  Object.assign(run.floor, { monsters: [], items: [] });
  const { x, y } = play.find('@') as Point;
  await play.move(x, y);
  expect(play).toShow('One torch against');

  const spoken = play.announcements.length;
  const goal = { x: run.hero.x + 1, y: run.hero.y };
  await play.click(x + 2, y);
  await play.wait(0.5);
  expect(run.hero).toMatchObject(goal);
  expect(play.announcements.slice(spoken)).toEqual([]);
});

test('a swipe and a gamepad move the hero, and looking by keys speaks and takes no turn', async () => {
  const play = await launch(createGame, SMALL);
  const run = await enter(play);
  const [above] = neighbours(run.hero);
  await play.press('SwipeUp', 'PadDown', 'PadUp');
  expect(run.hero).toMatchObject(above);
  await play.press('x', 'ArrowDown');
  await play.wait(0.5);
  expect(play.announcements.at(-1)).toMatch(/^\w[\w ,]*: .*\.$/s);
  await play.press('Escape');
  expect(run.state.turn).toBe(3);
  expect(play).not.toShow('Paused');
});

test('the number pad walks with NumLock on or off, and neither drinks a potion nor scrolls the log', async () => {
  const play = await launch(createGame);
  const run = await enter(play);
  Object.assign(run.floor, { tiles: run.floor.tiles.map(() => 'floor'), monsters: [], items: [] });
  Object.assign(run.hero, { x: 9, y: 9, health: 10, pack: ['frost', 'potion'] });
  await play.press('Enter');
  const press = async (key: string, code: string) => {
    const plain = { key, code, shift: false, ctrl: false, alt: false, meta: false, repeat: false };
    await play.send({ type: 'keydown', ...plain }, { type: 'keyup', ...plain });
    await play.wait(0.2);
    return [run.hero.x, run.hero.y];
  };
  expect(await press('2', 'Numpad2')).toEqual([9, 10]);
  expect(await press('ArrowLeft', 'Numpad4')).toEqual([8, 10]);
  expect(await press('PageUp', 'Numpad9')).toEqual([9, 9]);
  expect(await press('PageDown', 'Numpad3')).toEqual([10, 10]);
  expect(run.state.turn).toBe(5);
  expect(run.hero.health).toBe(10);
});

test('a held key walks at a steady rate, and two walk diagonally', async () => {
  const play = await launch(createGame, SMALL);
  const run = await enter(play);
  Object.assign(run.floor, { tiles: run.floor.tiles.map(() => 'floor'), monsters: [], items: [] });
  Object.assign(run.hero, { x: 2, y: 2 });
  await play.press('Enter');
  await play.hold('ArrowRight');
  await play.wait(1);
  const { x } = run.hero;
  await play.wait(1);
  expect(run.hero).toMatchObject({ x: x + 10, y: 2 });
  await play.release('ArrowRight');

  Object.assign(run.hero, { x: 2, y: 2 });
  await play.press('Enter');
  await play.hold('ArrowRight', 'ArrowDown');
  await play.wait(1);
  await play.release('ArrowRight', 'ArrowDown');
  await play.wait(0.2);
  expect(run.hero.x).toBeGreaterThan(9);
  expect(run.hero.y).toBe(run.hero.x);
});
