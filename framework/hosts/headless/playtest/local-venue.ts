import { writeSync } from 'node:fs';
import type { GameMaker } from '../../../game/make-game.ts';
import { messageOf, PixtermError, safeText } from '../../../platform/errors.ts';
import { Explorer } from './explorer.ts';
import type { Fault } from './fault.ts';
import { describeFault, USE_ENTRY } from './report.ts';
import { Run } from './run.ts';
import type { News, Plan, Venue } from './run-log.ts';
import { Watchdog } from './watchdog.ts';

/** A run takes over the process's handlers and globals, so those of different playtests take turns. */
let turn: Promise<unknown> = Promise.resolve();

/** Plays a function's games in this process, where its modules have run once and for all. */
export class LocalVenue implements Venue {
  readonly isFresh = false;
  private readonly explorer = new Explorer();
  private watchdog: Watchdog | undefined;
  private hasPlayed = false;

  constructor(
    private readonly createGame: GameMaker,
    private readonly folder: string,
  ) {}

  play(plan: Plan, tell: (news: News) => void): Promise<void> {
    const played = turn.then(() => this.playNow(plan, tell));
    turn = played.catch(() => {});
    return played;
  }

  async close(): Promise<void> {
    await this.watchdog?.close();
    this.watchdog = undefined;
  }

  private async playNow(plan: Plan, tell: (news: News) => void): Promise<void> {
    const { createGame, folder, explorer } = this;
    this.watchdog ??= new Watchdog();
    const onStuck = ({ fault }: { fault?: Fault }): void => this.giveUp(fault as Fault);
    const settings = { createGame, folder, explorer, watchdog: this.watchdog, ownsProcess: false, onStuck };
    try {
      tell({ ending: await new Run(settings, plan, tell).play() });
      this.hasPlayed = true;
    } catch (cause) {
      const reason = this.hasPlayed ? 'The function made no new game for a second run.' : messageOf(cause);
      throw new PixtermError(`${reason} ${USE_ENTRY}`, { cause });
    }
  }

  /** The test would otherwise hang for ever, since not even its runner's time limit can interrupt a loop. */
  private giveUp(fault: Fault): void {
    const advice = `A loop outside a hook cannot be interrupted, so the test's process is ended. ${USE_ENTRY}`;
    writeSync(2, safeText(`pixterm playtest:\n${describeFault(fault, this.folder)}\n${advice}\n`));
    process.kill(process.pid, 'SIGKILL');
  }
}
