import { Game, Preferences } from 'pixterm';
import { TypesettingScreen } from './screens/typesetting.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({ title: 'Typesetting', columns: 100, rows: 32, theme: 'catppuccin_mocha' });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('typesetting', TypesettingScreen);
  game.switchScreen('typesetting');
  return game;
}
