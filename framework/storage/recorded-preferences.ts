import { isStorageTemporary } from '#platform';
import type { Store } from '../platform/platform.ts';
import { ANYWHERE, preferencesIn } from './game-preferences.ts';

/** The entry by which the store of a replay or a test stands for storage that does not last. */
export const TEMPORARY = 'storage is temporary';

/** Whether what a store holds is known not to outlast the visit. */
export function isTemporary(store: Store): boolean {
  return store.saves ? preferencesIn(store).file.get(TEMPORARY) === true : isStorageTemporary();
}

/** A copy of the preferences for a game's recording, without the player's addresses and folders. */
export function recordedPreferences(store: Store, game: string): Record<string, unknown> {
  const entries = [...preferencesIn(store).file.values].filter(([name]) => !name.startsWith(ANYWHERE));
  if (entries.some(([name]) => name.includes(`@${game}`))) entries.push([ANYWHERE, game]);
  if (isTemporary(store)) entries.push([TEMPORARY, true]);
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
}
