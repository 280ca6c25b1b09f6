import { type Game, type LoadResult, Preferences, Random, type SaveResult, Saves } from 'pixterm';
import { FLOORS } from './content/floors.ts';
import { ALL_POINTS } from './rules/geometry.ts';
import type { State } from './rules/state.ts';

const SLOT = 'descent';
const TRIAL_SLOT = 'imported';

// When `State` changes shape, raise the version and add a migration.
const savesOf = (game: Game): Saves<State> =>
  new Saves<State>(game, {
    version: 2,
    classes: { Random },
    migrations: {
      1: ({ luck, ...rest }: { luck: number }) => ({
        ...rest,
        random: Object.assign(new Random(0), { state: luck }),
      }),
    },
  });

export const loadRun = (game: Game): Promise<LoadResult<State>> => savesOf(game).load(SLOT);

export const saveRun = (game: Game, state: State, force = false): Promise<SaveResult> =>
  savesOf(game).save(SLOT, state, { force });

export const deleteRun = (game: Game, force = false): Promise<SaveResult> =>
  savesOf(game).delete(SLOT, { force });

/** Whether the browser will forget the saved descent, as Safari does for a game on itch.io. */
export const isSaveTemporary = (game: Game): boolean => savesOf(game).isTemporary;

export const exportRun = (game: Game): Promise<LoadResult<string>> => savesOf(game).export(SLOT);

/** Reads an exported descent by way of a slot of its own, so that a bad file cannot harm the saved one. */
export async function readRun(game: Game, text: string): Promise<LoadResult<State>> {
  const saves = savesOf(game);
  const imported = await saves.import(TRIAL_SLOT, text, { force: true });
  const run = imported.ok ? await saves.load(TRIAL_SLOT) : imported;
  await saves.delete(TRIAL_SLOT, { force: true });
  if (!run.ok || isDescent(run.data)) return run;
  return { ok: false, problem: 'broken', message: 'That file holds no descent.' };
}

const isDescent = (state: Partial<State> | null): boolean =>
  [state?.hero?.pack, state?.floor?.seen, state?.floor?.monsters, state?.floor?.items].every(Array.isArray) &&
  state?.floor?.tiles?.length === ALL_POINTS.length &&
  state.floor.depth in FLOORS &&
  state.random instanceof Random;

/** Whether the player would rather see glyphs than the tile sheet's pictures. */
export const prefersGlyphs = (game: Game): boolean => Preferences.load().get(`glyphs:${game.id}`) === true;

export function switchGlyphs(game: Game): void {
  Preferences.load().set(`glyphs:${game.id}`, !prefersGlyphs(game));
  Preferences.load().save();
}

export const bestScore = (game: Game): number => Number(Preferences.load().get(`best:${game.id}`)) || 0;

/** Keeps a score if it is the best so far, and says whether it was. */
export function recordScore(game: Game, score: number): boolean {
  if (score <= bestScore(game)) return false;
  Preferences.load().set(`best:${game.id}`, score);
  Preferences.load().save();
  return true;
}
