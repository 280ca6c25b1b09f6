import { saveStore } from '#platform';
import type { SaveStore, Store } from '../platform/platform.ts';

/** The player's saves, unless the store brings its own, as that of a test or a replay does. */
export function savesIn(store: Store): SaveStore {
  return store.saves ?? saveStore;
}

/** The text of each of a game's saves, by slot, as `memorySaveStore` takes them. */
export async function snapshotSaves(game: string, store: SaveStore): Promise<Record<string, string>> {
  const entries: [string, string][] = [];
  for (const slot of await store.slots(game)) {
    const text = await store.read(game, slot);
    if (text !== undefined) entries.push([slot, text]);
  }
  return Object.fromEntries(entries);
}
