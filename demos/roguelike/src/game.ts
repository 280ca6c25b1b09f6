import { Game, Preferences } from 'pixterm';
import { DungeonScreen } from './screens/dungeon.ts';
import { EndingScreen } from './screens/ending.ts';
import { TitleScreen } from './screens/title.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    // Names the saves and settings. Keep it once the game is published, or players lose them.
    id: 'Emberdeep',
    title: 'Emberdeep',
    theme: 'emberdeep',
    // The grid follows the window, and the screens lay themselves out to suit.
    fit: 'fill',
    // A finger that swipes and stays down keeps the hero walking.
    swipes: 'hold',
    actions: {
      pack: ['i', 'PadX'],
      explore: ['e', 'PadY'],
      look: ['x', 'PadLB'],
      tiles: ['t', 'PadSelect'],
    },
  });
  Preferences.load().applyTheme(game.cli);
  game.addScreen('title', TitleScreen);
  game.addScreen('dungeon', DungeonScreen);
  game.addScreen('ending', EndingScreen);
  game.switchScreen('title');
  return game;
}
