import { Game, Preferences } from 'pixterm';
import { BrowserScreen } from './screens/browser.ts';

/** Makes the game without running it. */
export function createGame(): Game {
  const game = new Game({ title: 'Themes and fonts', columns: 80, rows: 26, theme: 'catppuccin_mocha' });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('browser', BrowserScreen);
  game.switchScreen('browser');
  return game;
}
