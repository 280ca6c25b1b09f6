import { Game, Preferences, Saves, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test, vi } from 'vitest';
import { platform } from '#platform';
import { kernelOf } from './game.ts';
import { makeGame } from './make-game.ts';
import { contextOf } from './plugin.ts';
import { scopeOf } from './screen.ts';
import { slowLoad, start, warnings } from './screens.fixture.ts';

/** A running game on a host that logs what it is told, and has found a size and a wish for less motion. */
async function hosted(hooks) {
  const log = [];
  const host = {
    reducedMotion: true,
    start: async (link) => link.send({ type: 'resize', columns: 7, rows: 3 }),
    present: () => log.push('present'),
    fail: ({ error }) => log.push(`fail ${error.message}`),
    stop: () => log.push('stop'),
  };
  const type = class extends Screen {};
  Object.assign(type.prototype, hooks(log));
  const game = await makeGame(() => new Game(), { createHost: () => host, store: { read: () => undefined } });
  game.switchScreen(type);
  expect(game.currentScreen).toBe('type');
  return { game, log, running: game.run(), step: () => kernelOf(game).step(1 / 60) };
}

test('a frame runs in the documented order, with a plugin around it', async () => {
  const note = (log, names) => Object.fromEntries(names.map((name) => [name, () => void log.push(name)]));
  const { game, log, step, running } = await hosted((said) => ({
    ...note(said, ['handleEvent', 'update', 'render', 'onExit']),
    onEntry() {
      said.push(`onEntry ${this.game.width} ${this.game.reducedMotion}`);
      this.after(0, () => said.push('timer'));
    },
  }));
  contextOf(game).listen(note(log, ['onStep', 'onEvent', 'onDrawn', 'onFrame', 'onShown', 'onStop']));
  await Promise.all([step(), step()]);
  game.stop();
  await running;
  expect(log.join(', ')).toBe(
    'onStep, onEntry 7 true, onEvent, handleEvent, onEvent, handleEvent, timer, update, render, onDrawn, onFrame, present, onShown, onExit, stop, onStop',
  );
});

test('the first screen waits for what is being read before the start', async () => {
  const { game, log, step } = await hosted((said) => ({ onEntry: () => void said.push('onEntry') }));
  void contextOf(game).hold(slowLoad().then(() => log.push('read')));
  await step();
  expect(log).toEqual(['read', 'onEntry', 'present']);
});

test('a hook that stops the game runs to its end before its screen exits', async () => {
  const { log, step, running } = await hosted((said) => ({
    update() {
      this.game.stop();
      said.push('end of update');
    },
    onExit: () => void said.push('onExit'),
  }));
  await Promise.all([step(), running]);
  expect(log).toEqual(['end of update', 'onExit', 'stop']);
});

test('the first exception pauses events, timers, updates, changes and time, and is told once', async () => {
  const { game, log, step } = await hosted((said) => ({
    onEntry() {
      this.every(1 / 60, () => said.push('timer'));
    },
    handleEvent(event) {
      if (event.type !== 'text') return;
      said.push(event.text);
      this.game.popScreen();
      contextOf(this.game).call('a widget', () => Promise.reject(new Error('second')));
      throw new Error('first');
    },
    update: () => void said.push('update'),
  }));
  await step();
  log.length = 0;
  for (const text of 'ab') kernelOf(game).send({ type: 'text', text });
  await step();
  expect([log, game.time, game.screens.stack]).toEqual([['a', 'fail first', 'present'], 1 / 60, ['type']]);
});

test('onEntry does not run after onInit has thrown', async () => {
  const { log, step } = await hosted((said) => ({
    onInit() {
      throw new Error('init');
    },
    onEntry: () => void said.push('onEntry'),
  }));
  await step();
  expect(log).toEqual(['fail init', 'present']);
});

test('a change that render asks for is made in that frame, and an announcement is made once', async () => {
  const { play, game } = await start({
    a: {
      render() {
        this.game.announce('Bye');
        this.game.switchScreen('b');
      },
    },
    b: {},
  });
  expect(game.currentScreen).toBe('b');
  await play.step(2);
  expect(play.announcements).toEqual(['Bye']);
});

