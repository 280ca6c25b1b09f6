import type { Command } from 'commander';
import type { Game } from '../../framework/game/game.ts';
import { makeGame } from '../../framework/game/make-game.ts';
import { TerminalHost } from '../../framework/hosts/terminal/terminal-host.ts';
import { Tty } from '../../framework/hosts/terminal/tty.ts';
import { session } from '../vite/runtime/session.ts';
import { explain, printError } from './output.ts';
import { findGame, GAME_ARGUMENT } from './project.ts';
import { GameRunner } from './run-game.ts';

/** A game being played in the terminal while its files are edited. */
class Play {
  /** Until a file is edited, an exception ends the command. After that, it waits to be mended. */
  private isEdited = false;
  private game: Game | undefined;
  private wantsRestart = false;
  private wake: (() => void) | undefined;

  constructor(private readonly runner: GameRunner) {}

  async run(): Promise<void> {
    session.presenter = {
      log: (message) => {
        this.isEdited = true;
        printError(`pixterm: ${message}`);
      },
      show: (problem) => {
        if (problem && !this.game) printError(`${problem.message}\n${problem.frame ?? ''}`);
      },
      restart: () => {
        this.wantsRestart = true;
        this.game?.stop();
        this.wake?.();
      },
    };
    do {
      this.wantsRestart = false;
      await this.playOnce().catch((error: unknown) => this.waitForRepair(error));
    } while (this.wantsRestart);
  }

  private async playOnce(): Promise<void> {
    let main = Promise.resolve();
    const start = (): Promise<void> => {
      main = this.runner.runMain();
      return main;
    };
    try {
      this.game = await makeGame(start, {
        createHost: (options) => new TerminalHost(options, () => this.isEdited),
      });
      await Promise.all([this.game.run(), main]);
    } finally {
      this.game?.stop();
      this.game = undefined;
    }
  }

  private async waitForRepair(error: unknown): Promise<void> {
    if (!this.isEdited) throw error;
    if (this.wantsRestart) return;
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
