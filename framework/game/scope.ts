import type { GameEvent } from '../input/events.ts';
import { Timers } from './timers.ts';

/** Something that lives in a screen and is run with it, as a `TextConsole` or a tween is. */
export interface ScreenPart {
  /** Gets each event before the screen, and keeps it from the screen by returning true. */
  handleEvent?(event: GameEvent): unknown;
  /** Runs before the screen's own. */
  update?(dt: number): void;
  /** Runs after the screen's own. */
  render?(): void;
  onExit?(): void;
}

/** What scopes tell the manager of their stack. */
export interface ScopeListener {
  /** A screen may have stopped loading. */
  wake(): void;
  /** A promise was resolved, and what awaits it must run before the next event or frame. */
  resumed(): void;
}

/** What belongs to one screen without being a field of it. */
export class Scope {
  readonly timers = new Timers();
  readonly parts = new Set<ScreenPart>();
  /** Rises with each exit, which tells what an earlier visit left behind from what is current. */
  visit = 0;
  /** Whether an async `onEntry` has yet to finish. */
  entering = false;
  /** Open waits for the player or for game time. */
  waits = 0;
  /** Screens that were pushed over this one and have yet to give their result. */
  pushes = 0;

  constructor(private readonly listener: ScopeListener) {}

  /**
   * Whether game time must stand still. An `onEntry` that waits for the player or the clock is a script,
   * not a load: holding the game for it would hold it for ever.
   */
  get loading(): boolean {
    return this.entering && this.waits + this.pushes === 0;
  }

  /** A promise for a script to await. If the screen exits first it never settles, which ends the script. */
  wait<Value>(start: (resolve: (value: Value) => void) => void): Promise<Value> {
    const { visit } = this;
    let settle: ((value: Value) => void) | undefined;
    const promise = new Promise<Value>((resolve) => {
      settle = resolve;
    });
    start((value) => {
      if (!settle || visit !== this.visit) return;
      settle(value);
      settle = undefined;
      this.waits--;
      this.listener.resumed();
    });
    this.waits++;
    this.listener.wake();
    return promise;
  }

  /** Ends the timers and the scripts of this visit. */
  end(): void {
    this.visit++;
    this.entering = false;
    this.waits = 0;
    this.timers.clear();
    for (const part of this.parts) part.onExit?.();
    this.listener.wake();
  }
}
