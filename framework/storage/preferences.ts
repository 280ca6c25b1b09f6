import { platform } from '#platform';
import type { CLI } from '../ansi/cli.ts';
import { type FontSize, isFontSize } from '../grid/font-size.ts';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import { refuseLoss } from '../platform/json.ts';
import { currentOwner, type Owner } from '../platform/owner.ts';
import { DEFAULT_THEME, getThemeNames } from '../theme/registry.ts';
import { type GamePreferences, preferencesIn } from './game-preferences.ts';

/** The keys of members that the published types leave out. */
export const CHOSEN_FONT_SIZE = Symbol('chosenFontSize');
export const JOIN = Symbol('join');

const byGrid = new WeakMap<CLI, Preferences>();
let instance: Preferences | undefined;

/** The player's small choices in one game, such as the theme or a high score, kept between runs as versioned JSON. */
export class Preferences {
  /** Without an owner, it follows whichever game is calling. */
  private constructor(private readonly owner?: Owner) {}

  /** @internal Gives a new game its preferences, along with what was set for it before it was made. */
  static [JOIN](owner: Owner, cli: CLI): Preferences {
    const preferences = new Preferences(owner);
    byGrid.set(cli, preferences);
    currentOwner().madeGame = owner.game;
    preferences.all.adopt(owner.game as string);
    return preferences;
  }

  /**
   * The preferences of whichever game is calling, read from storage on first use. It never throws. Where a page
   * has several games, code outside their screens passes the game that it means.
   */
  static load(game?: { readonly cli: CLI }): Preferences {
    instance ??= new Preferences();
    void instance.all;
    return byGrid.get(game?.cli as CLI) ?? instance;
  }

  /** The name of the theme that the player chose; `'basic_black'` until then. */
  get themeName(): string {
    const name = this.get('themeName');
    return typeof name === 'string' ? name.trim() : DEFAULT_THEME;
  }

  set themeName(name: string) {
    this.set('themeName', name);
  }

  /** The font size that the player chose, with which the game starts; `'auto'` until then. */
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
    const value = this.all.get(this.game, key);
    return value === undefined ? fallback : value;
  }

  /** Sets a key to any JSON value, or removes it with `undefined`. It lasts once `save` is called. */
  set(key: string, value: unknown): void {
    checkPreference(key, value);
    this.all.set(this.game, key, value);
  }

  /** Stores what was set, and says whether that worked. */
  save(): boolean {
    return this.all.file.save();
  }

  /** Gives a grid the theme that the player chose, if they chose one and this game has it. */
  applyTheme(cli: CLI): void {
    const preferences = byGrid.get(cli) ?? this;
    const { themeName } = preferences;
    if (preferences.get('themeName') !== undefined && getThemeNames().includes(themeName))
      cli.setTheme(themeName);
  }

  /** @internal */
  get [CHOSEN_FONT_SIZE](): FontSize | undefined {
    const written = String(this.get('fontSize')).trim().toLowerCase();
    return [written, Number(written)].find(isFontSize);
  }

  private get all(): GamePreferences {
    return preferencesIn((this.owner ?? currentOwner()).store ?? platform.store);
  }

  private get game(): string | undefined {
    const { game, madeGame } = this.owner ?? currentOwner();
    return game ?? madeGame;
  }
}

/** Throws unless a key and a value can be stored. */
export function checkPreference(key: string, value: unknown): void {
  if (key === 'version')
    throw new PixtermError('The preference "version" holds the version of the format. Choose another key.');
  try {
    JSON.stringify(value, refuseLoss);
  } catch (cause) {
    throw new PixtermError(`The preference ${quote(key)} cannot be stored as JSON: ${messageOf(cause)}`, {
      cause,
    });
  }
}
