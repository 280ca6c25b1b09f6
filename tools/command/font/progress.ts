import { printError } from '../output.ts';

/** A job that is over sooner than this shows no progress. */
const QUIET_MS = 500;
const BAR = 24;

/** Shows a long job's progress on standard error: as a bar on a terminal, and otherwise as a line a second. */
export class Progress {
  private nextAt = performance.now() + QUIET_MS;
  private isShowing = false;

  readonly report = (step: string, done: number, total: number): void => {
    if (performance.now() < this.nextAt) return;
    const { isTTY } = process.stderr;
    this.nextAt = performance.now() + (isTTY ? 100 : 1000);
    const bar = '█'.repeat(Math.round((done / total) * BAR)).padEnd(BAR, '░');
    if (isTTY) process.stderr.write(`\r\x1b[K${step} ${bar} ${done}/${total}`);
    else printError(`${step} ${done}/${total}`);
    this.isShowing = isTTY;
  };

  readonly warn = (message: string): void => {
    this.clear();
    printError(`warning: ${message}`);
  };

  /** Takes the bar off the screen. */
  clear(): void {
    if (this.isShowing) process.stderr.write('\r\x1b[K');
    this.isShowing = false;
  }
}
