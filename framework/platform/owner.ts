import type { Store } from './platform.ts';

/**
 * The game on whose behalf code is running. Calls that take no game, such as `Preferences.load()` and
 * `loadAsset()`, find their storage, their folder and the clock to pause through it.
 */
export interface Owner {
  /** The player's own storage by default. */
  store?: Store;
  /** The game's id. Code that runs before its game is made has none. */
  game?: string;
  /** For such code, the id of the last game that it has made. */
  madeGame?: string;
  /** Where relative file names start in Node; the working folder by default. */
  folder?: string;
  /** Pauses game time until a promise settles. Set only while the game is running. */
  hold?(promise: Promise<unknown>): unknown;
  /** The version of the rules that it runs by. */
  rules?: number;
  /** Set for a replay that may share its page with a live game. */
  isGuest?: boolean;
}

/** Node's `AsyncLocalStorage`, which follows code across every `await`. Browsers have nothing like it. */
interface AsyncContext {
  run<Result>(owner: Owner, run: () => Result): Result;
  getStore(): Owner | undefined;
}

let asyncContext: AsyncContext | undefined;
/** Without an async context: those in the middle of a hook or a frame. The one that ran last comes last. */
const busy: Owner[] = [];
let fallback: Owner = {};

/** Lets a platform that can follow async code do so. */
export function followAsyncCode(context: AsyncContext): void {
  asyncContext = context;
}

export function currentOwner(): Owner {
  return asyncContext?.getStore() ?? busy.at(-1) ?? fallback;
}

/** The same, but in Node none for code that no game started. */
export function runningOwner(): Owner | undefined {
  return asyncContext ? asyncContext.getStore() : currentOwner();
}

function release(owner: Owner): boolean {
  return busy.includes(owner) && busy.splice(busy.lastIndexOf(owner), 1).length > 0;
}

/** Runs a function as an owner. */
export function runAs<Result>(owner: Owner, run: () => Result): Result {
  if (asyncContext) return asyncContext.run(owner, run);
  // One that is in the middle of a frame stays last, for the code that this function lets run on.
  const wasBusy = release(owner);
  busy.push(owner);
  try {
    return run();
  } finally {
    if (!wasBusy) release(owner);
  }
}

/** Runs an async function as an owner, until it settles. */
export async function workAs<Result>(owner: Owner, work: () => Promise<Result>): Promise<Result> {
  if (asyncContext) return asyncContext.run(owner, work);
  busy.push(owner);
  try {
    return await work();
  } finally {
    release(owner);
  }
}

/**
 * Gives an owner the code that no game started, such as a DOM listener or the body of a test. A guest never
 * takes that from a live game. The result gives it back.
 */
export function activate(owner: Owner): () => void {
  const previous = fallback;
  if (!owner.isGuest || previous.isGuest || !previous.hold) fallback = owner;
  return () => {
    if (fallback.store === owner.store) fallback = previous;
  };
}

/** Pauses the calling game's time until something has loaded, so that how long that takes cannot change a run. */
export function holdingTime<Value>(loading: Promise<Value>): Promise<Value> {
  currentOwner().hold?.(loading.catch(() => undefined));
  // A promise of its own, so that a failure which the game ignores is still reported as unhandled.
  return loading.then();
}
