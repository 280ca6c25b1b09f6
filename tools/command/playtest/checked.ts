import { closeSync, writeSync } from 'node:fs';
import type { GameMaker } from '../../../framework/game/make-game.ts';
import { faultOf, Hang } from '../../../framework/hosts/headless/playtest/fault.ts';
import { describeFault } from '../../../framework/hosts/headless/playtest/report.ts';
import { LOADING_FACTOR } from '../../../framework/hosts/headless/playtest/run.ts';
import { Quit, Sentry } from '../../../framework/hosts/headless/playtest/sentry.ts';
import { Watchdog } from '../../../framework/hosts/headless/playtest/watchdog.ts';
import { PixtermError, safeText } from '../../../framework/platform/errors.ts';

/** Gives a replay's frames, and fails at whatever a playtest counts as a crash, hangs included. */
export async function* checked<Frame>(
  play: (main: GameMaker) => AsyncIterator<Frame>,
  main: GameMaker,
  { root, timeout, hasGameTimers }: { root: string; timeout: number; hasGameTimers: boolean },
): AsyncGenerator<Frame> {
  const { exit } = process;
  const describe = (hang: Hang): string => describeFault(faultOf(hang), root);
  const watchdog = new Watchdog();
  const sentry = new Sentry({
    watchdog,
    ownsProcess: true,
    hasGameTimers,
    onStuck(hang): void {
      writeSync(2, safeText(`pixterm: ${describe(hang)}\n`));
      // Node would add that it is waiting for a debugger, which is only the watchdog.
      closeSync(2);
      exit(1);
    },
  });
  try {
    const frames = play(sentry.around(main));
    for (let limit = timeout * LOADING_FACTOR; ; limit = timeout) {
      const next = await sentry.watch(limit, () => frames.next());
      if (next.done) return;
      yield next.value;
    }
  } catch (error) {
    if (!(error instanceof Quit)) throw error instanceof Hang ? new PixtermError(describe(error)) : error;
  } finally {
    sentry.close();
    await watchdog.close();
  }
}
