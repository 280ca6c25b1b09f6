import { Game, Preferences } from 'pixterm';
import { AdventureScreen } from './screens/adventure.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    // Names the saves and settings. Keep it once the game is published, or players lose them.
    id: 'The Last Ferry',
    title: 'The Last Ferry',
    columns: 90,
    rows: 28,
    fit: 'fill',
    theme: 'gruvbox_dark',
  });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('adventure', AdventureScreen);
  game.switchScreen('adventure');
  return game;
}
