import type { Preferences } from './preferences.ts';

/**
 * The player's choices for one game. They are kept apart by game, because games on one site share their
 * preferences, and one without settings could never be unmuted.
 */
export class Choices {
  constructor(
    private readonly preferences: Preferences,
    private readonly game: string,
  ) {}

  /** A choice, or `fallback` when none of that type is stored. */
  get<Value>(name: string, fallback: Value): Value {
    const value = this.preferences.get(`${name}:${this.game}`);
    return typeof value === typeof fallback ? (value as Value) : fallback;
  }

  /** Notes a choice, which lasts once the preferences are saved. */
  set(name: string, value: string | number | boolean): void {
    this.preferences.set(`${name}:${this.game}`, value);
  }
}