test('what follows a save in a hook runs in the same frame, before it is drawn', async () => {
  const { play } = await start({
    a: {
      async update() {
        await new Saves(this.game).save('slot', 1);
        for (let turn = 0; turn < 100; turn++) await undefined;
        this.text = 'saved';
      },
      render() {
        this.cli.print(this.text, 0, 0);
      },
    },
  });
  expect(play.lines()[0]).toBe('saved');
});

test("a hook that outside code sets off uses its own game's storage", async () => {
  const names = [];
  const first = await start({ a: { onPause: () => void names.push(Preferences.load().get('name')) }, b: {} });
  Preferences.load().set('name', 'Ann');
  await start({ a: {} });
  first.game.pushScreen('b');
  expect(names).toEqual(['Ann']);
});

test('a load gets a warning after three seconds, which its end cancels', async () => {
  const cancel = vi.fn();
  const delay = vi.spyOn(platform, 'delay').mockReturnValue(cancel);
  const warn = vi.spyOn(platform, 'warn').mockImplementation(() => {});
  await start({ shop: { onEntry: slowLoad } });
  const [[seconds, callback]] = delay.mock.calls;
  callback();
  expect([seconds, cancel.mock.calls.length]).toEqual([3, delay.mock.calls.length]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"shop" is still loading'));
  vi.restoreAllMocks();
});

test.each([
  [() => new Game({ fit: 'stretch' }), 'Unknown fit "stretch". Known: scale, fill.'],
  [() => new Game({ renderer: 'webgpu' }), 'Unknown renderer "webgpu"'],
  [() => new Game({ targetFps: 0 }), 'targetFps must be above 0'],
  [() => new Game({ fontSize: 13 }), 'The font size 13'],
  [(game) => game.addScreen('a', class extends Screen {}), 'already a screen named "a"'],
  [(game) => game.screens.top.after(-1, () => {}), 'it got -1 first'],
  [(game) => game.screens.top.sleep(Number.NaN), 'it got NaN first'],
  [() => new Screen(), 'The game makes its screens'],
])('%s is refused', async (act, message) => {
  const { game } = await start({ a: {} });
  expect(() => act(game)).toThrow(message);
});

test('a stored theme that the game no longer has is ignored', async () => {
  const preferences = { 'theme:game': 'gone' };
  const { game } = await launch(() => new Game({ theme: 'dracula' }), { preferences });
  expect(game.cli.theme.name).toBe('dracula');
});

test.each([
  ['a helper sleeps during the load', true, [expect.stringContaining('start that wait after the load')]],
  ['onEntry has finished', false, []],
])('an exception in render gets advice only if it may be early: %s', async (_, isLoading, expected) => {
  const said = warnings();
  const blink = async (screen) => await screen.sleep(1);
  const starting = start({
    level: {
      async onEntry() {
        void blink(this);
        if (isLoading) this.map = await new Promise(() => {});
      },
      render() {
        this.cli.print(this.map.name, 0, 0);
      },
    },
  });
  await expect(starting).rejects.toThrow("reading 'name'");
  expect(said).toEqual(expected);
});

test('a hook that pops the last screen and pushes another keeps the game running', async () => {
  const { play, game } = await start({
    a: { handleEvent: () => [game.popScreen(), game.pushScreen('b')] },
    b: {},
  });
  await play.press('x');
  expect([play.stopped, game.screens.stack]).toEqual([false, ['b']]);
});

test('a screen whose load failed is no longer loading', async () => {
  const onEntry = () => slowLoad().then(() => Promise.reject(new Error('No map')));
  const { play, game } = await start({ a: {}, b: { onEntry } });
  game.switchScreen('b');
  await expect(play.step()).rejects.toThrow('No map');
  expect(contextOf(game).stack.isLoading).toBe(false);
});

test('a push that follows a switch after a load waits until the new screen has loaded too', async () => {
  const { play, game, log } = await start({
    a: {
      async handleEvent(event) {
        if (event.type !== 'keydown') return;
        await contextOf(game).hold(slowLoad());
        game.switchScreen('b');
        await game.pushScreen('c');
      },
    },
    b: { onEntry: () => slowLoad().then(() => log.push('loaded')) },
    c: {},
  });
  await play.press('x');
  expect(log.slice(-4)).toEqual(['loaded', 'b.onPause', 'c.onInit', 'c.onEntry']);
});

test('a wait keeps its first answer', async () => {
  const { game } = await start({ a: {} });
  expect(await scopeOf(game.screens.top).wait((resolve) => [resolve(1), resolve(2)])).toBe(1);
});
