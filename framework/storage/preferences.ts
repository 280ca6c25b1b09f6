import { platform } from '#platform';
import type { CLI } from '../ansi/cli.ts';
import { type FontSize, isFontSize } from '../grid/font-size.ts';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import { isRecord, parseJson, refuseLoss } from '../platform/json.ts';
import { currentOwner } from '../platform/owner.ts';
import type { Store } from '../platform/platform.ts';
import { DEFAULT_THEME, getThemeNames } from '../theme/registry.ts';

const NAME = 'preferences';
const VERSION = 1;

/** The keys of members that the published types leave out. */
export const CHOSEN_FONT_SIZE = Symbol('chosenFontSize');
export const VALUES = Symbol('values');
const IN_STORE = Symbol('inStore');

interface State {
  readonly values: Map<string, unknown>;
  /** What `save` writes. Other keys stay as stored, since another tab or game may have changed them. */
  readonly changed: Set<string>;
}

// By store, so that an instance which a module got before a test or a replay began follows it too.
const states = new WeakMap<Store, State>();
let instance: Preferences | undefined;

/** The player's small choices, such as the theme or a high score, kept between runs as versioned JSON. */
export class Preferences {
  /** Without a store, it uses that of whichever game is calling. */
  private constructor(private readonly ownStore?: Store) {}

  /** @internal */
  static [IN_STORE](store: Store): Preferences {
    return new Preferences(store);
  }

  /** The one instance, read from storage on first use. It never throws. */
  static load(): Preferences {
    instance ??= new Preferences();
    instance.state();
    return instance;
  }

  /** The name of the theme that the player chose; `'basic_black'` until then. */
  get themeName(): string {
    const name = this.get('themeName');
    return typeof name === 'string' ? name.trim() : DEFAULT_THEME;
  }

  set themeName(name: string) {
    this.set('themeName', name);
  }

  /** The font size that the player chose, with which a new `Game` starts; `'auto'` until then. */
  get fontSize(): FontSize {
    return this[CHOSEN_FONT_SIZE] ?? 'auto';
  }

  set fontSize(size: FontSize) {
    this.set('fontSize', size);
  }

  /** The value under a key, or `fallback` when there is none. */
  get(key: string): unknown;
  get<Value>(key: string, fallback: Value): Value;
  get(key: string, fallback?: unknown): unknown {
    return this[VALUES].has(key) ? this[VALUES].get(key) : fallback;
  }

  /** Sets a key to any JSON value, or removes it with `undefined`. It lasts once `save` is called. */
  set(key: string, value: unknown): void {
    if (key === 'version')
      throw new PixtermError('The preference "version" holds the version of the format. Choose another key.');
    try {
      JSON.stringify(value, refuseLoss);
    } catch (cause) {
      throw new PixtermError(`The preference ${quote(key)} cannot be stored as JSON: ${messageOf(cause)}`, {
        cause,
      });
    }
    if (value === undefined) this[VALUES].delete(key);
    else this[VALUES].set(key, value);
    this.state().changed.add(key);
  }

  /** Stores what was set, and says whether that worked. */
  save(): boolean {
    try {
      const stored = this.read();
      // A later version's keys may mean something else, so its file is left alone.
      if (Number(stored.get('version')) > VERSION) return false;
      for (const key of this.state().changed) stored.set(key, this[VALUES].get(key));
      this.store.write(
        NAME,
        `${JSON.stringify({ version: VERSION, ...Object.fromEntries(stored) }, null, 2)}\n`,
      );
      this.state().changed.clear();
      return true;
    } catch {
      return false;
    }
  }

  /** Gives a grid the theme that the player chose, if they chose one and this game has it. */
  applyTheme(cli: CLI): void {
    if (this[VALUES].has('themeName') && getThemeNames().includes(this.themeName))
      cli.setTheme(this.themeName);
  }

  /** @internal */
  get [CHOSEN_FONT_SIZE](): FontSize | undefined {
    const written = String(this.get('fontSize')).trim().toLowerCase();
    return [written, Number(written)].find(isFontSize);
  }

  /** @internal Every key and value, saved or not. */
  get [VALUES](): Map<string, unknown> {
    return this.state().values;
  }

  private get store(): Store {
    return this.ownStore ?? currentOwner().store ?? platform.store;
  }

  private state(): State {
    const { store } = this;
    let state = states.get(store);
    if (!state) {
      try {
        state = { values: this.read(), changed: new Set() };
      } catch {
        // Blocked storage must not keep the game from starting; `save` reports it.
        state = { values: new Map(), changed: new Set() };
      }
      states.set(store, state);
    }
    return state;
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

/** The preferences in one store, whichever game is calling. */
export const preferencesIn = (store: Store): Preferences => Preferences[IN_STORE](store);
