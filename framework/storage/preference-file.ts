import { platform } from '#platform';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import { isRecord, parseJson } from '../platform/json.ts';
import type { Store } from '../platform/platform.ts';

const NAME = 'preferences';
const VERSION = 1;

/** The one JSON object that holds the preferences of every game on a site or a computer. */
export class PreferenceFile {
  /** Every entry, saved or not. */
  readonly values = new Map<string, unknown>();
  /** What `save` writes. Other entries stay as stored, since another tab or game may have changed them. */
  readonly changed = new Set<string>();
  /** The entries that say which game was last played where this one is, the most exact first. */
  readonly places: string[] = [];

  constructor(private readonly store: Store) {
    try {
      this.values = this.read();
      this.places = (store.places?.() ?? ['']).map((place) => `game at ${place}`);
    } catch {
      // Blocked storage must not keep the game from starting; `save` reports it.
    }
  }

  get(name: string): unknown {
    return this.values.get(name);
  }

  /** `undefined` removes the entry. */
  set(name: string, value: unknown): void {
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
    this.changed.add(name);
  }

  /** Stores what was set, and says whether that worked. */
  save(): boolean {
    try {
      const stored = this.read();
      // A later version's keys may mean something else, so its file is left alone.
      if (Number(stored.get('version')) > VERSION) return false;
      for (const name of this.changed) stored.set(name, this.get(name));
      this.store.write(
        NAME,
        `${JSON.stringify({ version: VERSION, ...Object.fromEntries(stored) }, null, 2)}\n`,
      );
      this.changed.clear();
      return true;
    } catch {
      return false;
    }
  }

  private read(): Map<string, unknown> {
    try {
      const text = this.store.read(NAME);
      if (!text?.trim()) return new Map();
      const json = parseJson(text, NAME);
      if (!isRecord(json))
        throw new PixtermError(`expected an object but found ${quote(json)}`, { file: NAME });
      return new Map(Object.entries(json));
    } catch (error) {
      if (!(error instanceof PixtermError)) throw error;
      this.store.setAside(NAME);
      platform.warn(
        `${messageOf(error)}. It was set aside as "${NAME}.broken-…", and the defaults are in use.`,
      );
      return new Map();
    }
  }
}
