import { type Game, styled } from 'pixterm';
import { showAlert, themeColors } from 'pixterm/widgets';

const STORY =
  'Go down five floors, slay the Wyrm and take the Ember. Walk into a monster to strike it, and into a cold ' +
  'brazier to be healed. Sleepers take double damage. Death is final.';

const CONTROLS = [
  ['Arrows, WASD', 'Move and strike'],
  ['YUBN, numpad', 'Move diagonally, as do two arrows'],
  ['Enter', 'Wait a turn, or take the stairs'],
  ['E', 'Explore until something turns up'],
  ['I, 1 to 9', 'Open the pack, or use an item'],
  ['X, the mouse', 'Look around; click to walk there'],
  ['T', 'Switch pictures and glyphs'],
  ['Escape', 'Save, settings and this help'],
  ['Gamepad', 'A wait, Y explore, X pack, LB look'],
];

const TOUCH_CONTROLS = [
  ['Swipe', 'Move and strike'],
  ['Tap the map', 'Walk there, or strike'],
  ['Hold the map', 'Look at what is there'],
  ['Wait', 'Let a turn pass'],
  ['Explore', 'Walk on until trouble'],
  ['Pack', 'Use an item'],
  ['Menu', 'Save, settings and help'],
];

export function showHelp(game: Game): Promise<void> {
  const { accent } = themeColors(game.cli);
  const controls = game.input.device === 'touch' ? TOUCH_CONTROLS : CONTROLS;
  const rows = controls.map(([keys, meaning]) => styled(keys.padEnd(14), { fg: accent }) + meaning);
  return showAlert(game, `${STORY}\n\n${rows.join('\n')}`, { title: 'How to play' });
}
