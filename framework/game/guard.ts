import { running } from '../platform/hook.ts';
import { type Owner, runAs } from '../platform/owner.ts';

/** An exception that a screen let out. */
export interface Failure {
  error: unknown;
  /** The screen's name; empty when hot reload could not load a file, which `hook` then names. */
  screen: string;
  /** The hook that was running, such as `update`. */
  hook: string;
  /** Set if it was an async hook that failed, after it had returned. */
  isLate?: boolean;
}

/** Calls a game's own code, so that an exception in it, thrown or rejected, becomes a `Failure`. */
export class Guard {
  /** The exception that has paused the game, until a tool clears it. */
  failure: Failure | undefined;
  private depth = 0;

  constructor(
    private readonly owner: Owner,
    private readonly onFailure: (failure: Failure) => void,
  ) {}

  /** Whether a hook is running. */
  get isInHook(): boolean {
    return this.depth > 0;
  }

  /** Runs a hook of the named screen and returns its result, or `undefined` if it threw. */
  call<Result>(screen: string, hook: string, run: () => Result): Result | undefined {
    const outer = running.hook;
    running.hook = hook;
    this.depth++;
    try {
      const result = runAs(this.owner, run);
      if (result instanceof Promise)
        result.catch((error: unknown) => this.fail({ error, screen, hook, isLate: true }));
      return result;
    } catch (error) {
      this.fail({ error, screen, hook });
      return undefined;
    } finally {
      running.hook = outer;
      this.depth--;
    }
  }

  private fail(failure: Failure): void {
    if (this.failure) return;
    this.failure = failure;
    this.onFailure(failure);
  }
}
