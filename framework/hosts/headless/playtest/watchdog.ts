import { clearInterval, setInterval } from 'node:timers';
import { isMainThread, Worker } from 'node:worker_threads';
import { mainGlobals, type TimeLimit } from './time-limit.ts';

const POLL_MS = 50;
/** How long a stuck thread has to answer, or to recover, before the whole process is ended. */
const GRACE_POLLS = 200;
/** How long past its limit a timed call may run before this thread ends it. */
const LATE_POLLS = 20;
const KEY = 'pixterm.watchdog';
const [BEATS, LIMIT, CALL] = [0, 1, 2];
const [NONE, RUNNING, ENDING] = [0, 1, 2];

// Only the inspector can run code on a thread that is in an endless loop. Polls are counted, rather than
// the time, so that a machine that was suspended raises no alarm.
const THREAD = `
const { workerData: { shared, canInspect } } = require('node:worker_threads');
let beats, polls;
function post(method, params) {
  const session = new (require('node:inspector').Session)();
  session.connectToMainThread();
  session.post(method, params);
  session.disconnect();
}
setInterval(() => {
  const limit = Atomics.load(shared, ${LIMIT});
  polls = limit > 0 && beats === Atomics.load(shared, ${BEATS}) ? polls + 1 : 0;
  beats = Atomics.load(shared, ${BEATS});
  if (polls > limit + ${GRACE_POLLS}) {
    require('node:fs').writeSync(2, 'pixterm: the game is in an endless loop that cannot be interrupted, so its process is ended.\\n');
    process.kill(process.pid, 'SIGKILL');
  }
  if (polls <= limit / 4 || !canInspect) return;
  if (polls > limit + ${LATE_POLLS}) {
    const call = Atomics.compareExchange(shared, ${CALL}, ${RUNNING}, ${ENDING});
    if (call === ${RUNNING}) post('Runtime.terminateExecution');
    if (call !== ${NONE}) return;
  }
  post('Runtime.evaluate', { expression: 'globalThis[Symbol.for("${KEY}")]?.(' + (polls > limit) + ')' });
}, ${POLL_MS});
`;

/** A thread that notices when this one stops returning to its event loop. */
export class Watchdog {
  private readonly shared = new Int32Array(new SharedArrayBuffer(12));
  private readonly pulse = setInterval(() => this.beat(), POLL_MS).unref();
  private readonly thread = new Worker(THREAD, {
    eval: true,
    execArgv: [],
    workerData: { shared: this.shared, canInspect: isMainThread },
  });

  constructor() {
    this.thread.unref();
  }

  /** From well before the limit, `onStuck` is called again and again on top of the stuck code, whose stack it can read. */
  arm(seconds: number, onStuck: (isOverdue: boolean) => void): void {
    mainGlobals[Symbol.for(KEY)] = onStuck;
    this.beat();
    Atomics.store(this.shared, LIMIT, Math.ceil((seconds * 1000) / POLL_MS));
  }

  disarm(): void {
    mainGlobals[Symbol.for(KEY)] = undefined;
    Atomics.store(this.shared, LIMIT, 0);
  }

  /**
   * Calls a function within a `TimeLimit`. If the limit falls while `onStuck` is reading the stack, it ends only
   * that, so this thread then ends the call itself.
   */
  callWithin<Result>(limit: TimeLimit, seconds: number, run: () => Result): { value: Result } | undefined {
    const { shared } = this;
    try {
      return limit.call(seconds, () => {
        Atomics.store(shared, CALL, RUNNING);
        try {
          return run();
        } finally {
          // An end that is on its way must arrive here, and not in whatever runs next.
          while (Atomics.compareExchange(shared, CALL, RUNNING, NONE) === ENDING);
        }
      });
    } finally {
      Atomics.store(shared, CALL, NONE);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.pulse);
    await this.thread.terminate();
  }

  private beat(): void {
    Atomics.add(this.shared, BEATS, 1);
  }
}
