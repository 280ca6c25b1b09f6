import { saveStore } from '#platform';
import type { SaveStore } from '../platform/platform.ts';
import { currentStore } from './store.ts';

/** The player's saves, unless the store in use brings its own, as that of a test or a replay does. */
export function currentSaveStore(): SaveStore {
  return currentStore().saves ?? saveStore;
}

/** The text of each of a game's saves, by slot, as `memorySaveStore` takes them. */
export async function snapshotSaves(
  game: string,
  store = currentSaveStore(),
): Promise<Record<string, string>> {
  const entries: [string, string][] = [];
  for (const slot of await store.slots(game)) {
    const text = await store.read(game, slot);
    if (text !== undefined) entries.push([slot, text]);
  }
  return Object.fromEntries(entries);
}
