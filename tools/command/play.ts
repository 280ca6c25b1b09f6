import { setImmediate } from 'node:timers/promises';
import type { Command } from 'commander';
import type { Game } from '../../framework/game/game.ts';
import { makeGame } from '../../framework/game/make-game.ts';
import { TerminalHost } from '../../framework/hosts/terminal/terminal-host.ts';
import { Tty } from '../../framework/hosts/terminal/tty.ts';
import type { Handover } from '../vite/runtime/run/handover.ts';
import { runs } from '../vite/runtime/run/runs.ts';
import { session } from '../vite/runtime/session.ts';
import { explain, printError } from './output.ts';
import { findGame, GAME_ARGUMENT } from './project.ts';
import { GameRunner } from './run-game.ts';

/** A game being played in the terminal while its files are edited. */
class Play {
  /** Until a file is edited, an exception ends the command. After that, it waits to be fixed. */
  private isEdited = false;
  private game: Game | undefined;
  private host: TerminalHost | undefined;
  /** Set once the game is to be loaded again. */
  private next: { handover?: Handover } | undefined = {};
  private wake: (() => void) | undefined;

  constructor(private readonly runner: GameRunner) {}

  async run(): Promise<void> {
    session.presenter = {
      log: (message, isNews) => {
        this.isEdited = true;
        printError(`pixterm: ${message}`);
        if (isNews) this.host?.showNotice(message);
      },
      progress: (part) =>
        this.host?.showNotice(
          part === undefined ? '' : `Catching up: ${Math.floor(part * 100)}%. Escape cancels.`,
        ),
      show: (problem) => {
        if (problem && !this.game) printError(`${problem.message}\n${problem.frame ?? ''}`);
      },
      restart: (handover) => {
        this.isEdited = true;
        this.next = { handover };
        this.game?.stop();
        this.wake?.();
      },
    };
    // As in a page, an exception in a script of the game's can be fixed by an edit.
    process.on('unhandledRejection', (error) => {
      if (!this.isEdited) throw error;
      session.reportStray(error);
      this.host?.showNotice(explain(error));
    });
    while (this.next) {
      session.begin(this.next.handover);
      this.next = undefined;
      await this.playOnce().catch((error: unknown) => this.waitForRepair(error));
    }
  }

  private async playOnce(): Promise<void> {
    let main = Promise.resolve();
    const start = (): Promise<void> => {
      main = this.runner.runMain();
      return main;
    };
    try {
      this.game = await makeGame(start, {
        createHost: (options) => {
          this.host = new TerminalHost(options, () => this.isEdited);
          return this.host;
        },
      });
      // A save may have come while its modules were loading.
      if (this.next) this.game.stop();
      await Promise.all([this.game.run(), main]);
    } finally {
      this.game?.stop();
      this.game = this.host = undefined;
      // A catch-up in the middle of which the game quit has yet to ask for another.
      while (runs.timeline?.isCatchingUp) await setImmediate();
    }
  }

  private async waitForRepair(error: unknown): Promise<void> {
    if (!this.isEdited) throw error;
    if (this.next) return;
    printError(`pixterm: ${explain(error)}\nWaiting for an edit. Ctrl+C quits.`);
    await new Promise<void>((resolve) => {
      this.wake = resolve;
    });
  }
}

/** `pixterm play`. */
export function define(command: Command): void {
  command
    .description('Play the game in this terminal, with hot reload. Ctrl+C quits.')
    .argument(...GAME_ARGUMENT)
    .action(async (place?: string) => {
      const game = findGame(place);
      Tty.check();
      const runner = await GameRunner.open(game, { hot: true });
      try {
        await new Play(runner).run();
      } finally {
        await runner.close();
      }
    });
}
