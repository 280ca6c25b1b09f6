import { type Game, type LoadResult, Preferences, type SaveResult, Saves } from 'pixterm';
import type { State } from './rules/state.ts';

const SLOT = 'descent';

// When `State` changes shape, raise the version and add a migration.
const savesOf = (game: Game): Saves<State> => new Saves<State>(game, { version: 1 });

export const loadRun = (game: Game): Promise<LoadResult<State>> => savesOf(game).load(SLOT);

export const saveRun = (game: Game, state: State): Promise<SaveResult> => savesOf(game).save(SLOT, state);

export const deleteRun = (game: Game, force = false): Promise<SaveResult> =>
  savesOf(game).delete(SLOT, { force });

export const bestScore = (game: Game): number => Number(Preferences.load().get(`best:${game.id}`)) || 0;

/** Keeps a score if it is the best so far, and says whether it was. */
export function recordScore(game: Game, score: number): boolean {
  if (score <= bestScore(game)) return false;
  Preferences.load().set(`best:${game.id}`, score);
  Preferences.load().save();
  return true;
}
