import { PixtermError, quote } from '../../platform/errors.ts';
import type { FileSource } from '../../platform/files.ts';
import { currentStore, useStore } from '../../storage/store.ts';
import { type HostProvider, hostProviders } from '../host.ts';
import { type GameMaker, makeGame } from '../make-game.ts';
import { PlaybackHost } from './playback-host.ts';
import { Player } from './player.ts';
import { type ReplayFile, readReplay } from './read-replay.ts';

/** The settings of `playReplay`. */
export interface PlaybackOptions {
  /** How many times as fast as it was recorded; 1 by default. */
  speed?: number;
}

/** Plays a replay in a provider's host. Says whether it got to the end, rather than being cut short. */
export async function playIn(
  provider: HostProvider,
  createGame: GameMaker,
  replay: ReplayFile,
  speed: number,
): Promise<boolean> {
  const player = new Player(replay);
  const ownStore = currentStore();
  let making: ReturnType<GameMaker> | undefined;
  let host: PlaybackHost | undefined;
  useStore(player.store);
  try {
    const make: GameMaker = () => {
      making = createGame();
      return making;
    };
    const game = await makeGame(make, {
      adjust: (options) => player.adjust(options),
      create(options) {
        host = new PlaybackHost(provider.create(options), player, speed);
        return host;
      },
    });
    // A module may store a score after its `await game.run()`, and that must not reach the player's own.
    await Promise.allSettled([game.run(), making]);
    await game.run();
    await host?.verdict();
    await making;
    return player.nextDt === undefined;
  } finally {
    useStore(ownStore);
  }
}

/**
 * Makes a game and plays a replay in it, in the page or the terminal, on storage of its own. The source is a
 * file or a recorder's text. It resolves at the end, and rejects with a `ReplayError` if the game strays.
 */
export async function playReplay(
  createGame: GameMaker,
  source: FileSource,
  { speed = 1 }: PlaybackOptions = {},
): Promise<void> {
  if (!(speed > 0)) throw new PixtermError(`speed must be above 0, not ${quote(speed)}.`);
  const provider = hostProviders.override ?? hostProviders.standard;
  if (!provider)
    throw new PixtermError('There is no host to play the replay. Import playReplay from "pixterm".');
  await playIn(provider, createGame, await readReplay(source), speed);
}
