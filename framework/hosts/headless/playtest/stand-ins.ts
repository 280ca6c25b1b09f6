import { type Place, placesIn } from './fault.ts';

/** Puts back what was replaced. */
export type Undo = () => void;

/** Replaces a property, or adds it. */
export function replace(holder: object, name: string, value: unknown): Undo {
  const original = Object.getOwnPropertyDescriptor(holder, name);
  Object.defineProperty(holder, name, { value, configurable: true, writable: true });
  return () => {
    if (original) Object.defineProperty(holder, name, original);
    else Reflect.deleteProperty(holder, name);
  };
}

/** As in a browser, its items are its properties too. */
function emptyStorage(): Storage {
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => (Object.hasOwn(items, key) ? items[key] : null),
    setItem: (key: string, value: unknown) => void Reflect.set(storage, key, value),
    removeItem: (key: string) => void Reflect.deleteProperty(items, key),
    key: (index: number) => Object.keys(items)[index] ?? null,
    clear(): void {
      for (const key of Object.keys(items)) delete items[key];
    },
    get length(): number {
      return Object.keys(items).length;
    },
  });
  const storage = new Proxy(items, { set: (_, key, value) => Reflect.set(items, key, String(value)) });
  return storage as unknown as Storage;
}

/** Gives a game a `localStorage` and a `sessionStorage` that are empty, and kept in memory. */
export function standInForWebStorage(): Undo[] {
  return ['localStorage', 'sessionStorage'].map((name) => replace(globalThis, name, emptyStorage()));
}

/** The line that has called a function, if it is one of the game's own. */
export function callerOf(callee: (...values: never[]) => unknown): Place | undefined {
  const trace: { stack?: string } = {};
  const restoreLimit = replace(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(trace, callee);
  restoreLimit();
  return placesIn(trace.stack)[0];
}

/** Tells of each real timer that the game's own code sets. Undoing it clears them, so that none outlives its run. */
export function trackTimers(onUse: (name: string, place: Place) => void): Undo[] {
  return (['setTimeout', 'setInterval'] as const).map((name) => {
    const timers: NodeJS.Timeout[] = [];
    const original = globalThis[name];
    const tracked = (...values: unknown[]): NodeJS.Timeout => {
      const timer: NodeJS.Timeout = Reflect.apply(original, globalThis, values);
      const place = callerOf(tracked);
      if (place) timers.push(timer);
      if (place) onUse(name, place);
      return timer;
    };
    // `promisify(setTimeout)` goes by a property of the function.
    const restore = replace(globalThis, name, Object.setPrototypeOf(tracked, original));
    return () => {
      restore();
      for (const timer of timers) clearTimeout(timer);
    };
  });
}
