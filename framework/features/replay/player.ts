import { platform } from '#platform';
import type { Game } from '../../game/game.ts';
import type { Host, HostLink } from '../../game/host.ts';
import type { GameMaker, GameSetup } from '../../game/make-game.ts';
import type { PluginContext } from '../../game/plugin.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { memorySaveStore } from '../../storage/memory-saves.ts';
import { memoryStore } from '../../storage/store.ts';
import { AMBIENT_VERSION, Ambient } from './ambient.ts';
import { cellSizeAt } from './cell-sizes.ts';
import { CELLS_LIMIT, frameChecksum } from './checksum.ts';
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
  /** Gives a game the recording's seed, size, storage and rules, and follows what it draws. */
  readonly setup: Required<Pick<GameSetup, 'store' | 'rules' | 'adjust' | 'plugins'>>;
  /** Whether a screen has thrown. Its host tells of that, and no more frames are compared. */
  failed = false;
  private played = 0;
  private seconds = 0;
  private gameId: string | undefined;
  private drawn: number | undefined;
  private hasRecordedCellSize = true;
  private hasLayers = false;
  private readonly ambient: Ambient | undefined;

  constructor(private readonly replay: ReplayFile) {
    const { version, seed, columns, rows, preferences, saves } = replay;
    this.setup = {
      store: memoryStore({ preferences: JSON.stringify(preferences) }, memorySaveStore(saves)),
      rules: version,
      adjust: (options) => ({ ...options, seed, columns, rows }),
      plugins: [(game, context) => this.follow(game, context)],
    };
    this.ambient = replay.ambient && new Ambient(replay.ambient, this.setup.store);
  }

  /** The size of a cell in the next frame of the recording, if it matters. */
  get nextCellSize(): Host['cellSize'] | undefined {
    return cellSizeAt(this.replay.cellSizes, this.played + 1);
  }

  /** Has a game's modules run with the recording's random numbers and time. */
  recreate(createGame: GameMaker): GameMaker {
    const { ambient } = this;
    if (!ambient || typeof createGame !== 'function') return createGame;
    return async () => {
      ambient.enter();
      try {
        return await createGame();
      } catch (error) {
        ambient.leave();
        throw error;
      }
    };
  }

  /** The length of the next frame, or `undefined` when all have been played. */
  get nextDt(): number | undefined {
    return this.replay.frames[this.played]?.dt;
  }

  /** Runs the next frame, and throws a `ReplayError` if it is not as recorded. */
  async playFrame(link: HostLink): Promise<void> {
    const { dt, events, checksum } = this.replay.frames[this.played++];
    this.drawn = undefined;
    for (const event of events) link.send({ ...event });
    await link.step(dt);
    // Real hosts run each frame in a task of its own.
    await platform.nextTask();
    const { drawn } = this;
    this.seconds += dt;
    if (this.failed || checksum === null || drawn === checksum) return;
    if (drawn === undefined) throw this.diverged('the game stopped, but the recording goes on');
    if (drawn % CELLS_LIMIT !== checksum % CELLS_LIMIT)
      throw this.diverged(`the cells ${this.hasLayers ? 'or layers ' : ''}differ from the recording`);
    // Sprites may be placed by the pixel, and a viewer's window need not be the player's.
    if (this.hasRecordedCellSize) throw this.diverged('the sprites differ from the recording');
  }

  private follow(game: Game, context: PluginContext): void {
    this.gameId = game.id;
    this.ambient?.follow(context);
    context.listen({
      onDrawn: () => {
        const { width, height } = game.cellSize;
        const recorded = cellSizeAt(this.replay.cellSizes, this.played) ?? game.cellSize;
        this.hasRecordedCellSize = recorded.width === width && recorded.height === height;
        this.hasLayers = context.frame.underlay?.isShown === true;
        this.drawn = frameChecksum(context.frame, this.replay.version);
      },
      onFailure: () => {
        this.failed = true;
      },
    });
  }

  private diverged(what: string): ReplayError {
    const { file, frames, game, version } = this.replay;
    const unrecorded =
      version < AMBIENT_VERSION
        ? `Math.random() or Date.now(), which a replay of version ${version} does not hold`
        : 'setTimeout, the network, localStorage, or a module that ran before the replay began';
    const cause =
      game === this.gameId
        ? `Either the game has changed since, or it depends on something that is not recorded, such as ${unrecorded}.`
        : `It was made with the game ${quote(game)}, and this is ${quote(this.gameId)}.`;
    const place = `frame ${this.played} of ${frames.length} (${this.seconds.toFixed(2)} s in)`;
    return new ReplayError(`${place}: ${what}. ${cause}`, file, this.played);
  }
}
