import { platform } from '#platform';
import { PixtermError, quote } from '../../platform/errors.ts';
import type { Store } from '../../platform/platform.ts';
import { memorySaveStore } from '../../storage/memory-saves.ts';
import { memoryStore } from '../../storage/store.ts';
import type { HostLink } from '../host.ts';
import type { Observer } from '../loop.ts';
import type { GameOptions } from '../options.ts';
import { checksumOf } from './checksum.ts';
import type { ReplayFile } from './read-replay.ts';

/** A game did not do what its replay recorded. */
export class ReplayError extends PixtermError {
  constructor(
    reason: string,
    file: string,
    /** The first frame that differs, counted from 1. */
    readonly frame: number,
  ) {
    super(reason, { file });
  }
}

/** Feeds a replay's frames to a game, and checks what it draws. */
export class Player {
  /** What was stored when the recording began, in memory. */
  readonly store: Store;
  /** Whether a screen has thrown. Its host tells of that, and no more frames are compared. */
  failed = false;
  private played = 0;
  private seconds = 0;
  private gameId: string | undefined;

  constructor(private readonly replay: ReplayFile) {
    this.store = memoryStore(
      { preferences: JSON.stringify(replay.preferences) },
      memorySaveStore(replay.saves),
    );
  }

  /** The length of the next frame, or `undefined` when all have been played. */
  get nextDt(): number | undefined {
    return this.replay.frames[this.played]?.dt;
  }

  /** A game's options with the recording's seed and size. Only recorded events may change the size. */
  adjust(options: GameOptions): GameOptions {
    const { seed, columns, rows } = this.replay;
    this.gameId = options.id ?? options.title ?? 'game';
    return { ...options, seed, columns, rows, fit: 'scale' };
  }

  /** Runs the next frame, and throws a `ReplayError` if it is not as recorded. */
  async playFrame(link: HostLink): Promise<void> {
    const { dt, events, checksum } = this.replay.frames[this.played++];
    let drawn: number | undefined;
    const observer: Observer = {
      onDrawn: (grid) => {
        drawn = checksumOf(grid);
      },
      onFailure: () => {
        this.failed = true;
      },
    };
    link.observers.add(observer);
    for (const event of events) link.send({ ...event });
    await link.step(dt);
    // Real hosts run each frame in a task of its own.
    await platform.nextTask();
    link.observers.delete(observer);
    this.seconds += dt;
    if (this.failed || checksum === null || drawn === checksum) return;
    throw this.strayed(
      drawn === undefined
        ? 'the game stopped, but the recording goes on'
        : 'the cells differ from the recording',
    );
  }

  private strayed(what: string): ReplayError {
    const { file, frames, game } = this.replay;
    const cause =
      game === this.gameId
        ? 'Either the game has changed since, or it depends on something that is not recorded, such as Math.random() or Date.now(): use game.random and game.time.'
        : `It was made with the game ${quote(game)}, and this is ${quote(this.gameId)}.`;
    const place = `frame ${this.played} of ${frames.length} (${this.seconds.toFixed(2)} s in)`;
    return new ReplayError(`${place}: ${what}. ${cause}`, file, this.played);
  }
}
