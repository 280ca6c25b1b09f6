import type { Game } from '../game/game.ts';
import { contextOf, onFirstUse } from '../game/plugin.ts';
import { Screen } from '../game/screen.ts';
import { Surface } from '../grid/surface.ts';
import { decodeText } from '../platform/decode-text.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import { ClassTable, isClass, type SavedClasses } from '../storage/graph/class-table.ts';
import { SAVE_LIMITS } from '../storage/graph/graph.ts';
import { isTemporary } from '../storage/recorded-preferences.ts';
import {
  decodeSave,
  encodeSave,
  isVersion,
  type LoadResult,
  type SaveFailure,
  type SaveResult,
  type SaveSchema,
  type SavesOptions,
  saveFailure,
  tooLarge,
} from '../storage/save-format.ts';
import { SaveSlots, storageFailure } from '../storage/save-slots.ts';
import { savesIn } from '../storage/save-store.ts';
import { real } from './replay/globals.ts';

/** How a slot is written or deleted. */
export interface OverwriteOptions {
  /** Goes ahead although the slot is broken, newer, or changed by another tab. Ask the player first. */
  force?: boolean;
}

// Shared by all of a game's `Saves`, so that each screen may make its own.
const slotsOf = /* @__PURE__ */ onFirstUse((game, context) => {
  const slots = new SaveSlots(savesIn(context.environment.store), game.id);
  void context.hold(slots.inTurn(() => slots.survey()));
  return slots;
});

function tableOf(classes: SavedClasses, game: Game): ClassTable {
  const views = new Map<object, string>([
    [Screen.prototype, 'a Screen'],
    [Surface.prototype, 'a Layer or another grid'],
  ]);
  return new ClassTable(classes, { game, views });
}

/** Keys that were chosen to collide make a `Map` take hours to fill, and only the time can tell. */
function deadline(): () => void {
  const end = real.uptime() + SAVE_LIMITS.importSeconds * 1000;
  return () => {
    if (real.uptime() > end) throw new Error(`it exceeds the limit of ${SAVE_LIMITS.importSeconds} seconds`);
  };
}

function checkSlot(slot: string): void {
  if (typeof slot !== 'string') throw new PixtermError(`A slot's name must be text, not ${quote(slot)}.`);
}

async function readText(slot: string, reading: Promise<string | undefined>): Promise<LoadResult<string>> {
  try {
    const data = await reading;
    return data === undefined ? saveFailure('missing', slot, 'does not exist') : { ok: true, data };
  } catch (error) {
    return storageFailure(slot, error);
  }
}

/**
 * A game's named save slots, each holding JSON data or, with `classes`, the game's own objects. Game time pauses while one is read or written.
 * Trouble with the storage never throws: it is in the result, and what was stored stays as it was.
 */
export class Saves<Data = unknown> {
  /** Asks for the classes at each use, since some may be defined after the `Saves` is made. */
  private readonly schema: () => SaveSchema;
  private readonly slots: SaveSlots;

  constructor(
    private readonly game: Game,
    { version = 1, migrations = {}, classes }: SavesOptions = {},
  ) {
    if (!isVersion(version))
      throw new PixtermError(`The version of saves must be a whole number from 1, not ${quote(version)}.`);
    this.slots = slotsOf(game);
    const isLate = typeof classes === 'function' && !isClass(classes);
    this.schema = () => ({
      game: game.id,
      version,
      migrations,
      classes:
        classes === undefined ? undefined : tableOf(isLate ? classes() : (classes as SavedClasses), game),
    });
    if (!isLate) this.schema();
  }

  /**
   * Whether saves are known not to outlast this visit, as in another site's frame in Safari, or where storage is
   * blocked. A replay remembers it.
   */
  get isTemporary(): boolean {
    return isTemporary(contextOf(this.game).environment.store);
  }

  /** Stores the data as it is at this moment. What it cannot hold, such as a `Map` without `classes`, is an error. */
  async save(slot: string, data: Data, options?: OverwriteOptions): Promise<SaveResult> {
    const text = encodeSave(this.schema(), slot, data);
    return typeof text === 'string' ? this.write(slot, text, options) : this.run(async () => text);
  }

  /** A slot's data, brought up to the current version. What is stored is not changed. */
  async load(slot: string): Promise<LoadResult<Data>> {
    checkSlot(slot);
    return this.run(() => this.decode(slot, this.slots.take(slot)));
  }

  /** The slots in use, in order of name, each with what would keep it from loading, if anything. */
  list(): Promise<{ slot: string; failure?: SaveFailure }[]> {
    return this.run(async () => {
      const found = [];
      for (const slot of await this.slots.names()) {
        const result = await this.decode(slot, this.slots.peek(slot));
        found.push(result.ok ? { slot } : { slot, failure: result });
      }
      return found;
    });
  }

  /** Empties a slot, even a broken or a newer one. */
  async delete(slot: string, options?: OverwriteOptions): Promise<SaveResult> {
    return this.write(slot, undefined, options);
  }

  /** A slot's text for the player to keep, exactly as it is stored, even when broken or newer. */
  async export(slot: string): Promise<LoadResult<string>> {
    checkSlot(slot);
    return this.run(() => readText(slot, this.slots.peek(slot)));
  }

  /** Puts exported text, or a file's bytes, into a slot, once it has proved to be a save that this game can load. */
  async import(slot: string, exported: string | Uint8Array, options?: OverwriteOptions): Promise<SaveResult> {
    const result =
      exported?.length > LIMITS.fileBytes
        ? tooLarge(slot)
        : decodeSave(this.schema(), slot, exported, deadline());
    return result.ok ? this.write(slot, decodeText(exported), options) : this.run(async () => result);
  }

  private async decode(slot: string, reading: Promise<string | undefined>): Promise<LoadResult<Data>> {
    const text = await readText(slot, reading);
    return (text.ok ? decodeSave(this.schema(), slot, text.data) : text) as LoadResult<Data>;
  }

  private write(slot: string, text: string | undefined, options?: OverwriteOptions): Promise<SaveResult> {
    checkSlot(slot);
    return this.run(() => this.slots.write(this.schema(), slot, text, options?.force));
  }

  private run<Result>(job: () => Promise<Result>): Promise<Result> {
    return contextOf(this.game).hold(this.slots.inTurn(job));
  }
}
