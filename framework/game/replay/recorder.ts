import { platform } from '#platform';
import { messageOf, PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { Preferences, VALUES } from '../../storage/preferences.ts';
import { snapshotSaves } from '../../storage/save-store.ts';
import { type Game, gameWatchers } from '../game.ts';
import type { Observer } from '../loop.ts';
import { checksumOf } from './checksum.ts';
import { type RecordedFrame, type Replay, replayToText } from './replay.ts';

/** Keeps what it takes to play a run again, until the game stops or a screen throws. `record` makes one. */
export class Recorder {
  private readonly recorded: RecordedFrame[] = [];
  private start: Promise<Omit<Replay, 'frames'>> | undefined;
  private end: (() => void) | undefined;

  /** @internal */
  constructor(game: Game | undefined) {
    const watcher = (made: Game): void => this.follow(made);
    this.end = () => gameWatchers.delete(watcher);
    if (game) this.follow(game);
    else gameWatchers.add(watcher);
  }

  /** How many frames it holds. */
  get frames(): number {
    return this.recorded.length;
  }

  /** Records no more. What it holds can still be taken. */
  stop(): void {
    this.end?.();
  }

  /** The run so far as the text of a replay file. Recording goes on. */
  async toText(): Promise<string> {
    const frames = [...this.recorded];
    if (!this.start || frames.length === 0) throw new PixtermError('No frame has been recorded yet.');
    const text = replayToText({ ...(await this.start), frames });
    const bytes = new TextEncoder().encode(text).length;
    if (bytes <= LIMITS.replayBytes) return text;
    throw new PixtermError(
      `The replay, with the saves it started from, has ${bytes} bytes; the limit is ${LIMITS.replayBytes}.`,
    );
  }

  private follow(game: Game): void {
    const { recorded } = this;
    const { id, seed, width: columns, height: rows, loop } = game;
    const preferences = JSON.parse(JSON.stringify(Object.fromEntries(Preferences.load()[VALUES])));
    const saves = snapshotSaves(id).catch((error: unknown) => {
      platform.warn(`The recording starts without the saves, which cannot be read: ${messageOf(error)}`);
      return {};
    });
    const observer: Observer = {
      onStep: (events, dt) => {
        // Copied, since a screen may change the events that it is given.
        const copies = events.length > 0 ? events.map((event) => ({ ...event })) : events;
        if (recorded.length < LIMITS.replayFrames) recorded.push({ dt, events: copies, checksum: null });
        else this.stop();
      },
      onDrawn: (grid) => {
        recorded[recorded.length - 1].checksum = checksumOf(grid);
      },
      // The picture of an exception holds its stack, which differs from host to host.
      onFailure: () => this.stop(),
    };
    this.stop();
    this.end = () => loop.observers.delete(observer);
    this.start = loop
      .hold(saves)
      .then((texts) => ({ game: id, seed, columns, rows, preferences, saves: texts }));
    loop.observers.add(observer);
  }
}

/**
 * Records a game from its first frame, so call it before `run`. Without a game it records the next one
 * that is made, which also covers what is stored while that one is set up.
 */
export function record(game?: Game): Recorder {
  if (game && (game.screens.open || game.loop.stopped))
    throw new PixtermError('A recording starts with the game. Call record(game) before game.run().');
  return new Recorder(game);
}
