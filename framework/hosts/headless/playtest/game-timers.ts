import { AsyncResource } from 'node:async_hooks';
import type { PluginContext } from '../../../game/plugin.ts';
import { callerOf, replace, type Undo } from './stand-ins.ts';

/** As in a browser, where timers that set one another are at least this far apart. */
const LEAST_DELAY_MS = 4;

interface Pending {
  name: string;
  due: number;
  interval: number | undefined;
  callback(): unknown;
}

let installed: GameTimers | undefined;

/** Fires the game's next timer early, if they follow game time. Before a game has started there is none of that. */
export function fireNextTimer(): void {
  installed?.take(Number.POSITIVE_INFINITY)?.callback();
}

/**
 * Has the game's own `setTimeout` and `setInterval` follow game time. Frames run far faster than real time,
 * so a real timer would fire in another frame in each run, or never.
 */
export class GameTimers {
  /** In milliseconds. */
  now = 0;
  private readonly pending = new Map<unknown, Pending>();

  /** Replaces the globals. Those that Node, Vite and packages set stay real. */
  install(): Undo[] {
    const setters = (['setTimeout', 'setInterval'] as const).map((name) => {
      const original = globalThis[name];
      const set = (callback: unknown, delay?: unknown, ...values: unknown[]): unknown =>
        typeof callback === 'function' && callerOf(set)
          ? this.add(name, () => callback(...values), Math.max(LEAST_DELAY_MS, Number(delay) || 0))
          : Reflect.apply(original, globalThis, [callback, delay, ...values]);
      // `promisify(setTimeout)` goes by a property of the function.
      return replace(globalThis, name, Object.setPrototypeOf(set, original));
    });
    const clearers = (['clearTimeout', 'clearInterval'] as const).map((name) => {
      const original = globalThis[name];
      return replace(globalThis, name, (id: number) => void (this.pending.delete(id) || original(id)));
    });
    const forget = (): void => {
      installed = undefined;
    };
    installed = this;
    return [...setters, ...clearers, forget];
  }

  /** Fires what is due at the start of each of a game's frames. */
  follow(context: PluginContext): void {
    const onStep = (_: unknown, dt: number): void => {
      const end = this.now + dt * 1000;
      for (let timer = this.take(end); timer; timer = this.take(end))
        context.call(timer.name, timer.callback);
      this.now = end;
    };
    // After the other plugins, one of which gives the frame its random numbers.
    queueMicrotask(() => context.listen({ onStep }));
  }

  /** Takes the first timer that is due by a time, and moves the clock to it. */
  take(time: number): Pending | undefined {
    let first: [id: unknown, timer: Pending] | undefined;
    for (const entry of this.pending) if (!first || entry[1].due < first[1].due) first = entry;
    if (!first || first[1].due > time) return undefined;
    const [id, timer] = first;
    this.now = timer.due;
    if (timer.interval === undefined) this.pending.delete(id);
    else timer.due += timer.interval;
    return timer;
  }

  private add(name: string, callback: () => unknown, delay: number): object {
    const interval = name === 'setInterval' ? delay : undefined;
    // A game that is written for Node may call these.
    const id: object = { ref: () => id, unref: () => id };
    this.pending.set(id, { name, due: this.now + delay, interval, callback: AsyncResource.bind(callback) });
    return id;
  }
}
