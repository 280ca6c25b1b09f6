import { Animations, effectsOf, Game, moveStep, Screen } from 'pixterm';
import { Layer } from 'pixterm/map';
import { launch } from 'pixterm/testing';
import { describe, expect, test } from 'vitest';
import { stage } from './stage.fixture.ts';

const SLOW = { seconds: 5 };

class Dialog extends Screen {
  transparent = true;
}

describe('order', () => {
  test('a move, a projectile and a bump follow each other, from where things were', async () => {
    const { run, screen, animations, hero, orc, xs } = await stage();
    screen.walk(hero, 1);
    animations.projectile(hero, orc, '-', { seconds: 0.5 });
    screen.walk(orc, -4);
    animations.bump(orc, hero, { seconds: 0.2 });
    await run.wait(0.05);
    expect([xs('@'), xs('-'), xs('o')]).toEqual([[2.5], [], [8]]);
    await run.wait(0.15);
    expect([xs('@'), xs('-'), xs('o')]).toEqual([[3], [4], [8]]);
    await run.wait(0.45);
    expect([xs('-'), xs('o')]).toEqual([[], [6]]);
    await run.wait(0.15);
    expect(xs('o')).toEqual([3.6]);
    await run.wait(0.1);
    expect([xs('o'), animations.busy]).toEqual([[4], false]);
  });

  test('moves in a row play together, one thing’s in turn, and wait() parts them', async () => {
    const { run, screen, animations, hero, orc, xs } = await stage();
    screen.walk(hero, 1);
    screen.walk(hero, 3);
    animations.call(() => {});
    screen.walk(orc, 2);
    animations.wait();
    screen.walk(orc, 2);
    const seen = [];
    for (const seconds of [0.05, 0.1, 0.1]) {
      await run.wait(seconds);
      seen.push([...xs('@'), ...xs('o')]);
    }
    expect(seen).toEqual([
      [2.5, 9],
      [4.5, 10],
      [6, 11],
    ]);
  });

  test('together lasts as long as its longest, and its calls keep their order', async () => {
    const { run, screen, animations, hero, orc, log } = await stage();
    animations
      .together(() => {
        screen.walk(hero, 4, { seconds: 0.4 });
        animations.call(() => log.push('first'));
        animations.together(() => animations.flash(hero, { fg: 'blue', seconds: 0.2 }));
        animations.flash(orc, { seconds: 0.1 });
        animations.call(() => log.push('second'));
      })
      .then((played) => log.push(played));
    await run.wait(0.1);
    expect(animations.lookOf(hero)).toEqual({ x: expect.closeTo(3), y: 1, fg: 'blue' });
    await run.wait(0.29);
    expect(log).toEqual([]);
    await run.step();
    expect(log).toEqual(['first', 'second', true]);
  });

  test('50 monsters that each move and attack take 1.5 seconds, not 17', async () => {
    const { run, screen, animations, hero } = await stage();
    for (let x = 0; x < 50; x++) {
      const monster = { x, y: 0 };
      screen.walk(monster, 1);
      animations.bump(monster, hero);
      animations.flash(hero);
    }
    await run.wait(1.48);
    expect(animations.busy).toBe(true);
    await run.wait(0.03);
    expect(animations.busy).toBe(false);
  });

  test('a callback that queues itself runs once a frame, and once for a skip', async () => {
    const { run, animations, log } = await stage();
    const again = () => log.push(animations.call(again));
    animations.call(again);
    await run.step(3);
    animations.skip();
    expect(log).toHaveLength(4);
  });

  test('a queue that reaches 10,000 skips them and loses no callback', async () => {
    const { animations, log } = await stage();
    for (let count = 0; count <= 10_000; count++) animations.call(() => log.push(count));
    expect(log).toEqual([...Array(10_000).keys()]);
  });
});

