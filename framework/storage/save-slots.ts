import { messageOf } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import type { SaveStore } from '../platform/platform.ts';
import {
  decodeSave,
  type SaveFailure,
  type SaveResult,
  type SaveSchema,
  saveFailure,
  tooLarge,
} from './save-format.ts';

/** Stands for a text that may be megabytes long. */
function fingerprint(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  let low = 0;
  let high = 0;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x5bd1e995);
  }
  return `${text.length} ${low} ${high}`;
}

/** What a storage's exception means to a game. */
export function storageFailure(slot: string, error: unknown): SaveFailure {
  const { name, code } = Object(error) as { name?: string; code?: unknown };
  return name === 'QuotaExceededError' || code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG'
    ? saveFailure('full', slot, 'does not fit: the storage is full')
    : saveFailure('unavailable', slot, `cannot be reached: ${messageOf(error).replace(/\.$/, '')}`);
}

/** One running game's dealings with its slots: in order, and never over what another has written meanwhile. */
export class SaveSlots {
  /** Each slot as this game last knew it: as it was at first, or when last loaded or written. */
  private readonly known = new Map<string, string | undefined>();
  /** For each slot, what this game last wrote with classes. That is readable, and large worlds are slow to check. */
  private readonly written = new Map<string, string>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: SaveStore,
    private readonly game: string,
  ) {}

  /** Runs a job after all that were asked for before it. */
  inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Notes what is stored now, as the state that this game may write over. */
  async survey(): Promise<void> {
    for (const slot of await this.names()) await this.take(slot).catch(() => undefined);
  }

  /** The slots in use, in order. Storage that cannot be reached has none. */
  async names(): Promise<string[]> {
    return (await this.store.slots(this.game).catch(() => [])).sort();
  }

  /** A slot's text, without the game having taken it in. */
  peek(slot: string): Promise<string | undefined> {
    return this.store.read(this.game, slot);
  }

  /** A slot's text, which the game may then write over. */
  async take(slot: string): Promise<string | undefined> {
    const text = await this.peek(slot);
    this.known.set(slot, fingerprint(text));
    return text;
  }

  /** Writes a slot, or deletes it when there is no text. */
  async write(
    schema: SaveSchema,
    slot: string,
    text: string | undefined,
    force = false,
  ): Promise<SaveResult> {
    if (text !== undefined && new TextEncoder().encode(text).length > LIMITS.fileBytes) return tooLarge(slot);
    const stamp = (print: string | undefined): string => `${schema.version} ${print}`;
    try {
      for (;;) {
        const stored = await this.peek(slot);
        if (stored !== undefined && stored !== text && !force) {
          const print = fingerprint(stored);
          const isOwn = schema.classes && this.written.get(slot) === stamp(print);
          const readable = text === undefined || isOwn ? undefined : decodeSave(schema, slot, stored);
          if (readable?.ok === false) return readable;
          if (print !== this.known.get(slot))
            return saveFailure('conflict', slot, 'was changed by another tab or window of the game');
        }
        if (await this.store.replace(this.game, slot, stored, text)) break;
      }
    } catch (error) {
      return storageFailure(slot, error);
    }
    const print = fingerprint(text);
    this.known.set(slot, print);
    if (schema.classes) this.written.set(slot, stamp(print));
    return { ok: true };
  }
}
