import { Game, Screen, TextConsole, tween } from 'pixterm';
import { launch } from 'pixterm/testing';
import { showAlert } from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { slowLoad, start } from './screens.fixture.ts';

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
    // The next visit starts timers of its own, so twice as many would mean that the old ones had lasted.
    game.switchScreen('a');
    fired.length = 0;
    await play.wait(1);
    expect(fired).toEqual(['again', 'again', 'once']);
  });

  test('pauses while a screen loads, and events wait for it', async () => {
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
        async onEntry(isReturn) {
          if (isReturn) return;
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
    // Back on the same instance, where an old sleep would go on.
    game.switchScreen('a', true);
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

describe('a chain of waits', () => {
  test.each([
    ['sleeps', 100, 0.02, (screen, seconds) => screen.sleep(seconds)],
    ['sleeps shorter than a frame', 400, 0.005, (screen, seconds) => screen.sleep(seconds)],
    ['tweens', 100, 0.02, (screen, seconds) => tween(screen, { x: 0 }, { x: 1 }, seconds)],
  ])('of %s takes their sum', async (_, count, seconds, wait) => {
    let end = 0;
    const { play } = await start({
      a: {
        async onEntry() {
          for (let done = 0; done < count; done++) await wait(this, seconds);
          end = this.game.time;
        },
      },
    });
    await play.wait(4);
    expect(end).toBeCloseTo(2, 9);
  });

  test('keeps its order among timers', async () => {
    const order = [];
    const { play } = await start({
      a: {
        async onEntry() {
          for (const ms of [3, 7]) this.after(ms / 1000, () => order.push(ms));
          for (const ms of [2, 4, 6, 8]) order.push(await this.sleep(0.002).then(() => ms));
        },
      },
    });
    expect([order, play.game.time]).toEqual([[2, 3, 4, 6, 7, 8], 1 / 60]);
  });

  test.each([
    ['sleep', (screen) => screen.sleep(0)],
    ['tween', (screen) => tween(screen, { x: 0 }, { x: 1 }, 0)],
  ])('takes a frame for each %s of 0 seconds', async (_, wait) => {
    let turns = 0;
    const { play } = await start({
      a: {
        async onEntry() {
          for (; ; turns++) await wait(this);
        },
      },
    });
    await play.step(9);
    expect(turns).toBe(10);
  });
});

describe('an onEntry that loads', () => {
  const methods = {
    async blink() {
      for (;;) await this.sleep(0.5);
    },
    async pulse() {
      await tween(this, { x: 0 }, { x: 1 }, 1);
    },
    async decorate() {
      await this.blink();
    },
    async intro() {
      await this.sleep(1);
    },
  };

  /** Whether the screen had loaded when it was first drawn, and whether it is left with members that it did not make. */
  async function enter(begin, more = {}) {
    const drawn = [];
    const screen = {
      ...methods,
      ...more,
      async onEntry() {
        await begin(this);
        await slowLoad();
        this.isLoaded = true;
      },
      render() {
        drawn.push(this.isLoaded === true);
      },
    };
    const type = class extends Screen {};
    Object.assign(type.prototype, screen);
    const { game } = await launch(() => {
      const made = new Game();
      made.switchScreen(type);
      return made;
    });
    const [first] = game.screens.stack.length === 1 ? [game.screens.top] : [];
    expect(Object.keys(methods).filter((name) => first && Object.hasOwn(first, name))).toEqual([]);
    return drawn[0];
  }

  test.each([
    ['a method that sleeps', (screen) => void screen.blink()],
    ['a method that tweens', (screen) => void screen.pulse()],
    ['a method that awaits another', (screen) => void screen.decorate()],
    ['a method whose errors it catches', (screen) => void screen.blink().catch(() => {})],
    ['a method, after another load', (screen) => slowLoad().then(() => void screen.blink())],
    ['a sleep', (screen) => void screen.sleep(1)],
    ['a question', (screen) => void new TextConsole(screen).readKey()],
    ['a dialog', (screen) => void showAlert(screen.game, 'Hello')],
  ])('is waited for, though it has started %s', async (_, begin) => {
    expect(await enter(begin)).toBe(true);
  });

  test('is waited for, though onInit has started a method', async () => {
    expect(
      await enter(() => {}, {
        onInit() {
          void this.blink();
        },
      }),
    ).toBe(true);
  });

  test.each([
    ['a method', (screen) => screen.intro()],
    ['a method that tweens', (screen) => screen.pulse()],
    ['a method whose errors it catches', (screen) => screen.intro().catch(() => {})],
    ['several at once', (screen) => Promise.all([screen.intro(), slowLoad()])],
    [
      'a promise that a sleep resolves',
      (screen) => new Promise((done) => screen.sleep(1).then(() => done())),
    ],
    ['one method and not another', (screen) => [screen.blink(), screen.intro()][1]],
    [
      'a method that it started before a load',
      async (screen) => {
        const intro = screen.intro();
        await slowLoad();
        await intro;
      },
    ],
    ['a dialog', (screen) => showAlert(screen.game, 'Hello')],
  ])('is a script, and is drawn, once it awaits %s', async (_, begin) => {
    expect(await enter(begin)).toBe(false);
  });
});

describe('nothing outlives its visit:', () => {
  test('a loop that restarts its own screen', async () => {
    const ticks = [];
    const { play } = await start({
      a: {
        async onEntry(visit = 1) {
          for (;;) {
            await this.sleep(0.25);
            ticks.push(visit);
            if (ticks.length === 1) this.game.switchScreen('a', 2);
          }
        },
      },
    });
    await play.wait(1);
    expect(ticks).toEqual([1, 2, 2, 2]);
  });

  test('but what outside code starts on a screen that it has just entered lasts', async () => {
    const { play, game, log } = await start({
      a: {
        onEntry() {
          void this.sleep(0);
        },
      },
    });
    game.switchScreen('a');
    game.screens.top.sleep(0.1).then(() => log.push('woke'));
    await play.wait(1);
    expect(log.at(-1)).toBe('woke');
  });

  test('what is started on a screen that has exited', async () => {
    const { play, game, log } = await start({ a: {}, b: {} });
    const [screen, spot] = [game.screens.top, { x: 0 }];
    game.switchScreen('b');
    screen.after(0.1, () => log.push('late'));
    screen.sleep(0.1).then(() => log.push('late'));
    tween(screen, spot, { x: 1 }, 0.1).then(() => log.push('late'));
    game.switchScreen('a');
    await play.wait(1);
    expect([log.includes('late'), spot.x]).toEqual([false, 0]);
  });

  test('the second of two scripts that one tween wakes', async () => {
    const { play, game, log } = await start({ a: {}, b: {} });
    const moving = tween(game.screens.top, { x: 0 }, { x: 1 }, 0.1);
    moving.then(() => game.switchScreen('b'));
    moving.then(() => log.push('late'));
    await play.wait(1);
    expect(log.at(-1)).toBe('b.onEntry');
  });

  test('a load that ends after its screen has been entered again', async () => {
    const loads = [];
    const drawn = [];
    const { play, game } = await start({
      a: {},
      b: {
        async onEntry(visit) {
          await Promise.race(
            [new Promise((resolve) => loads.push(resolve)), visit === 1 && this.sleep(9)].filter(Boolean),
          );
          this.loaded = visit;
        },
        render() {
          drawn.push(this.loaded);
        },
      },
    });
    game.switchScreen('b', 1);
    game.switchScreen('b', 2);
    loads[0]();
    void slowLoad().then(loads[1]);
    await play.step();
    expect(drawn).toEqual([2]);
  });
});
