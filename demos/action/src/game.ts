import { Game } from 'pixterm';
import { PauseScreen, TitleScreen } from './screens/menus.ts';
import { PlayScreen } from './screens/play.ts';

/** Makes the game without running it, so that the page, the terminal and the tests can each run it. */
export function createGame(): Game {
  const game = new Game({
    // Names the saves and settings. Keep it once the game is published, or players lose them.
    id: 'Foxtrot',
    title: 'Foxtrot',
    columns: 80,
    rows: 24,
    fit: 'fill',
    theme: 'catppuccin_mocha',
    touchPad: true,
    actions: {
      confirm: ['Enter', 'Space', 'PadA'],
      jump: ['Space', 'ArrowUp', 'KeyW', 'PadA', 'PadB'],
      pause: ['p', 'Escape', 'PadStart'],
    },
  });
  game.addScreen('title', TitleScreen);
  game.addScreen('play', PlayScreen);
  game.addScreen('pause', PauseScreen);
  game.addScreen('ending', TitleScreen);
  game.switchScreen('title');
  return game;
}