describe('drawing', () => {
  test('something that dies stays until the arrow arrives, in place of its corpse, and is never written to', async () => {
    const { run, animations, hero, orc, xs } = await stage();
    for (const thing of [hero, orc]) Object.freeze(thing);
    animations.projectile(hero, orc, '-', { seconds: 0.3 });
    animations.vanish(orc, 'O');
    await run.wait(0.2);
    expect([run.sprites('O')[0].opacity, xs('O'), xs('o')]).toEqual([1, [8], []]);
    await run.wait(0.2);
    expect(run.sprites('O')[0].opacity).toBeCloseTo(0.5);
    await run.wait(0.1);
    expect([xs('O'), xs('o')]).toEqual([[], [8]]);
  });

  test('cells get the nearest place, the flash and an inverse bump', async () => {
    const { run, screen, animations, hero, orc } = await stage({
      render() {
        this.animations.put(this.cli, this.hero, '@', { fg: 'yellow' });
      },
    });
    screen.walk(hero, 1);
    animations.bump(hero, orc);
    animations.flash(hero);
    await run.wait(0.04);
    expect(run.find('@').x).toBe(2);
    await run.wait(0.02);
    expect(run.cell(3, 1)).toMatchObject({ char: '@', fg: 3, inverse: false });
    await run.wait(0.1);
    expect(run.cell(3, 1)).toMatchObject({ char: '@', fg: 3, inverse: true });
    await run.wait(0.1);
    expect(run.cell(3, 1)).toMatchObject({ char: '@', fg: 9, inverse: false });
  });

  test('a layer’s sprites take named tiles', async () => {
    const map = new Layer({ columns: 10, rows: 4, tiles: { knight: { char: 'K' } } });
    const { run, screen, hero, xs } = await stage({
      render() {
        map.draw(this.cli);
        this.animations.put(map.sprites, this.hero, 'knight', { flipX: true });
      },
    });
    screen.walk(hero, 1);
    await run.wait(0.03);
    expect(xs('knight')).toEqual([2.3]);
  });

  test.each(['system', 'game'])('reduced motion from the %s stills it and keeps the timing', async (from) => {
    const { run, screen, animations, hero, orc, xs } = await stage({}, { reducedMotion: from === 'system' });
    if (from === 'game') effectsOf(run.game).motion = false;
    screen.walk(hero, 3);
    animations.bump(hero, orc, { seconds: 0.1 });
    animations.projectile(hero, orc, '-');
    await run.step();
    expect(xs('@')).toEqual([5]);
    await run.wait(0.14);
    expect([xs('@'), xs('-')]).toEqual([[5], []]);
    await run.wait(0.1);
    expect(xs('-')).toEqual([6, 7, 8]);
  });
});

describe('skipping', () => {
  test.each([
    ['a key', (run) => run.press('q')],
    ['a pad', (run) => run.press('PadA')],
    ['a click', (run) => run.click(1, 1)],
  ])('%s skips, runs the callbacks first, and still arrives', async (_, press) => {
    const { run, screen, animations, hero, log, xs } = await stage({
      handleEvent({ type }) {
        if (type.endsWith('down')) this.log.push(`busy ${this.animations.busy}`);
      },
    });
    screen.walk(hero, 5, SLOW).then((played) => log.push(played));
    animations.call(() => log.push('called'));
    await run.step();
    await press(run);
    expect([log, xs('@')]).toEqual([['called', false, 'busy false'], [7]]);
  });

  test('a modifier, a release, a pointer’s move and an unskippable queue do not skip', async () => {
    const { run, screen, animations, hero } = await stage();
    await run.hold('a');
    screen.walk(hero, 5, SLOW);
    await run.release('a');
    await run.press('Shift');
    await run.move(3, 3);
    animations.skippable = false;
    await run.press('a');
    expect(animations.busy).toBe(true);
  });

  const turns = {
    async turn() {
      if (this.acting) return;
      this.acting = true;
      await this.walk(this.hero, 1, SLOW);
      for (let monster = 0; monster < 50; monster++) await this.walk(this.orc, 1, SLOW);
      this.acting = false;
    },
  };

  test('a turn that awaits in handleEvent loses no press, even three in one frame', async () => {
    const { run, hero, orc, xs } = await stage({
      ...turns,
      async handleEvent(event) {
        if (event.type === 'action') await this.turn();
      },
    });
    await run.press('Enter', 'Enter');
    expect([hero.x, orc.x]).toEqual([4, 58]);
    await run.hold('Enter', 'Enter', 'Enter');
    expect([hero.x, orc.x]).toEqual([7, 208]);
    expect(xs('@')).toEqual([6.002]);
  });

  test.each([
    ['awaits', { ...turns }],
    [
      'checks busy',
      {
        turn() {
          if (!this.animations.busy) this.walk(this.hero, 1, SLOW);
        },
      },
    ],
  ])('a held key keeps moveStep’s rate in a game that %s', async (_, hooks) => {
    const { run, hero } = await stage({
      ...hooks,
      update() {
        if (moveStep(this.game, { rate: 10, diagonals: false })) void this.turn();
      },
    });
    await run.hold('ArrowRight');
    await run.wait(1.05);
    // One step at once, and then one at each tenth from 0.2 to 1.
    expect(hero.x).toBe(12);
  });

  test('a keyboard’s repeats do not cut moveStep’s glides short, but skip in other games', async () => {
    let walks = true;
    const { run, xs } = await stage({
      update() {
        if (walks && moveStep(this.game, { diagonals: false })) this.walk(this.hero, 1);
      },
    });
    for (let frame = 0; frame < 6; frame++) await run.hold('ArrowRight');
    expect(xs('@')).toEqual([2.5]);
    walks = false;
    await run.step();
    await run.hold('ArrowRight');
    expect(xs('@')).toEqual([3]);
  });

  test('a script that loops forever over animations neither hangs a press nor stops the steps', async () => {
    const { run, hero } = await stage({
      async onEntry() {
        for (;;) await this.animations.flash(this.orc);
      },
      update() {
        if (moveStep(this.game)) this.hero.x++;
      },
    });
    await run.press('ArrowRight');
    await run.step(2);
    expect(hero.x).toBe(3);
  });

  test('the press that skips to another screen does not dismiss it', async () => {
    class Dead extends Screen {
      handleEvent({ type }) {
        if (['keydown', 'action', 'text'].includes(type)) this.game.switchScreen('stage');
      }
    }
    const { run } = await stage({
      async onEntry() {
        await this.walk(this.hero, 1, SLOW);
        this.game.switchScreen(Dead);
      },
    });
    await run.press(' ');
    expect(run.game.currentScreen).toBe('Dead');
    await run.press(' ');
    expect(run.game.currentScreen).toBe('stage');
  });
});

