import { nextEnvironment } from '../../game/environment.ts';
import { kernelOf } from '../../game/game.ts';
import { type GameMaker, type GameSetup, makeGame } from '../../game/make-game.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import type { FileSource } from '../../platform/files.ts';
import { activate, workAs } from '../../platform/owner.ts';
import { PlaybackHost } from './playback-host.ts';
import { Player } from './player.ts';
import { type ReplayFile, readReplay } from './read-replay.ts';

/** The settings of `playReplay`. */
export interface PlaybackOptions {
  /** How many times as fast as it was recorded; 1 by default. */
  speed?: number;
}

/** Plays a replay in a host. Says whether it got to the end, rather than being cut short. */
export async function playIn(
  createHost: GameSetup['createHost'],
  createGame: GameMaker,
  replay: ReplayFile,
  speed: number,
): Promise<boolean> {
  const player = new Player(replay);
  let making: ReturnType<GameMaker> | undefined;
  let host: PlaybackHost | undefined;
  const leave = activate({ store: player.setup.store, isGuest: true });
  try {
    const make: GameMaker = () => {
      making = player.recreate(createGame)();
      return making;
    };
    const game = await makeGame(make, {
      ...player.setup,
      isGuest: true,
      createHost(options) {
        // Only recorded events may change the size. The game keeps its own `fit`, by which widgets lay out.
        host = new PlaybackHost(createHost({ ...options, fit: 'scale' }), player, speed);
        return host;
      },
    });
    const kernel = kernelOf(game);
    // A module may store a score after its `await game.run()`, and that must not reach the player's own.
    kernel.listen({ onStop: () => void workAs(kernel.owner, () => Promise.allSettled([making])) });
    await Promise.allSettled([game.run(), making]);
    await game.run();
    await host?.verdict();
    await making;
    return player.nextDt === undefined;
  } finally {
    leave();
  }
}

/**
 * Makes a game and plays a replay in it, in the page or the terminal, on storage of its own. The source is a
 * file or a recorder's text. It resolves at the end, and rejects with a `ReplayError` if the game diverges.
 */
export async function playReplay(
  createGame: GameMaker,
  source: FileSource,
  { speed = 1 }: PlaybackOptions = {},
): Promise<void> {
  if (!(speed > 0)) throw new PixtermError(`speed must be above 0, not ${quote(speed)}.`);
  const { createHost } = nextEnvironment();
  if (!createHost)
    throw new PixtermError('There is no host to play the replay. Import playReplay from "pixterm".');
  await playIn(createHost, createGame, await readReplay(source), speed);
}
