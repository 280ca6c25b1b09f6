import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import type { Screen } from '../game/screen.ts';
import { Dialog } from './dialog.ts';

/** The rows that a finger needs: 42 CSS pixels, in a phone's cells of 14. */
export const FINGER_ROWS = 3;

const touched = new WeakMap<Game, boolean>();

/** Whether to lay out for a finger. The answer holds during a press, so that nothing moves from under it. */
export function isTouch(game: Game): boolean {
  const { device, pointer } = game.input;
  if (pointer.buttons.length === 0 || !touched.has(game)) touched.set(game, device === 'touch');
  return touched.get(game) === true;
}

/** The rows to give something that is pressed: three for a finger, or on a grid that fills an upright window. */
export function targetRows(game: Game): number {
  const { width, height } = game;
  const isUpright = contextOf(game).options.fit === 'fill' && height >= 40 && 2 * height > width;
  return isUpright || isTouch(game) ? FINGER_ROWS : 1;
}

/** Whether a list may scroll for the sake of tall rows. A layout made for a fixed grid counts on the rows that it shows. */
export function scrollsForTouch(screen: Screen): boolean {
  return isTouch(screen.game) && (screen instanceof Dialog || contextOf(screen.game).options.fit === 'fill');
}
