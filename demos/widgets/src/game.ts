import { Game, Preferences } from 'pixterm';
import { GalleryScreen } from './screens/gallery.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({ title: 'Widgets', columns: 100, rows: 32, fit: 'fill', theme: 'catppuccin_mocha' });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('gallery', GalleryScreen);
  game.switchScreen('gallery');
  return game;
}
