// The action template's tests that stay in this repository, since a new game's levels and numbers will change.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launch } from 'pixterm/testing';
import { describe, expect, test } from 'vitest';
import { readFolder } from '../../tools/scaffold/read-folder.ts';
import { createGame } from '../action/src/game.ts';
import { World } from '../action/src/world.ts';
import { BEAT, findRoute } from './action-bot.fixture.ts';

const folder = fileURLToPath(new URL('../action', import.meta.url));

const key = (code, isDown) => ({
  type: isDown ? 'keydown' : 'keyup',
  code,
  key: code === 'Space' ? ' ' : code,
  ...{ shift: false, ctrl: false, alt: false, meta: false, repeat: false },
});
const button = (name, isDown) => ({ type: isDown ? 'buttondown' : 'buttonup', button: name, repeat: false });

/** Each way to play: how it starts, its events, and what it holds for one of the bot's choices. */
const WAYS = {
  'a keyboard': [
    ['Enter'],
    key,
    ({ direction, jump }) => [['ArrowLeft', '', 'ArrowRight'][direction + 1], jump && 'Space'],
  ],
  'a pad': [
    ['PadA'],
    button,
    ({ direction, jump }) => [['PadLeft', '', 'PadRight'][direction + 1], jump && 'PadA'],
  ],
  'one key at a time': [
    ['ArrowDown', 'Enter'],
    key,
    ({ direction, jump }) => [jump ? 'Space' : ['ArrowLeft', 'ArrowDown', 'ArrowRight'][direction + 1]],
  ],
};

test.each(Object.keys(WAYS))(
  'a bot wins all three levels with %s, and the best time is kept',
  async (way) => {
    const [start, eventOf, namesOf] = WAYS[way];
    const run = await launch(createGame, { folder });
    await run.press(...start);
    let held = [];
    let beats = 0;
    const hold = async (names) => {
      const changed = [...held, ...names].filter((name) => held.includes(name) !== names.includes(name));
      held = names;
      await run.send(...changed.map((name) => eventOf(name, names.includes(name))));
    };
    for (const level of ['Meadow', 'Ruins', 'Summit']) {
      await run.until(level, 3);
      await run.wait(1);
      for (const choice of findRoute(run.game.screens.top.world, start.length > 1)) {
        await hold(namesOf(choice).filter(Boolean));
        await run.step(BEAT - 1);
        beats++;
      }
      await hold([]);
    }
    await run.until(/Coins: [1-9]\d*\. Falls: 0\./, 3);
    const [, seconds] = /Home in ([\d.]+) s/.exec(run.text());
    expect(Math.abs(seconds - (3 + (beats * BEAT) / 60))).toBeLessThan(0.5);
    expect((await launch(createGame, { folder, storage: run })).text()).toContain(`Best time ${seconds} s`);
  },
  300_000,
);

describe('the rules', () => {
  function worldOf(...rows) {
    const world = new World();
    world.load(rows.join('\n'), 'level.txt');
    world.update(0.5, 0, false);
    return world;
  }
  const until = (world, isDone, direction = 0) => {
    for (let step = 0; step < 2400 && !isDone(); step++) world.update(1 / 240, direction, true);
    expect(isDone()).toBe(true);
  };
  const names = (world) => world.effects.map(({ name }) => name);

  test('a run is the same at any frame rate', () => {
    const text = readFileSync(`${folder}/assets/level-1.txt`, 'utf8');
    const ends = [10, 30, 50, 60, 144, 1000].map((fps) => {
      const world = worldOf(text);
      const path = [];
      for (let second = 0; second < 8; second++) {
        world.hero.sincePress = 0;
        for (let frame = 0; frame < fps; frame++) world.update(1 / fps, 1, frame < fps / 2);
        path.push([world.hero.x, world.hero.y]);
      }
      return path;
    });
    expect(Math.max(...ends[0].map(([x]) => x))).toBeGreaterThan(25);
    for (const end of ends) expect(end).toEqual(ends[0]);
  });

  test.each([
    [0.08, true],
    [0.13, false],
  ])('a jump %s s after leaving a ledge works: %s', (late, works) => {
    const world = worldOf('@         ', '##        ', '          ', '         #');
    until(world, () => world.hero.speedY > 0, 1);
    world.update(late, 1, false);
    world.hero.sincePress = 0;
    world.update(0.02, 1, true);
    expect(names(world).includes('jump')).toBe(works);
  });

  test.each([
    [1, true],
    [3, false],
  ])('a jump that is pressed %s tiles above the ground works on landing: %s', (height, works) => {
    const world = worldOf('@', '#');
    const ground = world.hero.y;
    world.hero.launch();
    until(world, () => world.hero.speedY > 0 && ground - world.hero.y < height);
    world.hero.sincePress = 0;
    world.update(0.5, 0, true);
    expect(names(world).includes('jump')).toBe(works);
  });

  test.each(['^', 'h', 's'])('walking into %s leads back to the last flag, with the coins kept', (danger) => {
    const world = worldOf(`@ $ F       ${danger}  #`, '################');
    until(world, () => names(world).includes('die'), 1);
    world.update(1, 0, false);
    expect(Math.floor(world.hero.x)).toBe(4);
    until(world, () => world.hero.x === 0, -1);
    expect(names(world).filter((name) => name !== 'land')).toEqual(['$', 'F', 'die']);
  });

  test.each([
    ['s', 'stomp'],
    ['h', 'die'],
  ])('landing on %s gives %s', (enemy, effect) => {
    expect(names(worldOf(' @', '', `#${enemy}#`, '###'))[0]).toBe(effect);
  });

  test('a level that is cut short under the hero starts again', () => {
    const world = worldOf('@     ', '######');
    until(world, () => world.hero.x > 4, 1);
    world.load(' @\n###', 'level.txt');
    expect(Math.floor(world.hero.x)).toBe(1);
  });

  test('a block crumbles under the hero, and comes back', () => {
    const world = worldOf('@', '%', ' ', '#');
    const { y } = world.hero;
    world.update(1, 0, false);
    expect(world.hero.y).toBeCloseTo(y + 2);
    expect(world.isSolid(0, Math.ceil(y), 'bottom')).toBe(false);
    world.update(2, 0, false);
    expect(world.isSolid(0, Math.ceil(y), 'bottom')).toBe(true);
  });

  test('an edit that buries the hero lifts it out, and a level without a start is refused', () => {
    const world = worldOf('@', '##');
    const { x, y } = world.hero;
    world.load('#\n#@\n##', 'level.txt');
    expect([world.hero.x, world.hero.y]).toEqual([x, y - 2]);
    expect(() => world.load('##', 'level.txt')).toThrow('level.txt: A level needs an @');
  });
});

test('the template stays under 600 lines, levels included', () => {
  const texts = [...readFolder(folder)].filter(([path]) => /(?<!\.test)\.(ts|txt|html)$/.test(path));
  expect(texts.length).toBeGreaterThan(10);
  expect(texts.flatMap(([, text]) => String(text).match(/\n/g)).length).toBeLessThan(600);
});
