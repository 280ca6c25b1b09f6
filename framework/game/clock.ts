import { platform } from '#platform';
import { type Owner, runAs } from '../platform/owner.ts';

/** What the clock has to know of the screens that run on it. */
export interface ClockedScreens {
  /** False once the game has stopped, and while an exception has paused it. */
  readonly isActive: boolean;
  readonly isLoading: boolean;
  /** The name of the screen on top. */
  readonly current: string | undefined;
  /** Applies the changes of the stack that were asked for. Says false if some have to wait. */
  flush(): boolean;
}

/** A script whose wait is over. */
export interface Script {
  /** What it ends with. Code outside every screen has nothing. */
  readonly scope: object | undefined;
  resume(): void;
}

/** Enough turns for a game's own promises to run on, without giving up the display's frame. */
const MICROTASK_TURNS = 32;
/** Short enough to be said before a test's usual time limit of five. */
const SLOW_LOAD_SECONDS = 3;

/** Lets code that awaits a promise which has just been resolved run on. */
export async function runMicrotasks(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

/** Game time, and what it waits for: loads, and scripts that have yet to resume. */
export class Clock {
  /** Seconds since the start. */
  time = 0;
  /** Whether a frame is under way. */
  isInFrame = false;
  /** Rises whenever code that was awaiting something gets to run on. */
  resumptions = 0;
  /** The script that is being resumed right now. */
  script: Script | undefined;
  private settledResumptions = 0;
  private holds = 0;
  private readonly ready: Script[] = [];
  private isResuming = false;
  private awaken: (() => void) | undefined;

  constructor(
    private readonly owner: Owner,
    private readonly screens: () => ClockedScreens,
  ) {}

  /** Whether the frame has to `settle` before it goes on. */
  isUnsettled(): boolean {
    const screens = this.screens();
    screens.flush();
    const hasWork = this.resumptions !== this.settledResumptions || this.ready.length > 0;
    return screens.isActive && (hasWork || this.holds > 0 || screens.isLoading);
  }

  /** Waits until resumed scripts have run on and nothing is loading. */
  async settle(): Promise<void> {
    const cancelWarning = platform.delay(SLOW_LOAD_SECONDS, () =>
      platform.warn(
        `The screen "${this.screens().current}" is still loading, and game time is paused. In onEntry, wait for time with this.sleep(), not with a promise of your own.`,
      ),
    );
    while (this.isUnsettled()) {
      if (this.resumptions === this.settledResumptions) {
        await new Promise<void>((resolve) => {
          this.awaken = resolve;
        });
      }
      this.settledResumptions = this.resumptions;
      await platform.nextTask();
    }
    cancelWarning();
  }

  /** Pauses game time until a promise settles, so that how long it takes cannot change the run. */
  hold<Value>(promise: Promise<Value>): Promise<Value> {
    this.holds++;
    return promise.finally(() => {
      this.holds--;
      runAs(this.owner, () => this.wake(true));
    });
  }

  /** Has a frame that is settling look again. `resumed` says that a game's code may now run on. */
  wake(resumed = false): void {
    if (resumed) this.resumptions++;
    this.awaken?.();
    if (this.ready.length > 0 && !this.isResuming) void this.resumeScripts();
  }

  /** Resumes a script, once the stack has made every change that was asked for and no screen is loading. */
  schedule(script: Script): void {
    this.ready.push(script);
    this.wake(true);
  }

  /** One at a time, since each may exit the screen of the next. */
  private async resumeScripts(): Promise<void> {
    this.isResuming = true;
    // The hook that ended the wait runs to its end first.
    await undefined;
    while (this.ready.length > 0 && this.screens().flush() && !this.screens().isLoading) {
      this.script = this.ready.shift();
      runAs(this.owner, () => this.script?.resume());
      await runMicrotasks();
    }
    this.script = undefined;
    this.isResuming = false;
    this.awaken?.();
  }
}
