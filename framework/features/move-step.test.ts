import { moveStep, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { probe } from '../hosts/headless/probe.fixture.ts';

/** Each step is noted as its arrow, and its frame. */
async function walk(options = {}, gameOptions = {}, hooks = {}) {
  const steps = [];
  const frames = [];
  let frame = -1;
  const update = function () {
    const step = moveStep(this.game, options);
    expect(moveStep(this.game, options)).toEqual(step);
    frame++;
    if (!step) return;
    steps.push('↖↑↗←·→↙↓↘'[(step.y + 1) * 3 + step.x + 1]);
    frames.push(frame);
  };
  const run = await launch(probe({ update, ...hooks }, gameOptions).createGame);
  return { run, frames, path: () => steps.join('') };
}

test.each(['ArrowRight', 'd', 'Numpad6', 'PadRight', 'LeftStickRight'])(
  'holding %s steps after 50 ms, again 200 ms later, and then at the rate, whatever the key repeat',
  async (name) => {
    const { run, frames, path } = await walk({ rate: 10 });
    await run.hold(name);
    await run.step(19);
    for (let repeat = 0; repeat < 15; repeat++) await run.hold(name);
    await run.release(name);
    await run.wait(1);
    expect([path(), frames]).toEqual(['→→→→→', [4, 16, 22, 28, 34]]);
  },
);

test.each([24, 60, 144])('a rate of 7 gives 70 steps in 10 s at %i frames a second', async (targetFps) => {
  const { run, path } = await walk({ rate: 7 }, { targetFps });
  await run.hold('s');
  await run.wait(1);
  const before = path().length;
  await run.wait(10);
  expect(path().length - before).toBe(70);
});

test('every tap and swipe moves once, even several in a frame', async () => {
  const { run, path, frames } = await walk();
  await run.press('h', 'SwipeUp', 'Numpad3', 'l');
  expect(frames).toEqual([1, 2, 3, 4]);
  const tap = (button) => ['buttondown', 'buttonup'].map((type) => ({ type, button, repeat: false }));
  await run.send(...tap('PadUp'), ...tap('PadUp'), ...tap('PadLeft'));
  await run.wait(1);
  await run.hold('j');
  await run.wait(0.18);
  await run.release('j');
  await run.wait(1);
  expect(path()).toBe('←↑↘→↑↑←↓');
});

test.each([0, 1, 2])('two keys that land and lift %i frames apart give only diagonals', async (gap) => {
  // One of these lengths puts a step between the two releases.
  for (let length = 20; length < 28; length++) {
    const { run, path } = await walk();
    if (gap > 0) await run.hold('w').then(() => run.step(gap - 1));
    await run.hold(...(gap > 0 ? ['PadRight'] : ['w', 'PadRight']));
    await run.step(length);
    await run.release('w');
    await run.step(gap);
    await run.release('PadRight');
    await run.wait(1);
    expect(path()).toMatch(/^↗{2,4}$/);
  }
});

test('a second direction joins the next step without hurrying it, even if it is only tapped', async () => {
  const { run, path, frames } = await walk({ rate: 5 });
  await run.hold('d');
  await run.step(5);
  await run.press('s');
  await run.step(23);
  expect([path(), frames]).toEqual(['→↘→', [4, 16, 28]]);
});

test('rolling from one key to the next gives two straight steps', async () => {
  const { run, path } = await walk();
  await run.hold('d');
  await run.step(5);
  await run.hold('w');
  await run.release('d');
  await run.step(5);
  await run.release('w');
  expect(path()).toBe('→↑');
});

test('of opposite directions the later wins', async () => {
  const { run, path } = await walk({ rate: 5 });
  await run.hold('a');
  await run.step(5);
  await run.hold('d');
  await run.step(12);
  expect(path()).toBe('←→');
});

test('without diagonals the first step is at once, and the latest direction wins', async () => {
  const { run, path, frames } = await walk({ rate: 5, diagonals: false });
  await run.hold('d');
  await run.hold('w', 'Numpad1');
  await run.step(11);
  await run.release('w');
  await run.step(11);
  expect([path(), frames]).toEqual(['→↑→', [1, 13, 25]]);
});

test('a consumed press moves nothing, and time under a dialog is not made up for', async () => {
  const handleEvent = (event) => event.key === 'ArrowUp';
  const { run, path } = await walk({}, {}, { handleEvent });
  await run.hold('ArrowUp');
  await run.wait(1);
  await run.hold('d');
  await run.step(3);
  run.game.pushScreen(class extends Screen {});
  await run.wait(5);
  run.game.popScreen();
  await run.step(5);
  expect(path()).toBe('→→');
});

test.each([
  [{ rate: 0 }, 'The rate must be above 0 steps a second, not 0'],
  [{ delay: -1 }, 'The delay must be 0 seconds or more, not -1'],
  [8, 'such as { rate: 8 }, not 8'],
])('the options %j are refused', async (options, message) => {
  await expect(walk(options)).rejects.toThrow(message);
});

test('a call from handleEvent, which would never move, is refused', async () => {
  const handleEvent = function () {
    moveStep(this.game);
  };
  const { run } = await walk({}, {}, { handleEvent });
  await expect(run.press('d')).rejects.toThrow('Call moveStep in update()');
});
