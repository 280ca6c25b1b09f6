import { Game, Preferences } from 'pixterm';
import { HelloScreen } from './screens/hello.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    // Names the saves and settings. Keep it once the game is published, or players lose them.
    id: 'Hello',
    title: 'Hello',
    columns: 60,
    rows: 20,
    fit: 'fill',
    theme: 'catppuccin_mocha',
  });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('hello', HelloScreen);
  game.switchScreen('hello');
  return game;
}