describe('screens', () => {
  test('covering skips, and the script continues only when its screen resumes', async () => {
    const { run, screen, hero, log, xs } = await stage();
    screen.walk(hero, 5, SLOW).then((played) => log.push(played));
    run.game.pushScreen(Dialog);
    await run.step(3);
    expect([xs('@'), log]).toEqual([[7], []]);
    run.game.popScreen();
    await run.step();
    expect(log).toEqual([false]);
  });

  test('an unskippable queue pauses while it is covered', async () => {
    const { run, screen, animations, hero, xs } = await stage();
    animations.skippable = false;
    screen.walk(hero, 1);
    await run.step(2);
    run.game.pushScreen(Dialog);
    await run.wait(1);
    run.game.popScreen();
    await run.step();
    expect(xs('@')).toEqual([2.3]);
  });

  test('what a dialog queues plays after it closes, or at once if it awaits it', async () => {
    const { run, screen, hero, log, xs } = await stage();
    run.game.pushScreen(Dialog);
    await run.step();
    const moved = screen.walk(hero, 1);
    await run.wait(1);
    expect(xs('@')).toEqual([2]);
    moved.then((played) => log.push(played));
    await run.wait(0.1);
    expect([xs('@'), log]).toEqual([[3], [true]]);
    screen.walk(hero, 1);
    await run.wait(1);
    run.game.popScreen();
    await run.wait(0.05);
    expect(xs('@')).toEqual([3.5]);
  });

  test('exiting drops callbacks and scripts, and the screen works again when it returns', async () => {
    const { run, screen, animations, hero, log, xs } = await stage();
    screen.walk(hero, 1).then(() => log.push('script'));
    animations.call(() => log.push('callback'));
    run.game.switchScreen(Dialog);
    run.game.switchScreen('stage');
    await run.wait(1);
    screen.walk(hero, 1);
    await run.wait(0.05);
    expect([log, xs('@')]).toEqual([[], [3.5]]);
  });

  test('a script that exits its own screen ends at its next animation', async () => {
    const { run, log } = await stage({
      async onEntry() {
        await this.animations.wait(0.02);
        this.game.switchScreen(Dialog);
        await this.animations.wait();
        this.log.push('went on');
      },
    });
    await run.step(3);
    expect([run.game.currentScreen, log]).toEqual(['Dialog', []]);
  });

  test('a top-level queue ends things at once with no screen, and starts afresh in each game', async () => {
    const animations = new Animations();
    const log = [];
    animations.call(() => log.push('called'));
    expect([log, await animations.wait(9), animations.busy]).toEqual([['called'], false, false]);
    const start = () =>
      launch(() => {
        const game = new Game();
        game.switchScreen(
          class Level extends Screen {
            onEntry() {
              animations.attach(this);
            }
          },
        );
        return game;
      });
    const first = await start();
    animations.wait(9);
    expect(animations.busy).toBe(true);
    const second = await start();
    expect(animations.busy).toBe(false);
    animations.wait(9);
    first.stop();
    expect(animations.busy).toBe(true);
    second.stop();
    expect(await animations.wait(9)).toBe(false);
  });

  test('an exception in a callback pauses the game, also when it is skipped', async () => {
    const { run, animations } = await stage();
    animations.wait(5);
    animations.call(() => JSON.parse('{'));
    await expect(run.press('a')).rejects.toThrow(/JSON/);
  });
});

test.each([
  [({ animations, hero }) => animations.move(hero, hero), /copy of the old place/],
  [({ animations, hero }) => animations.move(hero, 3, 4), /second argument takes an object.*not 3/],
  [({ animations }) => animations.flash({ col: 1 }), /x: undefined, y: undefined/],
  [({ animations, hero }) => animations.flash(hero, 'red'), /options last/],
  [({ animations, hero }) => animations.flash(hero, { fg: 'rde' }), /"rde" is not a colo/],
  [
    ({ animations, hero, orc }) => animations.bump(hero, orc, { seconds: -1 }),
    /bump takes a number of seconds/,
  ],
  [({ animations, hero, orc }) => animations.projectile(hero, orc), /character or a tile's name/],
  [({ animations, hero }) => animations.put(hero, '@'), /layer.sprites, game.sprites or cli first/],
  [({ animations }) => animations.together([]), /takes a function/],
  [({ animations }) => animations.together(async () => {}), /not async/],
  [({ run }) => new Animations(run.game), /new Animations\(this\)/],
  [({ run }) => new Animations().draw(run.game.cli), /attach\(this\)/],
])('mistake %# gets a clear error and queues nothing', async (mistake, message) => {
  const staged = await stage();
  expect(() => mistake(staged)).toThrow(message);
  expect(staged.animations.busy).toBe(false);
});
