import { platform } from '#platform';
import type { Game } from '../../game/game.ts';
import { contextOf, onEveryGame, type PluginContext } from '../../game/plugin.ts';
import { messageOf, PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { recordedPreferences } from '../../storage/recorded-preferences.ts';
import { savesIn, snapshotSaves } from '../../storage/save-store.ts';
import { AMBIENT_VERSION, Ambient } from './ambient.ts';
import { noteCellSize } from './cell-sizes.ts';
import { CELLS_LIMIT, frameChecksum } from './checksum.ts';
import { FrameList } from './frame-list.ts';
import { type CellSize, type Replay, replayToText } from './replay.ts';

/** Keeps what it takes to play a run again, until the game stops or a screen throws. `record` makes one. */
export class Recorder {
  private readonly recorded = new FrameList();
  private readonly cellSizes: CellSize[] = [];
  private ambient: Ambient | undefined;
  private start: Promise<Omit<Replay, 'frames'>> | undefined;
  private end: (() => void) | undefined;

  /** @internal */
  constructor(game: Game | undefined) {
    if (game) {
      this.follow(game, contextOf(game));
      return;
    }
    const own = Ambient.loading() ? undefined : new Ambient().enter();
    const stopWaiting = onEveryGame((made, context) => this.follow(made, context));
    this.end = () => {
      stopWaiting();
      if (own !== this.ambient) own?.leave();
    };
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
    const frames = this.recorded.toArray();
    const ambient = this.ambient?.isUsed ? this.ambient.record : undefined;
    const cellSizes = this.cellSizes.length > 0 ? this.cellSizes : undefined;
    if (!this.start || frames.length === 0) throw new PixtermError('No frame has been recorded yet.');
    const text = replayToText({ ...(await this.start), ambient, cellSizes, frames });
    const bytes = new TextEncoder().encode(text).length;
    if (bytes <= LIMITS.replayBytes) return text;
    throw new PixtermError(
      `The replay, with the saves it started from, has ${bytes} bytes; the limit is ${LIMITS.replayBytes}.`,
    );
  }

  private follow(game: Game, context: PluginContext): void {
    const { recorded } = this;
    const { id, seed, width: columns, height: rows } = game;
    const { store, rules: version } = context.environment;
    const preferences = recordedPreferences(store, id);
    const saves = snapshotSaves(id, savesIn(store)).catch((error: unknown) => {
      platform.warn(`The recording starts without the saves, which cannot be read: ${messageOf(error)}`);
      return {};
    });
    if (version >= AMBIENT_VERSION) this.ambient = Ambient.of(context);
    this.stop();
    this.end = context.listen({
      onStep: (events, dt) => {
        if (recorded.length < LIMITS.replayFrames) recorded.push(dt, events);
        else this.stop();
      },
      onDrawn: () => {
        const checksum = frameChecksum(context.frame, version);
        recorded.setChecksum(recorded.length - 1, checksum);
        if (checksum >= CELLS_LIMIT) noteCellSize(this.cellSizes, recorded.length, game.cellSize);
      },
      // The picture of an exception holds its stack, which differs from host to host.
      onFailure: () => this.stop(),
    });
    this.start = context
      .hold(saves)
      .then((texts) => ({ version, game: id, seed, columns, rows, preferences, saves: texts }));
  }
}

/**
 * Records a game from its first frame, so call it before `run`. Without a game it records the next one
 * that is made, which also covers what is stored while that one is set up.
 */
export function record(game?: Game): Recorder {
  if (game && contextOf(game).stack.state !== 'new')
    throw new PixtermError('A recording starts with the game. Call record(game) before game.run().');
  return new Recorder(game);
}
