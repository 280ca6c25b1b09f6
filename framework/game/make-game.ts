import { PixtermError, quote } from '../platform/errors.ts';
import { Game, gameWatchers } from './game.ts';
import { type HostProvider, hostProviders } from './host.ts';

/** A function that makes a game and returns it, or that imports a module which makes and runs one. */
export type GameMaker = () => Game | Promise<unknown>;

/** Makes a game that will run in a provider's host. It comes back once it is returned or has been started. */
export async function makeGame(createGame: GameMaker, provider: HostProvider): Promise<Game> {
  if (typeof createGame !== 'function')
    throw new PixtermError(
      'Pass the function that makes the game, as in launch(createGame), not the game itself.',
    );
  const previous = hostProviders.override;
  const made: Game[] = [];
  const watcher = (game: Game): void => void made.push(game);
  gameWatchers.add(watcher);
  try {
    // A module that ends in `await game.run()` does not finish loading until its game has stopped.
    const result = await new Promise((resolve, reject) => {
      hostProviders.override = {
        adjust: provider.adjust,
        create(options) {
          resolve(made.find((game) => game.options === options));
          return provider.create(options);
        },
      };
      Promise.resolve(createGame()).then(resolve, reject);
    });
    if (result instanceof Game && made.includes(result)) return result;
    throw new PixtermError(
      result instanceof Game
        ? 'The function returned a game that was made earlier. It must call new Game itself, so that the seed and storage are set first.'
        : `The function must return a new Game or run one, but it gave ${quote(result)}.`,
    );
  } finally {
    gameWatchers.delete(watcher);
    hostProviders.override = previous;
  }
}
