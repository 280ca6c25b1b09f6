// The process in which a playtest's runs are played. `ChildVenue` starts it, and sends it a plan for each.
import { writeSync } from 'node:fs';
import { useEnvironment } from '../../../framework/game/environment.ts';
import { MESSAGE_FD, type Message } from '../../../framework/hosts/headless/playtest/child-venue.ts';
import { Explorer } from '../../../framework/hosts/headless/playtest/explorer.ts';
import { fireNextTimer } from '../../../framework/hosts/headless/playtest/game-timers.ts';
import { Run, type RunSettings } from '../../../framework/hosts/headless/playtest/run.ts';
import type { Plan } from '../../../framework/hosts/headless/playtest/run-log.ts';
import { Watchdog } from '../../../framework/hosts/headless/playtest/watchdog.ts';
import { memoryStore } from '../../../framework/storage/store.ts';
import { explain } from '../output.ts';
import { findGame } from '../project.ts';
import { GameRunner } from '../run-game.ts';
import { readSource } from './source.ts';

/** Deep enough to reach the game's own line from inside a package. */
const STACK_DEPTH = 40;

const tell = (message: Message): void => void writeSync(MESSAGE_FD, `${JSON.stringify(message)}\n`);
const die = (): void => void process.kill(process.pid, 'SIGKILL');

async function open(place: string): Promise<(plan: Plan) => Promise<void>> {
  const game = findGame(place);
  // Nothing that the game does, even between runs, may reach the player's own storage.
  useEnvironment({ store: memoryStore() });
  const runner = await GameRunner.open(game, { hot: false });
  const { screens, names } = readSource(game);
  const settings: RunSettings = {
    createGame: () => runner.runMain(fireNextTimer),
    folder: game.root,
    explorer: new Explorer(),
    watchdog: new Watchdog(),
    ownsProcess: true,
    onStuck(ending): void {
      tell({ ending, isLast: true });
      die();
    },
  };
  // A package's globals have to stay, since it is loaded only once.
  const ownGlobals = [...names].filter((name) => !(name in globalThis));
  tell({ source: { root: game.root, screens } });
  return async (plan) => {
    const ending = await new Run(settings, plan, tell).play();
    for (const name of ownGlobals) Reflect.deleteProperty(globalThis, name);
    tell({ ending });
  };
}

let opened: ReturnType<typeof open> | undefined;

Error.stackTraceLimit = STACK_DEPTH;
process.on('disconnect', die);
// Between runs, what fails belongs to a game that is over.
process.on('uncaughtException', () => {});
process.on('message', async (plan: Plan) => {
  try {
    opened ??= open(process.argv[2]);
    const play = await opened;
    // Without the channel to keep it busy, Node tells when a game waits for something that cannot come.
    process.channel?.unref();
    await play(plan);
  } catch (error) {
    tell({ refusal: explain(error) });
  } finally {
    process.channel?.ref();
  }
});
