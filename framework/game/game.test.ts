import { describe, expect, test, vi } from 'vitest';
import { launch } from '../hosts/headless/launch.ts';
import { Game, kernelOf } from './game.ts';
import { Screen } from './screen.ts';

const HOOKS = ['onInit', 'onEntry', 'onPause', 'onResume', 'onExit', 'onDeinit'];

/** Starts on the first screen. Each is given as its overrides, and logs its hooks. */
async function start(screens) {
  const log = [];
  const play = await launch(() => {
    const game = new Game({ columns: 60, rows: 8 });
    for (const [name, overrides] of Object.entries(screens)) {
      const type = class extends Screen {};
      Object.assign(type.prototype, overrides);
      for (const hook of HOOKS) {
        type.prototype[hook] = function (value) {
          log.push(`${name}.${hook}${value === undefined ? '' : ` ${value}`}`);
          return overrides[hook]?.call(this, value);
        };
      }
      game.addScreen(name, type);
    }
    game.switchScreen(Object.keys(screens)[0]);
    return game;
  });
  return { play, game: play.game, log };
}

describe('the stack', () => {
  test('runs every hook in order, and hands a result back', async () => {
    const { game, log } = await start({ a: {}, b: {}, c: {} });
    const result = game.pushScreen('b', 1);
    game.switchScreen('c', 2);
    expect(game.screens.stack).toEqual(['a', 'c']);
    game.popScreen('done');
    game.currentScreen = 'b';
    game.stop();
    await game.run();
    expect(await result).toBe('done');
    expect(log.join(', ')).toBe(
      'a.onInit, a.onEntry, a.onPause, b.onInit, b.onEntry 1, b.onExit, c.onInit, c.onEntry 2, c.onExit, a.onResume done, a.onExit, b.onEntry, b.onExit, a.onDeinit, b.onDeinit, c.onDeinit',
    );
  });

  test('changes only after the hook that asked has returned', async () => {
    const seen = [];
    const { game } = await start({
      a: {
        update() {
          this.game.switchScreen('b');
          seen.push(this.game.currentScreen);
        },
      },
      b: {},
    });
    expect([...seen, game.currentScreen]).toEqual(['a', 'b']);
  });

  test('draws from the highest opaque screen up, and updates only the top', async () => {
    const screen = (x, transparent) => ({
      transparent,
      updates: 0,
      update() {
        this.updates++;
      },
      render() {
        this.cli.write(`${this.updates}\x1b[31m`, x, 0);
      },
    });
    const { play, game } = await start({ a: screen(0, false), b: screen(1, false), c: screen(2, true) });
    game.pushScreen('b');
    game.pushScreen('c');
    await play.step(3);
    expect(play.lines()[0]).toBe(' 03');
    expect(play.cell(2, 0).fg).toBeNull();
  });

  test('gives a screen that is pushed twice a second instance, and stops when the last is popped', async () => {
    const { play, game, log } = await start({ a: {} });
    game.pushScreen('a');
    game.popScreen();
    expect(log.slice(2)).toEqual([
      'a.onPause',
      'a.onInit',
      'a.onEntry',
      'a.onExit',
      'a.onDeinit',
      'a.onResume',
    ]);
    game.popScreen();
    expect(play.stopped).toBe(true);
  });

  test('keeps the key that opened a screen from reaching it as an action or as text', async () => {
    const heard = [];
    const { play } = await start({
      a: {
        handleEvent(event) {
          if (event.type === 'keydown') this.game.pushScreen('b');
        },
      },
      b: { handleEvent: (event) => void heard.push(event.type) },
    });
    await play.press(' ');
    expect(heard).toEqual(['keyup']);
  });

  test('lists the known names for an unknown screen or theme', async () => {
    const { game } = await start({ menu: {}, map: {} });
    expect(() => game.switchScreen('mpa')).toThrow('Unknown screen "mpa". Known: menu, map.');
    expect(() => game.setTheme('dark')).toThrow(/Unknown theme "dark". Known: basic_black, .*dracula/);
    expect(() => game.addScreen('map', Screen)).toThrow('extends Screen');
    expect(() => game.setFont(15)).toThrow('12, 14, 16');
  });
});

