import type { Findings } from '../../../framework/hosts/headless/playtest/session.ts';
import { counted } from '../../../framework/hosts/headless/playtest/steps.ts';

const REDRAW_MS = 100;
/** A log gets a line for each of so many parts of the work. */
const LOGGED_PARTS = 4;

/** Shows on standard error how far a playtest is: in one line of a terminal, or in a few lines of a log. */
export class Progress {
  private drawnAt = 0;
  private logged: number | 'shrinking' = 0;

  show({ progress, runs, frames, screens }: Findings, shrinking?: number): void {
    const { stderr } = process;
    const part = shrinking === undefined ? Math.floor(progress * LOGGED_PARTS) : 'shrinking';
    const isDue = part !== this.logged || (stderr.isTTY && Date.now() - this.drawnAt >= REDRAW_MS);
    if (!isDue || part === LOGGED_PARTS) return;
    const reached = [...screens.values()].filter(Boolean).length;
    const text =
      shrinking === undefined
        ? `${Math.floor(progress * 100)}%: run ${runs}, ${counted(frames, 'frame')}, ${counted(reached, 'screen')}`
        : `Found a crash. Shrinking ${counted(shrinking, 'step')}…`;
    this.logged = part;
    this.drawnAt = Date.now();
    stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
