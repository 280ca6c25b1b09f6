import { PixtermError, quote } from '../platform/errors.ts';

/** A running timer. */
export interface Timer {
  /** Stops it. */
  cancel(): void;
}

interface Entry {
  due: number;
  /** 0 for a timer that fires once. */
  interval: number;
  callback: () => unknown;
}

// Sixty frames of 1/60 s sum to a hair under a second.
const ROUNDING = 1e-9;
// Bounds the firings in one frame.
const SHORTEST_INTERVAL = 0.001;

/** One screen's timers, on a clock that runs only while it is on top. */
export class Timers {
  private now = 0;
  private readonly entries = new Set<Entry>();

  add(seconds: number, repeats: boolean, callback: () => unknown): Timer {
    if (typeof seconds !== 'number' || !(seconds >= 0) || typeof callback !== 'function') {
      throw new PixtermError(
        `A timer takes its seconds, 0 or more, and then a function; it got ${quote(seconds)} first.`,
      );
    }
    const delay = Math.max(seconds, SHORTEST_INTERVAL);
    const entry = { due: this.now + delay, interval: repeats ? delay : 0, callback };
    this.entries.add(entry);
    return { cancel: () => void this.entries.delete(entry) };
  }

  /** Moves the clock on, firing what falls due in order, for as long as `fire` returns true. */
  advance(dt: number, fire: (callback: () => unknown) => boolean): void {
    const end = this.now + dt;
    for (let entry = this.firstDue(end); entry; entry = this.firstDue(end)) {
      // A timer started by this callback counts from when the callback was due, so chains do not drift.
      this.now = entry.due;
      if (entry.interval > 0) entry.due += entry.interval;
      else this.entries.delete(entry);
      if (!fire(entry.callback)) return;
    }
    this.now = end;
  }

  clear(): void {
    this.entries.clear();
  }

  private firstDue(end: number): Entry | undefined {
    let first: Entry | undefined;
    for (const entry of this.entries) {
      if (entry.due <= end + ROUNDING && (!first || entry.due < first.due - ROUNDING)) first = entry;
    }
    return first;
  }
}
