import type { Store } from '../platform/platform.ts';
import { memorySaveStore } from './memory-saves.ts';

/** A store that lasts only as long as it is referred to. */
export function memoryStore(entries: Record<string, string> = {}, saves = memorySaveStore()): Store {
  const texts = new Map(Object.entries(entries));
  return {
    read: (name) => texts.get(name),
    write: (name, text) => void texts.set(name, text),
    setAside: (name) => void texts.delete(name),
    saves,
    files: null,
  };
}
