import { Preferences } from '../storage/preferences.ts';

/**
 * One of the player's choices for a game, or `fallback` when none of that type is stored. They are kept apart
 * by game, because games on one site share their preferences, and one without settings could never be unmuted.
 */
export function choiceOf<Value>(game: string, name: string, fallback: Value): Value {
  const value = Preferences.load().get(`${name}:${game}`);
  return typeof value === typeof fallback ? (value as Value) : fallback;
}

/** Notes a choice, which lasts once the preferences are saved. */
export function choose(game: string, name: string, value: string | number | boolean): void {
  Preferences.load().set(`${name}:${game}`, value);
}
