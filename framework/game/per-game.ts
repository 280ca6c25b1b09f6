import { PixtermError } from '../platform/errors.ts';
import { Game } from './game.ts';

/** Gives each game one of something, made on first use, so that a game that never asks does not carry its code. */
export function perGame<Value>(create: (game: Game) => Value): (game: Game) => Value {
  const values = new WeakMap<Game, Value>();
  return (game) => {
    if (!(game instanceof Game)) throw new PixtermError('Expected the game. In a screen, that is this.game.');
    if (!values.has(game)) values.set(game, create(game));
    return values.get(game) as Value;
  };
}
