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
  /** While a timer fires this is when it was due, so that chains of timers, sleeps and tweens do not drift. */
  now = 0;
  private frameEnd = 0;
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

  /** Calls back in the next frame, even from a timer that is firing in this one. */
  nextFrame(callback: () => unknown): void {
    this.add(Math.max(0, this.frameEnd - this.now) + SHORTEST_INTERVAL, false, callback);
  }

  /** Moves the clock on, and gives what falls due in order. Stopping early drops the rest of the time. */
  *advance(dt: number): Generator<() => unknown> {
    const end = this.now + dt;
    this.frameEnd = end;
    try {
      for (let entry = this.firstDue(end); entry; entry = this.firstDue(end)) {
        this.now = entry.due;
        if (entry.interval > 0) entry.due += entry.interval;
        else this.entries.delete(entry);
        yield entry.callback;
      }
      this.now = end;
    } finally {
      this.frameEnd = this.now;
    }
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
