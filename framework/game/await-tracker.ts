/** Whether anything has awaited a promise, or chained onto it. */
export interface Interest {
  isAwaited: boolean;
}

type Method = (...values: unknown[]) => unknown;

const isAsync = (value: unknown): value is Method => Object(value)[Symbol.toStringTag] === 'AsyncFunction';

/**
 * Tells the waits that a loading `onEntry` depends on from those that it only started. In
 * `void this.blink(); await fetch(url)`, the sleep in `blink` must not let game time run; in `await this.blink()`
 * it must. JavaScript cannot say what a function is waiting for, so this watches the promises that the screen's
 * own async methods return. A wait inside any other function counts as awaited.
 */
export class AwaitTracker {
  /** One for each of the screen's async methods that is running, the outermost first. */
  calls: readonly Interest[] = [];
  private readonly standIns = new Map<string, Method>();

  constructor(
    private readonly screen: object,
    private readonly onAwait: () => void,
  ) {
    if (!isAsync(Reflect.get(screen, 'onEntry'))) return;
    for (let type = Object.getPrototypeOf(screen); type; type = Object.getPrototypeOf(type)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
        if (isAsync(value) && name !== 'onEntry' && !Object.hasOwn(screen, name)) this.standIn(name);
    }
  }

  /** Watches a promise. `await`, `then` and `Promise.all` all begin by reading its `constructor`. */
  watch(promise: Promise<unknown>, interest: Interest = { isAwaited: false }): Interest {
    let isCatching = false;
    const get = (): PromiseConstructor => {
      if (isCatching) return Promise;
      interest.isAwaited = true;
      this.onAwait();
      return Promise;
    };
    // Catching errors is not waiting, unless the result is awaited in turn.
    const value = (onError: () => unknown): Promise<unknown> => {
      isCatching = true;
      const caught = promise.then(undefined, onError);
      isCatching = false;
      this.watch(caught, interest);
      return caught;
    };
    Object.defineProperties(promise, {
      constructor: { get, configurable: true },
      catch: { value, configurable: true },
    });
    return interest;
  }

  /** Gives the screen its own methods back. */
  stop(): void {
    for (const [name, standIn] of this.standIns)
      if (Reflect.get(this.screen, name) === standIn) Reflect.deleteProperty(this.screen, name);
    this.standIns.clear();
  }

  private standIn(name: string): void {
    const tracker = this;
    const { screen } = this;
    function value(this: unknown, ...values: unknown[]): unknown {
      const { calls } = tracker;
      const interest = { isAwaited: false };
      tracker.calls = [...calls, interest];
      try {
        const result: unknown = Reflect.get(Object.getPrototypeOf(screen), name).apply(this, values);
        if (result instanceof Promise && tracker.standIns.has(name)) tracker.watch(result, interest);
        else interest.isAwaited = true;
        return result;
      } finally {
        tracker.calls = calls;
      }
    }
    this.standIns.set(name, value);
    Object.defineProperty(screen, name, { value, writable: true, configurable: true });
  }
}
