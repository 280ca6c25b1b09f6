import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gameFolder } from '../../../../tools/repo/test-support/game-folder.ts';
import { Game, Screen } from '../../../entries/core.ts';
import { checkReplay, playtest } from '../../../entries/testing.ts';

/** Makes games whose screen calls back at each Enter. */
function onEnter(callback: (game: Game) => unknown): () => Game {
  class Play extends Screen {
    override handleEvent(event): void {
      if (event.type === 'keydown' && event.key === 'Enter') callback(this.game);
    }
  }
  return () => {
    const game = new Game({ columns: 8, rows: 2 });
    game.addScreen('play', Play);
    game.addScreen('credits', class extends Screen {});
    game.switchScreen('play');
    return game;
  };
}

const failureOf = (playing: Promise<unknown>): Promise<string> =>
  playing.then(
    () => 'no crash',
    (error) => error.message,
  );

test('a sound game passes, and the process is left as it was', async () => {
  const globals = () => [
    process.exit,
    setTimeout,
    Math.random,
    Date,
    process.listeners('unhandledRejection'),
    'localStorage' in globalThis,
  ];
  const before = globals();
  const result = await playtest(
    onEnter(() => {}),
    { frames: 400 },
  );
  expect(result).toMatchObject({ runs: 2, reached: ['play'], unreached: ['credits'], notes: [] });
  expect(globals()).toEqual(before);
});

test('a crash fails with its steps, and writes one replay however often it is found', async () => {
  const { root: folder } = gameFolder();
  const broken = onEnter((game) => game.random.pick([]));
  const message = await failureOf(playtest(broken, { folder }));
  expect(message).toMatch(/empty list[\s\S]*after 1 step:\n {2}press Enter\n/);
  expect(await failureOf(playtest(broken, { folder }))).toBe(message);
  expect(readdirSync(join(folder, 'replays'))).toEqual(['playtest-1.replay.json']);
  await expect(checkReplay(broken, 'replays/playtest-1.replay.json', { folder })).rejects.toThrow(
    'empty list',
  );
  await checkReplay(
    onEnter(() => {}),
    'replays/playtest-1.replay.json',
    { folder },
  );
});

test('a rejection that nothing handles is a crash, which the test runner does not see as well', async () => {
  const { root: folder } = gameFolder();
  const game = onEnter(() => Promise.reject(new Error('lost')));
  expect(await failureOf(playtest(game, { folder }))).toMatch(/Error: lost[\s\S]*1 step:\n {2}press Enter\n/);
});

test('state that outlives a run is reported, and a crash that needs it is not shrunk', async () => {
  const { root: folder } = gameFolder();
  let presses = 0;
  const game = onEnter(() => {
    if (++presses >= 3) throw new Error('third');
  });
  expect(await failureOf(playtest(game, { folder }))).toMatch(
    /third[\s\S]*state in its modules[\s\S]*not shrunk/,
  );
});

test('state that outlives a run is a warning when nothing crashes', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  let starts = 0;
  const createGame = (): Game => {
    const game = new Game({ columns: ++starts, rows: 1 });
    game.switchScreen(class extends Screen {});
    return game;
  };
  expect((await playtest(createGame, { frames: 20 })).notes).toEqual([
    expect.stringContaining('state in its modules'),
  ]);
  expect(warn).toHaveBeenCalledOnce();
});

test("a function's real timers are reported, and end with their run", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { root } = gameFolder({ 'tick.mjs': 'export const tick = () => setInterval(() => {}, 1e6);' });
  const { tick } = await import(join(root, 'tick.mjs'));
  const timers: NodeJS.Timeout[] = [];
  const createGame = (): Game => {
    timers.push(tick());
    return onEnter(() => {})();
  };
  const { notes } = await playtest(createGame, { frames: 20, folder: root });
  expect(notes).toEqual([expect.stringContaining('tick.mjs:1 calls setInterval')]);
  expect(timers.map((timer) => timer._destroyed)).toEqual([true, true]);
});

test('a function that makes a game only once, or needs a page, fails rather than test nothing', async () => {
  let game: Game | undefined;
  const once = (): Game => {
    game ??= onEnter(() => {})();
    return game;
  };
  await expect(playtest(once, { frames: 20 })).rejects.toThrow('no new game for a second run');
  await expect(playtest(() => new Game({ parent: document.body }))).rejects.toThrow(
    'cannot run outside a browser',
  );
});

test('refuses what it cannot use', async () => {
  await expect(playtest(new Game())).rejects.toThrow('takes the function');
  await expect(playtest('.', { seconds: Number.NaN })).rejects.toThrow('seconds must be above 0');
  await expect(playtest('.', { timeout: '5' })).rejects.toThrow('timeout must be above 0');
});
