import { Game, Preferences } from 'pixterm';
import { GameOverScreen } from './screens/game-over.ts';
import { MenuScreen } from './screens/menu.ts';
import { PauseScreen } from './screens/pause.ts';
import { PlayScreen } from './screens/play.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    // Names the saves and settings. Keep it once the game is published, or players lose them.
    id: 'Snake',
    title: 'Snake',
    columns: 80,
    rows: 23,
    // The grid follows the window, so that its text stays readable on a phone.
    fit: 'fill',
    theme: 'catppuccin_mocha',
    // Added to the built-in actions, such as up, down, confirm and cancel.
    actions: { pause: ['p', 'PadStart'] },
  });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('menu', MenuScreen);
  game.addScreen('play', PlayScreen);
  game.addScreen('pause', PauseScreen);
  game.addScreen('game-over', GameOverScreen);
  game.switchScreen('menu');
  return game;
}