describe('game time', () => {
  test('timers fire on it, wait under another screen, and end with their own', async () => {
    const fired = [];
    const { play, game } = await start({
      a: {
        onEntry() {
          this.after(1, () => fired.push('once'));
          this.every(0.4, () => fired.push('again'));
          this.after(0.1, () => fired.push('never')).cancel();
        },
      },
      b: {},
    });
    await play.step(58);
    expect(fired).toEqual(['again', 'again']);
    game.pushScreen('b');
    await play.wait(5);
    game.popScreen();
    await play.step();
    expect(fired).toEqual(['again', 'again', 'once']);
    game.switchScreen('b');
    game.pushScreen('b');
    await play.wait(5);
    expect(fired).toHaveLength(3);
  });

  test('stands still while a screen loads, and events wait for it', async () => {
    const { play, game, log } = await start({
      a: {
        handleEvent() {
          this.game.switchScreen('b');
        },
      },
      b: {
        async onEntry() {
          await new Promise((resolve) => setTimeout(resolve, 50));
          log.push('loaded');
        },
        handleEvent: (event) => void log.push(event.type),
        render: () => log.push('render'),
      },
    });
    await play.press('x');
    expect(log.slice(-3)).toEqual(['loaded', 'keyup', 'render']);
    expect(game.time).toBeCloseTo(2 / 60);
  });

  test('runs on for an onEntry that is a script, which ends with its screen', async () => {
    const { play, game, log } = await start({
      a: {
        async onEntry() {
          await this.sleep(0.5);
          log.push(await this.game.pushScreen('b'));
          await this.sleep(1);
          log.push('too late');
        },
      },
      b: {
        update() {
          this.game.popScreen('answer');
        },
      },
    });
    await play.wait(1);
    game.switchScreen('b');
    await play.wait(2);
    expect(log).toContain('answer');
    expect(log).not.toContain('too late');
  });

  test('a promise that an event resolves runs on before the next event', async () => {
    const order = [];
    const { play } = await start({
      a: {
        handleEvent({ type }) {
          order.push(type);
          if (type === 'keydown') (async () => order.push(await await await 'resumed'))();
        },
      },
    });
    await play.press('F2');
    expect(order).toEqual(['keydown', 'resumed', 'keyup']);
  });
});

describe('mistakes', () => {
  const boom = () => {
    throw new Error('boom');
  };
  test.each([
    ['update', { update: boom }],
    ['render', { render: boom }],
    ['onEntry', { onEntry: async () => boom() }],
    [
      'a timer',
      {
        onEntry() {
          this.after(0, boom);
        },
      },
    ],
  ])('an exception in %s shows its message, screen and stack', async (hook, overrides) => {
    const { play, game } = await start({ fine: {}, bad: overrides });
    game.switchScreen('bad');
    await expect(play.step()).rejects.toThrow('boom');
    expect(game.cli.lines().join('')).toMatch(
      new RegExp(`Error in ${hook} of the screen "bad" boom +at .*boom`),
    );
  });

  test('screens that switch to each other for ever are an error, not a hang', async () => {
    const bounce = {
      onEntry() {
        this.game.switchScreen('a');
      },
    };
    await expect(start({ a: bounce })).rejects.toThrow('keep switching');
  });

  test('a write outside render() warns once and is not shown', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { play } = await start({
      a: {
        update() {
          this.cli.write('lost');
        },
      },
    });
    await play.step(5);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('outside render()')]]);
    expect(play.text().trim()).toBe('');
    warn.mockRestore();
  });
});

test.each([
  [20, 20],
  [' 20', 20],
  ['Auto', 'auto'],
  [21, 14],
  [undefined, 14],
])('with %j stored as the font size, a game that asks for 14 starts at %j', async (fontSize, expected) => {
  const { game } = await launch(() => new Game({ fontSize: 14 }), { preferences: { fontSize } });
  expect(kernelOf(game).frame.font).toBe(expected);
});
