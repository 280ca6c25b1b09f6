import { kernelOf } from '../../game/game.ts';
import { type GameMaker, type GameSetup, makeGame } from '../../game/make-game.ts';
import { preferencesIn } from '../../storage/preferences.ts';
import { memoryStore } from '../../storage/store.ts';
import { folderOfCaller, folderPath } from './game-folder.ts';
import { HeadlessHost } from './headless-host.ts';
import { TestGame } from './test-game.ts';

/** The settings of `launch`. */
export interface LaunchOptions {
  /** The seed, in place of the game's own. A game that sets none gets 1. */
  seed?: number | string;
  /** The grid's width, in place of the game's own. */
  columns?: number;
  /** The grid's height, in place of the game's own. */
  rows?: number;
  /** Preferences that are stored before the game is made, such as `{ themeName: 'dracula' }`. */
  preferences?: Record<string, unknown>;
  /** An earlier game whose preferences, bindings and saves this one shares, as after a restart. */
  storage?: TestGame;
  /** Whether the player has asked for less motion. */
  reducedMotion?: boolean;
  /** Where relative file names start. By default, the nearest folder above the test with an index.html or a package.json. */
  folder?: string | URL;
}

/** Makes a game with fresh storage and a fixed seed, and runs its first frame headless. */
export async function launch(createGame: GameMaker, options: LaunchOptions = {}): Promise<TestGame> {
  const folder = options.folder ? folderPath(options.folder) : folderOfCaller(launch);
  const store = options.storage ? kernelOf(options.storage.game).environment.store : memoryStore();
  if (options.preferences) {
    const preferences = preferencesIn(store);
    for (const [key, value] of Object.entries(options.preferences)) preferences.set(key, value);
    preferences.save();
  }
  const test = await startHeadless(createGame, {
    store,
    folder,
    adjust: (given) => ({
      ...given,
      seed: options.seed ?? given.seed ?? 1,
      columns: options.columns ?? given.columns,
      rows: options.rows ?? given.rows,
    }),
  });
  test.host.reducedMotion = options.reducedMotion ?? false;
  await test.step();
  return test;
}

/** Makes a game and starts it in a headless host, short of its first frame. */
export async function startHeadless(
  createGame: GameMaker,
  setup: Omit<GameSetup, 'createHost'>,
): Promise<TestGame> {
  const host = new HeadlessHost();
  const game = await makeGame(createGame, { ...setup, createHost: () => host });
  game.run().catch((error: unknown) => host.fail({ error }));
  return new TestGame(game, host);
}
