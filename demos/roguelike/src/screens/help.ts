import { type Game, styled } from 'pixterm';
import { showAlert, themeColors } from 'pixterm/widgets';

const STORY =
  'Go down five floors, slay the Wyrm and take the Ember. Walk into a monster to strike it, and into a cold ' +
  'brazier to be healed. Sleepers take double damage. Death is final.';

const CONTROLS = [
  ['Arrows, WASD', 'Move and strike (or swipe)'],
  ['Enter', 'Wait a turn, or take the stairs'],
  ['E', 'Explore until something turns up'],
  ['I, 1 to 9', 'Open the pack, or use an item'],
  ['X, the mouse', 'Look around; click to walk there'],
  ['Escape', 'Save, settings and this help'],
  ['Gamepad', 'A wait, Y explore, X pack, LB look'],
];

export function showHelp(game: Game): Promise<void> {
  const { accent } = themeColors(game.cli);
  const rows = CONTROLS.map(([keys, meaning]) => styled(keys.padEnd(14), { fg: accent }) + meaning);
  return showAlert(game, `${STORY}\n\n${rows.join('\n')}`, { title: 'How to play' });
}
