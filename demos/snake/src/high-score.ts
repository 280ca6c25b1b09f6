import { type Game, Preferences } from 'pixterm';

const keyOf = (game: Game): string => `${game.id}.highScore`;

export function highScore(game: Game): number {
  return Preferences.load().get(keyOf(game), 0);
}

/** Saves a score if it is the best so far, and says whether it was. */
export function recordScore(game: Game, score: number): boolean {
  if (score <= highScore(game)) return false;
  Preferences.load().set(keyOf(game), score);
  Preferences.load().save();
  return true;
}
