import { Session } from 'node:inspector';
import { runInThisContext } from 'node:vm';

const KEY = 'pixterm.timed';
const expression = `globalThis[Symbol.for("${KEY}")]()`;

/** The globals that the inspector sees. A test runner may give its tests others. */
export const mainGlobals: Record<symbol, unknown> = runInThisContext('globalThis');

/** Calls functions that may never return. `node:vm` can too, but it starts a thread for each call. */
export class TimeLimit {
  private session: Session | undefined;

  /** Gives what the function returns, or nothing if it had to be ended. Its `finally` blocks have then not run. */
  call<Result>(seconds: number, run: () => Result): { value: Result } | undefined {
    let outcome: { value: Result } | { error: unknown } | undefined;
    mainGlobals[Symbol.for(KEY)] = (): void => {
      try {
        outcome = { value: run() };
      } catch (error) {
        outcome = { error };
      }
    };
    if (!this.session) {
      this.session = new Session();
      this.session.connect();
    }
    // A session with its own thread answers before `post` returns.
    this.session.post('Runtime.evaluate', { expression, timeout: seconds * 1000 }, () => {});
    if (outcome && 'error' in outcome) throw outcome.error;
    return outcome;
  }

  close(): void {
    delete mainGlobals[Symbol.for(KEY)];
    this.session?.disconnect();
    this.session = undefined;
  }
}
