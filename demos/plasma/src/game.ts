import { Game } from 'pixterm';
import { PlasmaScreen } from './screens/plasma.ts';

/** Makes the game without running it. */
export function createGame(): Game {
  const game = new Game({ title: 'Plasma and fire' });
  game.addScreen('plasma', PlasmaScreen);
  game.switchScreen('plasma');
  return game;
}
