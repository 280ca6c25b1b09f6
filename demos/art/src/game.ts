import { Game, Preferences } from 'pixterm';
import { ViewerScreen } from './screens/viewer.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    title: 'Art viewer',
    columns: 84,
    rows: 30,
    theme: 'catppuccin_mocha',
    // Until the player turns it off.
    crt: true,
    // A finger drags the picture.
    swipes: false,
    actions: { layers: ['l', 'PadX'], crt: ['c', 'PadY'], sound: ['m', 'PadSelect'], fullScreen: ['f'] },
  });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('viewer', ViewerScreen);
  game.switchScreen('viewer', 0);
  return game;
}
