import type { Rect } from '../grid/surface.ts';
import type { GameEvent } from '../input/events.ts';
import { AwaitTracker, type Interest } from './await-tracker.ts';
import type { Clock, Script } from './clock.ts';
import type { Guard } from './guard.ts';
import { type Timer, Timers } from './timers.ts';

/** Something that lives in a screen and is run with it, as a `TextConsole` or a tween is. */
export interface ScreenPart {
  /** Gets each event before the screen, and keeps it from the screen by returning true. */
  handleEvent?(event: GameEvent): unknown;
  /** Gets an event that no part took, nor the screen, and takes it by returning true. */
  handleLeftover?(event: GameEvent): unknown;
  /** Runs before the screen's own. */
  update?(dt: number): void;
  /** Runs after the screen's own. */
  render?(): void;
  onExit?(): void;
  /** Where on the screen it takes clicks, for a playtest to aim at. */
  areas?(): Rect[];
}

/** A promise that a script awaits. If its screen exits first it never settles, which ends the script. */
export class Wait<Value = unknown> implements Script {
  readonly promise: Promise<Value>;
  scope: Scope | undefined;
  /** All of these have to be awaited for a loading `onEntry` to depend on this wait. */
  interests: readonly Interest[] = [];
  private settle!: (value: Value) => void;
  private result: { value: Value } | undefined;

  constructor(private readonly clock: Clock) {
    this.promise = new Promise((resolve) => {
      this.settle = resolve;
    });
  }

  /** Whether its screen has exited. */
  get isAbandoned(): boolean {
    return this.scope?.waits.has(this as Wait) === false;
  }

  resolve(value: Value): void {
    if (this.result || this.isAbandoned) return;
    this.result = { value };
    this.clock.schedule(this);
  }

  resume(): void {
    if (this.scope?.waits.delete(this as Wait) !== false) this.settle(this.result?.value as Value);
  }
}

/** What belongs to one screen without being a field of it: timers, parts and waiting scripts. */
export class Scope {
  readonly parts = new Set<ScreenPart>();
  readonly waits = new Set<Wait>();
  readonly timers = new Timers();
  /** The promise of an async `onEntry` that has yet to finish. */
  private entering: Promise<unknown> | undefined;
  private tracker: AwaitTracker | undefined;
  private hasExited = false;
  private isFresh = false;

  constructor(
    private readonly clock: Clock,
    private readonly guard: Guard,
    readonly rules: number,
  ) {}

  get isEntering(): boolean {
    return this.entering !== undefined;
  }

  /**
   * Whether game time must pause. An `onEntry` that waits for the player or the clock is a script, not a load:
   * pausing the game for it would pause it forever.
   */
  get isLoading(): boolean {
    const isAwaited = (wait: Wait): boolean => wait.interests.every((interest) => interest.isAwaited);
    return this.isEntering && ![...this.waits].some(isAwaited);
  }

  /** Whether the calling code is what started this visit, on its way to its next `await`, rather than a part of it. */
  get isNewerThanCaller(): boolean {
    return this.isFresh && !this.guard.isInHook;
  }

  /** Whether the calling code belongs to a visit that has ended, as does a script that restarts its own screen. */
  get isOver(): boolean {
    return this.hasExited || (this.isNewerThanCaller && this.clock.script?.scope === this);
  }

  /** The async methods that are running, for a wait that starts later on their behalf. */
  get calls(): readonly Interest[] {
    return this.tracker?.calls ?? [];
  }

  /** Starts a visit. `enter` runs the screen's hooks, and returns what `onEntry` did. */
  begin(screen: object, enter: () => unknown): void {
    this.hasExited = false;
    this.isFresh = true;
    void Promise.resolve().then(() => {
      this.isFresh = false;
    });
    if (this.rules >= 2) this.tracker = new AwaitTracker(screen, () => this.review());
    const entering = enter();
    if (!(entering instanceof Promise)) {
      this.stopTracking();
      return;
    }
    const finish = (): void => {
      if (this.entering !== entering) return;
      this.entering = undefined;
      this.stopTracking();
      this.clock.wake();
    };
    this.entering = entering;
    entering.then(finish, finish);
    this.review();
  }

  /** Ends the timers and the scripts of this visit. */
  end(): void {
    this.hasExited = true;
    this.entering = undefined;
    this.stopTracking();
    this.waits.clear();
    this.timers.clear();
    for (const part of this.parts) part.onExit?.();
    this.clock.wake();
  }

  /** A timer of this visit. */
  addTimer(seconds: number, repeats: boolean, callback: () => unknown): Timer {
    const timer = this.timers.add(seconds, repeats, callback);
    if (this.hasExited) timer.cancel();
    return timer;
  }

  /** A promise for a script to await, which `start` arranges to resolve. */
  wait<Value>(start: (resolve: (value: Value) => void) => void, calls = this.calls): Promise<Value> {
    const wait = new Wait<Value>(this.clock);
    if (this.isOver) return wait.promise;
    start((value) => wait.resolve(value));
    this.adopt(wait as Wait, calls);
    return wait.promise;
  }

  /** Makes a wait end with this visit. */
  adopt(wait: Wait, calls = this.calls): void {
    wait.scope = this;
    wait.interests = this.tracker ? [...calls, this.tracker.watch(wait.promise)] : [];
    this.waits.add(wait);
    this.review();
  }

  /** Once `onEntry` has turned out to be a script, the screen is showing and there is nothing left to find out. */
  private review(): void {
    if (this.isEntering && !this.isLoading) this.stopTracking();
    this.clock.wake();
  }

  private stopTracking(): void {
    this.tracker?.stop();
    this.tracker = undefined;
  }
}
