import type { Store } from '../platform/platform.ts';
import { PreferenceFile } from './preference-file.ts';

/** The entry of a recording that names its game. It outranks the places of whoever plays it back. */
export const ANYWHERE = 'game at ';

/**
 * Keeps games apart in the file that they share. A game writes `KEY@ID`, and until it has, it reads the plain `KEY`
 * that an earlier pixterm wrote for all games.
 *
 * Code that runs before `new Game` has no id yet. It gets the game that last wrote at this place, and if
 * another is then made, what it set moves to that one.
 */
export class GamePreferences {
  readonly file: PreferenceFile;
  private guess: string | undefined;
  /** Set once code without an id has used a key: what it set, and the entries that this replaced. */
  private early: { values: Map<string, unknown>; replaced: Map<string, unknown> } | undefined;

  constructor(store: Store) {
    this.file = new PreferenceFile(store);
    this.guess = [ANYWHERE, ...this.file.places].map((place) => this.file.get(place) as string).find(Boolean);
  }

  get(game: string | undefined, key: string): unknown {
    const { values } = this.file;
    const name = this.entryOf(game, key);
    if (values.has(name)) return values.get(name);
    return values.has(`${name} removed`) ? undefined : values.get(key);
  }

  set(game: string | undefined, key: string, value: unknown): void {
    const { file } = this;
    const name = this.entryOf(game, key);
    const early = game === undefined ? this.early : undefined;
    const write = (entry: string, content: unknown): void => {
      if (!early?.replaced.has(entry)) early?.replaced.set(entry, file.get(entry));
      file.set(entry, content);
    };
    early?.values.set(key, value);
    write(name, value);
    if (name === key) return;
    if (value === undefined && file.values.has(key)) write(`${name} removed`, true);
    this.notePlace(game ?? this.guess);
  }

  /** Hears that a game has been made. */
  adopt(game: string): void {
    const { early, guess, file } = this;
    this.guess = game;
    this.early = undefined;
    if (!early || guess === game) return;
    const wasSaved = [...early.replaced.keys()].some((entry) => !file.changed.has(entry));
    for (const [entry, content] of early.replaced) file.set(entry, content);
    for (const [key, value] of early.values) this.set(game, key, value);
    if (!wasSaved && guess === undefined) return;
    this.notePlace(game);
    file.save();
  }

  private notePlace(game: string | undefined): void {
    for (const place of this.file.places) this.file.set(place, game);
  }

  private entryOf(given: string | undefined, key: string): string {
    if (given === undefined) this.early ??= { values: new Map(), replaced: new Map() };
    const game = given ?? this.guess;
    // A key that names its game is apart already, and stays where older builds of that game look for it.
    const isPlain = game === undefined || `${key}`.startsWith(`${game}.`) || `${key}`.endsWith(`:${game}`);
    return isPlain ? key : `${key}@${game}`;
  }
}

// By store, so that a `Preferences` which a module got before a test or a replay began follows it too.
const byStore = new WeakMap<Store, GamePreferences>();

/** The preferences of all the games in a store, read on first use. */
export function preferencesIn(store: Store): GamePreferences {
  if (!byStore.has(store)) byStore.set(store, new GamePreferences(store));
  return byStore.get(store) as GamePreferences;
}
