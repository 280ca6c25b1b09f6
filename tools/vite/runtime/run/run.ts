import { platform } from '#platform';
import { AMBIENT_VERSION, Ambient } from '../../../../framework/features/replay/ambient.ts';
import { type Environment, RULES } from '../../../../framework/game/environment.ts';
import type { Game } from '../../../../framework/game/game.ts';
import type { GameOptions } from '../../../../framework/game/options.ts';
import type { PluginContext } from '../../../../framework/game/plugin.ts';
import { messageOf } from '../../../../framework/platform/errors.ts';
import { recordedPreferences } from '../../../../framework/storage/recorded-preferences.ts';
import { snapshotSaves } from '../../../../framework/storage/save-store.ts';
import { memoryStore } from '../../../../framework/storage/store.ts';
import { Deck } from './deck.ts';
import type { Handover, StartingStorage } from './handover.ts';
import { snapshotLocalStorage, stageLocalStorage } from './local-storage.ts';
import { type GameCode, Observer } from './observer.ts';
import { StagedStorage } from './staged-storage.ts';
import { Tape } from './tape.ts';
import { type Place, Timeline, type TimelineOwner } from './timeline.ts';

const PLAYING: Place = { paused: false, speed: 1 };

function currentStorage(): StartingStorage {
  try {
    return { preferences: platform.store.read('preferences'), localStorage: snapshotLocalStorage() };
  } catch {
    return { localStorage: {} };
  }
}

/** One load of a game's code: its storage, and a timeline for each `Game` that it makes. */
export class Run {
  readonly timelines: Timeline[] = [];
  /** What the first game's modules run under. */
  readonly ambient: Ambient | undefined;
  private readonly tapes: (Tape | undefined)[];
  private readonly storage: StartingStorage;
  private readonly store: StagedStorage;
  private commitLocalStorage: (() => void) | undefined;

  /** With `from`, it repeats that run. */
  constructor(
    private readonly owner: TimelineOwner,
    private readonly code: GameCode,
    readonly from?: Handover,
  ) {
    this.tapes = from?.tapes.map((tape) => (tape ? Tape.restore(tape) : undefined)) ?? [];
    this.storage = from?.storage ?? currentStorage();
    this.store = new StagedStorage(from && new Map([['preferences', this.storage.preferences]]));
    if (from) this.commitLocalStorage = stageLocalStorage(this.storage.localStorage);
    this.ambient = this.ambientFor(this.tapes[0]);
  }

  /** What its games take. */
  get environment(): Partial<Environment> {
    return {
      store: this.store,
      rules: this.tapes[0]?.start.version ?? RULES,
      adjust: (options) => this.adjust(options),
      plugins: [
        (game: Game, context: PluginContext) => context.environment.isGuest || this.follow(game, context),
      ],
    };
  }

  /** Where the last game has to be caught up to. */
  get place(): Place {
    const isPending = this.timelines.length < this.tapes.length;
    return (isPending ? this.from?.place : this.timelines.at(-1)?.place) ?? PLAYING;
  }

  /** Whether it has yet to get where the run that it repeats was. */
  get isBehind(): boolean {
    return this.timelines.length < this.tapes.length || this.timelines.some((timeline) => timeline.isBehind);
  }

  /** What the next load needs in order to repeat it. Nothing if no frame has run. */
  handOver(): Pick<Handover, 'tapes' | 'storage' | 'file'> | undefined {
    const tapes = this.tapes.map((tape) => (tape?.frames.length ? tape.store() : null));
    return tapes.some(Boolean) ? { tapes, storage: this.storage, file: this.from?.file } : undefined;
  }

  /** Lets the game write to the player's storage, once the last recording has been played. */
  commit({ context }: Timeline): void {
    const { commitLocalStorage } = this;
    if (!commitLocalStorage || this.from?.file || this.isBehind) return;
    this.commitLocalStorage = undefined;
    const commit = async (): Promise<void> => {
      commitLocalStorage();
      await this.store.commit();
    };
    void context.hold(
      commit().catch((error) => platform.warn(`The run's saves were not stored: ${messageOf(error)}`)),
    );
  }

  private ambientFor(tape: Tape | undefined): Ambient | undefined {
    if (tape && tape.start.version < AMBIENT_VERSION) return undefined;
    // Every module runs again, so rot.js's generator follows from the code, as an edit to its seed should.
    const record = tape?.ambient && { ...tape.ambient, rot: this.from?.file ? tape.ambient.rot : undefined };
    return new Ambient(record, this.store);
  }

  /** The game's own options win, so that an edit to them shows. Someone else's replay brings its own. */
  private adjust(options: GameOptions): GameOptions {
    const start = this.tapes[this.timelines.length]?.start;
    if (!start) return options;
    const { seed, columns, rows } = start;
    return this.from?.file ? { ...options, seed, columns, rows } : { ...options, seed: options.seed ?? seed };
  }

  private follow(game: Game, context: PluginContext): void {
    const index = this.timelines.length;
    const recorded = this.tapes[index];
    const ambient = (index === 0 ? this.ambient : this.ambientFor(recorded))?.follow(context);
    const tape = recorded ?? this.startTape(game, context);
    Object.assign(tape.start, { seed: game.seed, columns: game.width, rows: game.height });
    tape.ambient = ambient?.record;
    if (recorded) this.store.saves.stage(game.id, tape.start.saves);
    this.tapes[index] = tape;
    const deck = new Deck(game, context, tape, ambient, new Observer(game, context, this.code));
    const place = (recorded && index === this.tapes.length - 1 && this.from?.place) || PLAYING;
    this.timelines.push(new Timeline(game, context, deck, ambient, this.owner, place));
  }

  private startTape({ id, seed, width, height }: Game, context: PluginContext): Tape {
    const { preferences } = this.storage;
    const values = recordedPreferences(memoryStore(preferences ? { preferences } : {}), id);
    const start = { version: context.environment.rules, game: id, seed, columns: width, rows: height };
    const tape = new Tape({ ...start, preferences: values, saves: {} }, undefined);
    const keepSaves = async (): Promise<void> => {
      tape.start.saves = await snapshotSaves(id, this.store.saves).catch(() => ({}));
    };
    void context.hold(keepSaves());
    return tape;
  }
}
