import { platform } from '#platform';
import type { Store } from '../platform/platform.ts';
import { memorySaveStore } from './memory-saves.ts';

let replacement: Store | undefined;

/** The store in use: the player's, unless a test or a replay has put another in its place. */
export function currentStore(): Store {
  return replacement ?? platform.store;
}

/** Puts a store in the place of the player's; `undefined` brings the player's back. */
export function useStore(store: Store | undefined): void {
  replacement = store;
}

/** A store that lasts only as long as it is referred to. */
export function memoryStore(entries: Record<string, string> = {}, saves = memorySaveStore()): Store {
  const texts = new Map(Object.entries(entries));
  return {
    read: (name) => texts.get(name),
    write: (name, text) => void texts.set(name, text),
    setAside: (name) => void texts.delete(name),
    saves,
  };
}
