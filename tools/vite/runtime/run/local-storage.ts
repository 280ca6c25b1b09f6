/** The game's own entries. pixterm's are staged as preferences. */
export function snapshotLocalStorage(): Record<string, string> {
  try {
    // Node has none, or one that warns when it is touched.
    if (typeof document === 'undefined') return {};
    return Object.fromEntries(Object.entries(localStorage).filter(([key]) => !key.startsWith('pixterm:')));
  } catch {
    return {};
  }
}

function memoryStorage(texts: Map<string, string>): Storage {
  return {
    get length(): number {
      return texts.size;
    },
    key: (index) => [...texts.keys()][index] ?? null,
    getItem: (key) => texts.get(String(key)) ?? null,
    setItem: (key, value) => void texts.set(String(key), String(value)),
    removeItem: (key) => void texts.delete(String(key)),
    clear: () => texts.clear(),
  };
}

/** Something that acts as the storage which `current` gives, `storage.score = 1` included. */
function following(current: () => Storage): Storage {
  const keys = (): string[] =>
    Array.from({ length: current().length }, (_, at) => current().key(at) as string);
  const textOf = (key: string | symbol): string | undefined => current().getItem(String(key)) ?? undefined;
  return new Proxy(Object.create(Storage.prototype), {
    get(target, key): unknown {
      if (!(key in target)) return textOf(key);
      const member = Reflect.get(current(), key);
      return typeof member === 'function' ? member.bind(current()) : member;
    },
    set(_, key, value): boolean {
      current().setItem(String(key), value);
      return true;
    },
    deleteProperty(_, key): boolean {
      current().removeItem(String(key));
      return true;
    },
    has: (target, key) => key in target || textOf(key) !== undefined,
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) =>
      textOf(key) === undefined
        ? undefined
        : { value: textOf(key), writable: true, enumerable: true, configurable: true },
  });
}

/** Gives the page a `localStorage` in memory. The result stores what was written, and puts the real one back. */
export function stageLocalStorage(start: Record<string, string>): () => void {
  const property = typeof document !== 'undefined' && Object.getOwnPropertyDescriptor(window, 'localStorage');
  if (!property) return () => {};
  const texts = new Map(Object.entries(start));
  let storage = memoryStorage(texts);
  // A game may keep the stand-in, so it goes on working afterwards.
  Object.defineProperty(window, 'localStorage', { value: following(() => storage), configurable: true });
  return () => {
    Object.defineProperty(window, 'localStorage', property);
    storage = localStorage;
    for (const [key, text] of texts) if (text !== start[key]) storage.setItem(key, text);
  };
}
