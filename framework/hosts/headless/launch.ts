import { unpackEvent } from '../../features/replay/stored-events.ts';
import { kernelOf } from '../../game/game.ts';
import { type GameMaker, type GameSetup, makeGame } from '../../game/make-game.ts';
import type { Device } from '../../input/controls.ts';
import type { Store } from '../../platform/platform.ts';
import { preferencesIn } from '../../storage/game-preferences.ts';
import { checkPreference } from '../../storage/preferences.ts';
import { TEMPORARY } from '../../storage/recorded-preferences.ts';
import { memoryStore } from '../../storage/store.ts';
import { folderOfCaller, folderPath } from './game-folder.ts';
import { HeadlessHost } from './headless-host.ts';
import { TestFiles } from './test-files.ts';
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
  /** What `isTemporary` of its `Saves` says. */
  temporarySaves?: boolean;
  /** Whether the player has asked for less motion. */
  reducedMotion?: boolean;
  /** What `game.input.device` gives; `'keyboard'` by default. */
  device?: Device;
  /** Where relative file names start. By default, the nearest folder above the test with an index.html or a package.json. */
  folder?: string | URL;
}

function storeForAllGames(store: Store, preferences: Record<string, unknown>): void {
  const { file } = preferencesIn(store);
  for (const [key, value] of Object.entries(preferences)) {
    checkPreference(key, value);
    for (const name of [...file.values.keys()]) if (name.startsWith(`${key}@`)) file.set(name, undefined);
    file.set(key, value);
  }
  file.save();
}

/** Makes a game with fresh storage and a fixed seed, and runs its first frame headless. */
export async function launch(createGame: GameMaker, options: LaunchOptions = {}): Promise<TestGame> {
  const folder = options.folder ? folderPath(options.folder) : folderOfCaller(launch);
  const store = options.storage
    ? kernelOf(options.storage.game).environment.store
    : { ...memoryStore(), files: new TestFiles() };
  if (options.preferences) storeForAllGames(store, options.preferences);
  if (options.temporarySaves !== undefined) preferencesIn(store).file.set(TEMPORARY, options.temporarySaves);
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
  if (options.device) kernelOf(test.game).send(unpackEvent({ type: 'device', device: options.device }));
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
