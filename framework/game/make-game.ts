import { PixtermError, quote } from '../platform/errors.ts';
import { activate, workAs } from '../platform/owner.ts';
import { type Environment, type GameOwner, nextChanges } from './environment.ts';
import { Game, kernelOf } from './game.ts';
import type { Host } from './host.ts';
import type { GameOptions } from './options.ts';
import type { Plugin } from './plugin.ts';

/** A function that makes a game and returns it, or that imports a module which makes and runs one. */
export type GameMaker = () => Game | Promise<unknown>;

/** How a tool wants a game to be run. */
export interface GameSetup extends Partial<Omit<Environment, 'plugins' | 'next'>> {
  createHost(options: GameOptions): Host;
  plugins?: Plugin[];
}

/** Makes a game in an environment of its own. It comes back once it is returned or has been started. */
export async function makeGame(createGame: GameMaker, setup: GameSetup): Promise<Game> {
  if (typeof createGame !== 'function')
    throw new PixtermError(
      'Pass the function that makes the game, as in launch(createGame), not the game itself.',
    );
  const outer = nextChanges();
  const { store = outer.store, folder = outer.folder, isGuest } = setup;
  const made: Game[] = [];
  // What a test made stays off the player's storage afterwards too; a replay in a page gives it back.
  const next = isGuest ? outer : { ...outer, ...(store && { store }), ...(folder && { folder }) };
  const owner: GameOwner = { store, folder, isGuest };
  // A module that ends in `await game.run()` does not finish loading until its game has stopped.
  const make = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      owner.next = {
        ...outer,
        ...setup,
        next,
        plugins: [...(outer.plugins ?? []), ...(setup.plugins ?? []), (game: Game) => made.push(game)],
        createHost(options) {
          const game = made.find((each) => kernelOf(each).options === options) as Game;
          // The module may go on to load files once its game is running.
          owner.hold = (promise) => kernelOf(game).owner.hold?.(promise);
          resolve(game);
          return setup.createHost(options);
        },
      };
      Promise.resolve(createGame()).then(resolve, reject);
    });
  activate(owner);
  const result = await workAs(owner, make).finally(() => {
    owner.next = next;
  });
  if (result instanceof Game && made.includes(result)) return result;
  throw new PixtermError(
    result instanceof Game
      ? 'The function returned a game that was made earlier. It must call new Game itself, so that the seed and storage are set first.'
      : `The function must return a new Game or run one, but it gave ${quote(result)}.`,
  );
}
