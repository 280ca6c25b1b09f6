import { effectsOf, Game, Saves, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { platform } from '#platform';
import { slowLoad, start, warnings } from './screens.fixture.ts';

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

/** Runs a function once, as a part of the top screen's next `update`. */
async function inUpdate(play, act) {
  const screen = play.game.screens.top;
  screen.update = () => {
    delete screen.update;
    act(screen);
  };
  await play.step();
}

describe('closeScreen, replaceScreen and resetScreens', () => {
  async function threeDeep() {
    const started = await start({ a: {}, b: {}, c: {}, d: {} });
    const results = [];
    const [a, b] = ['b', 'c'].map((name) => {
      const below = started.game.screens.top;
      started.game.pushScreen(name).then((result) => results.push([name, result]));
      return below;
    });
    started.log.length = 0;
    return { ...started, a, b, results };
  }

  test('closing a screen removes those above it, and resumes only the one below', async () => {
    const { play, game, log, b, results } = await threeDeep();
    await inUpdate(play, () => {
      game.closeScreen(b, 'first');
      game.closeScreen(b, 'second');
    });
    expect(log).toEqual(['c.onExit', 'b.onExit', 'a.onResume first']);
    expect(results).toEqual([
      ['c', undefined],
      ['b', 'first'],
    ]);
  });

  test('a replacement inherits the promise of the screen that it replaces', async () => {
    const { play, game, log, b, results } = await threeDeep();
    game.replaceScreen(b, 'd', 4);
    game.replaceScreen(b, 'c');
    expect(log).toEqual(['c.onExit', 'b.onExit', 'd.onInit', 'd.onEntry 4']);
    game.popScreen('from d');
    await play.step();
    expect(results.at(-1)).toEqual(['b', 'from d']);
  });

  test('a second call does not reach a new visit of the same instance', async () => {
    const { play, game, log, b } = await threeDeep();
    await inUpdate(play, () => {
      game.replaceScreen(b, 'b', 1);
      game.replaceScreen(b, 'b', 2);
      game.closeScreen(b);
    });
    expect(log).toEqual(['c.onExit', 'b.onExit', 'b.onEntry 1']);
  });

  test('a reset exits from the top down, resumes nothing, and keeps the game running', async () => {
    const { play, game, log } = await threeDeep();
    game.resetScreens('a', 'again');
    expect(log).toEqual(['c.onExit', 'b.onExit', 'a.onExit', 'a.onEntry again']);
    expect([game.screens.stack, play.stopped]).toEqual([['a'], false]);
  });

  test('a reset can show the first screen, and closing the last one stops the game', async () => {
    const play = await launch(() => {
      const game = new Game();
      game.resetScreens(class First extends Screen {});
      return game;
    });
    expect(play.game.screens.stack).toEqual(['First']);
    play.game.closeScreen(play.game.screens.top);
    expect(play.stopped).toBe(true);
  });

  test('a wrong argument is an error that changes nothing', async () => {
    const { game, a } = await threeDeep();
    expect(() => game.closeScreen('b')).toThrow(
      'takes the screen itself, as in game.closeScreen(this), not "b"',
    );
    expect(() => game.replaceScreen('b', 'd')).toThrow('replaceScreen takes the screen itself');
    expect(() => game.replaceScreen(a, 'e')).toThrow('Unknown screen "e"');
    expect(() => game.resetScreens('e')).toThrow('Unknown screen "e"');
    expect(game.screens.stack).toEqual(['a', 'b', 'c']);
  });
});

describe('several changes in one hook', () => {
  test('two pops pop two, with a warning only if that stops the game', async () => {
    const said = warnings();
    const { play, game } = await start({ a: {}, b: {} });
    const popTwice = () => [game.popScreen(), game.popScreen()];
    for (const _ of [1, 2, 3]) game.pushScreen('b');
    await inUpdate(play, popTwice);
    expect([game.screens.stack, said]).toEqual([['a', 'b'], []]);
    await inUpdate(play, popTwice);
    expect([play.stopped, said]).toEqual([true, [expect.stringContaining('game.closeScreen(this)')]]);
  });

  test('a build warns of neither', async () => {
    const said = warnings();
    vi.spyOn(platform, 'development', 'get').mockReturnValue(false);
    onTestFinished(() => vi.restoreAllMocks());
    const { play, game } = await start({ a: {} });
    await inUpdate(play, () => [
      game.pushScreen('a'),
      game.switchScreen('a'),
      game.popScreen(),
      game.popScreen(),
    ]);
    expect([play.stopped, said]).toEqual([true, []]);
  });

  test('one pop of the last screen gets no warning', async () => {
    const said = warnings();
    const { play, game } = await start({ a: {} });
    await inUpdate(play, () => game.popScreen());
    expect([play.stopped, said]).toEqual([true, []]);
  });

  test('a switch after a push replaces the pushed screen, with one warning', async () => {
    const said = warnings();
    const { play, game } = await start({ play: {}, pause: {}, over: {} });
    for (const _ of [1, 2]) {
      game.resetScreens('play');
      await inUpdate(play, () => [game.pushScreen('pause'), game.switchScreen('over')]);
    }
    expect(game.screens.stack).toEqual(['play', 'over']);
    expect(said).toEqual([
      expect.stringMatching(/replaces "pause" above it and leaves "play".*replaceScreen/),
    ]);
  });

  test('a script that switches under another dialog is warned too', async () => {
    const said = warnings();
    const { play, game } = await start({ play: {}, alert: {}, over: {} });
    const hit = () => game.pushScreen('alert').then(() => game.switchScreen('over'));
    await inUpdate(play, () => [hit(), hit()]);
    await inUpdate(play, () => game.popScreen());
    expect(game.screens.stack).toEqual(['play', 'over']);
    expect(said).toEqual([expect.stringMatching(/replaces "alert" above it and leaves "play"/)]);
  });

  test.each([
    ['switchScreen', ['over', 'alert', 'alert'], [expect.stringContaining('"over" is replaced at once')]],
    ['resetScreens', ['over', 'alert', 'alert'], [expect.stringContaining('"over" is replaced at once')]],
    ['replaceScreen', ['over', 'alert'], []],
  ])('%s twice, to a screen that opens a dialog, leaves %s', async (method, stack, expected) => {
    const said = warnings();
    const onEntry = () => void game.pushScreen('alert');
    const { play, game } = await start({ play: {}, alert: {}, over: { onEntry } });
    const values = method === 'replaceScreen' ? [game.screens.top, 'over'] : ['over'];
    await inUpdate(play, () => [game[method](...values), game[method](...values)]);
    expect([game.screens.stack, said]).toEqual([stack, expected]);
  });

  test('two switches to a screen that opens nothing, or a pop and a switch, get no warning', async () => {
    const said = warnings();
    const { play, game } = await start({ play: {}, over: {} });
    await inUpdate(play, () => [game.switchScreen('over'), game.switchScreen('over')]);
    game.pushScreen('play');
    await inUpdate(play, () => [game.popScreen(), game.switchScreen('play')]);
    expect([game.screens.stack, said]).toEqual([['play'], []]);
  });

  const quit = (game) => [game.popScreen(), game.switchScreen('title')];
  test.each([
    [
      'handleEvent',
      {
        handleEvent() {
          quit(this.game);
        },
      },
    ],
    [
      'update',
      {
        update() {
          quit(this.game);
        },
      },
    ],
    [
      'a timer',
      {
        onEntry() {
          this.after(0, () => quit(this.game));
        },
      },
    ],
    [
      'a script',
      {
        async onEntry() {
          await this.sleep(0);
          quit(this.game);
        },
      },
    ],
    [
      'a loading onEntry',
      {
        async onEntry() {
          await slowLoad();
          quit(this.game);
        },
      },
    ],
  ])('those of %s all apply before a script resumes', async (_, pause) => {
    const { play, game, log } = await start({
      play: {
        async onEntry() {
          await this.game.pushScreen('pause');
          this.game.switchScreen('over');
        },
      },
      pause,
      title: {},
      over: {},
    });
    await play.press('x');
    expect(game.screens.stack).toEqual(['title']);
    expect(log).not.toContain('over.onInit');
  });

  test('a script waits for changes that a load has held up', async () => {
    const seen = [];
    const { play, game } = await start({ a: {}, b: {}, slow: { onEntry: slowLoad } });
    await inUpdate(play, () => game.pushScreen('b').then(() => seen.push(game.screens.stack)));
    await inUpdate(play, () => [game.popScreen(), game.pushScreen('slow'), game.pushScreen('b')]);
    expect(seen).toEqual([['a', 'slow', 'b']]);
  });

  test('a script waits for a screen that is loading', async () => {
    const { play, game, log } = await start({
      a: {},
      b: {},
      slow: { onEntry: () => slowLoad().then(() => log.push('loaded')) },
    });
    await inUpdate(play, () => game.pushScreen('b').then(() => log.push('resumed')));
    await inUpdate(play, () => [game.popScreen(), game.pushScreen('slow')]);
    expect(log.slice(-2)).toEqual(['loaded', 'resumed']);
  });

  test.each([
    ['after a save', (game) => new Saves(game).save('slot', 1)],
    ['after closing its own screen', (game) => void game.popScreen()],
  ])('a script that pushes %s ends with the screen below', async (_, before) => {
    const { play, game, log } = await start({ a: {}, b: {}, title: {} });
    game.pushScreen('b');
    await inUpdate(play, async () => {
      const saving = before(game);
      if (saving) await saving;
      log.push(await game.pushScreen('b').then(() => 'late'));
    });
    await inUpdate(play, () => quit(game));
    expect(log).not.toContain('late');
  });

  test('a screen may close itself and then await another', async () => {
    const { play, game, log } = await start({ map: {}, pack: {}, aim: {} });
    game.pushScreen('pack');
    await inUpdate(play, async () => {
      game.popScreen();
      log.push(await game.pushScreen('aim'));
    });
    await inUpdate(play, () => game.popScreen('north'));
    expect(log.at(-1)).toBe('north');
  });

  test('a script outside every screen goes on whatever the screens do', async () => {
    const { play, game } = await start({ a: {}, b: {}, title: {} });
    let rounds = 0;
    void (async () => {
      for (; ; rounds++) await game.pushScreen('b');
    })();
    for (const _ of [1, 2]) await inUpdate(play, () => quit(game));
    expect([rounds, game.screens.stack]).toEqual([2, ['title', 'b']]);
  });
});

describe('a fade', () => {
  const fade = (game) => effectsOf(game).fadeTo('next', undefined, 1);
  test.each([
    [
      'under a dialog that a timer opens',
      (game, top) => [fade(game), top.after(0.1, () => game.pushScreen('dialog'))],
      ['world', 'next'],
    ],
    ['under a dialog of the same hook', (game) => [game.pushScreen('dialog'), fade(game)], ['world', 'next']],
    ['or the one that it left on top', (game) => [game.popScreen(), fade(game)], ['next']],
    [
      'and no other, if it has left since',
      (game, top) => [fade(game), top.after(0.1, () => game.popScreen())],
      ['world'],
    ],
  ])('replaces the screen that asked %s', async (_, act, expected) => {
    const { play, game } = await start({ world: {}, play: {}, dialog: {}, next: {} });
    game.pushScreen('play');
    await inUpdate(play, (top) => act(game, top));
    await play.wait(1);
    expect(game.screens.stack).toEqual(expected);
  });
});

test('a class gets a new instance, even when it is also added under its own name', async () => {
  class Shop extends Screen {}
  const { game } = await start({ a: {} });
  game.addScreen('Shop', Shop);
  const instances = ['Shop', Shop, Shop, 'Shop'].map((next) => {
    game.switchScreen(next);
    return game.screens.top;
  });
  expect(instances.map((screen) => instances.indexOf(screen))).toEqual([0, 1, 2, 0]);
});
