import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { record } from '../../entries/core.ts';
import { checkReplay, launch } from '../../entries/testing.ts';
import { Random } from '../../game/random.ts';
import { probe } from '../../hosts/headless/probe.fixture.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A game that shows what `ask` gave while it was set up, in its last update, and as it draws. */
function asking(ask) {
  return () => {
    const early = ask();
    const hooks = {
      update() {
        this.seen = ask();
      },
      render() {
        for (const [y, value] of [early, this.seen, ask()].entries()) this.cli.print(String(value), 0, y);
      },
    };
    return probe(hooks, { columns: 70 }).createGame();
  };
}

async function recorded(createGame, play = (run) => run.step(3)) {
  const recorder = record();
  const run = await launch(createGame);
  await play(run);
  return { run, text: await recorder.toText() };
}

test.each([
  ['Math.random()', () => Math.random()],
  ['Date.now()', () => Date.now()],
  ['new Date()', () => new Date().toISOString()],
  ['performance.now()', () => performance.now()],
  ['a subclass of Date', () => new (class extends Date {})().getTime()],
])('%s repeats in a replay, and not in another run', async (_, ask) => {
  const { run, text } = await recorded(asking(ask));
  await sleep(5);
  expect((await checkReplay(asking(ask), text)).text()).toBe(run.text());
  expect((await recorded(asking(ask))).run.text()).not.toBe(run.text());
});

test('the clock is the real one at the start, follows the frames, and jumps over time that they missed', async () => {
  const before = Date.now();
  const createGame = asking(() => Date.now());
  const seen = [];
  const { text } = await recorded(createGame, async (run) => {
    await sleep(300);
    await run.step();
    seen.push(Number(run.lines()[0]), Number(run.lines()[1]), Date.now());
    await run.wait(600);
    seen.push(Number(run.lines()[1]));
  });
  const [start, afterPause, real, end] = seen;
  expect(start).toBeGreaterThanOrEqual(before);
  expect(afterPause - start).toBeGreaterThan(250);
  expect(afterPause).toBeLessThanOrEqual(real);
  expect(end - afterPause).toBeGreaterThanOrEqual(599_999);
  await checkReplay(createGame, text);
});

test('a loop that waits for the clock ends, as the game is set up and in a frame', async () => {
  const spin = () => {
    const start = performance.now();
    let turns = 0;
    while (performance.now() - start < 60) turns++;
    return turns;
  };
  const { run, text } = await recorded(asking(spin));
  expect((await checkReplay(asking(spin), text)).text()).toBe(run.text());
});

test('dates that are given a value, and code between frames, are as ever', async () => {
  const globals = () => [Math.random, Date, Date.now, performance.now];
  const before = globals();
  const { run } = await recorded(
    asking(() => [new Date(5).getTime(), new Date() instanceof Date, Date.UTC(1970)]),
  );
  expect(run.lines()[1]).toBe('5,true,0');
  expect(globals()).toEqual(before);
});

test("a test's own mocks win, with or without a recording", async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.25);
  vi.useFakeTimers({ toFake: ['Date'], now: 1234 });
  const createGame = asking(() => `${Math.random()} ${Date.now()} ${new Date().getMilliseconds()}`);
  const { run, text } = await recorded(createGame);
  for (const each of [await launch(createGame), run, await checkReplay(createGame, text)])
    expect(each.lines().slice(0, 3)).toEqual(Array(3).fill('0.25 1234 234'));
});

test('replays that run at once each get their own numbers', async () => {
  const createGame = asking(() => Math.random());
  const runs = [await recorded(createGame), await recorded(createGame)];
  const again = await Promise.all(runs.map(({ text }) => checkReplay(createGame, text)));
  expect(again.map((run) => run.text())).toEqual(runs.map(({ run }) => run.text()));
});

test('a file of version 3 gives the numbers and the times that its format describes', async () => {
  const text = readFileSync(new URL('fixtures/ambient-version-3.replay.json', import.meta.url), 'utf8');
  const run = await checkReplay(
    asking(() => `${Math.random()} ${Date.now()} ${performance.now()}`),
    text,
  );
  // Two frames of 250 ms, and a jump of 70 ms at the second's third call, which is the first in render.
  expect(run.lines().slice(0, 3)).toEqual([
    `${new Random('7 0 load').next()} 1000000 40`,
    `${new Random('7 2 update').next()} 1000500 540`,
    `${new Random('7 2 render').next()} 1000570 610`,
  ]);
});

const sprites = (draw) =>
  probe({
    render() {
      draw(this.game.sprites, this.game.cellSize);
    },
  }).createGame;

test.each([
  ['gone', () => {}],
  ['moved', (list) => list.put(1.5, 1, '@')],
  ['recolored', (list) => list.put(1, 1, '@', { fg: 'red' })],
  ['another character', (list) => list.put(1, 1, '&')],
])('a sprite that is %s fails the check', async (_, draw) => {
  const { text } = await recorded(sprites((list) => list.put(1, 1, '@')));
  await expect(checkReplay(sprites(draw), text)).rejects.toThrow(/frame 1 .*the sprites differ/);
});

test('sprites that are placed by the size of a cell are checked at the size of the recording', async () => {
  const createGame = sprites((list, { width }) => list.put(0, 0, '@', { offsetX: width }));
  const { text } = await recorded(createGame, async (run) => {
    run.game.setFont(24);
    await run.step(2);
  });
  expect(JSON.parse(text).cellSizes).toEqual([
    [1, 8, 16],
    [2, 12, 24],
  ]);
  await checkReplay(createGame, text);
});
