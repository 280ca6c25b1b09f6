import type { Game } from '../game/game.ts';
import { contextOf } from '../game/plugin.ts';
import type { KeyEvent } from '../input/events.ts';
import { meaningsOf } from '../input/names.ts';

/** Every game has these by default, and they would otherwise take a, s and d from each lettered list. */
const DEFAULT_PLACES = /^(Key[WASD]|Space)$/;

/** The shortcuts that a key can stand for, best first: each of its meanings as typed, and then in the other case. */
export function shortcutsOf(event: KeyEvent): string[] {
  const spellings = (name: string): string[] =>
    [...name].length === 1 ? [name, name.toLowerCase(), name.toUpperCase()] : [name];
  return [...new Set(meaningsOf(event).flatMap(spellings))];
}

/** Whether a key is bound to an action by its code, in which case a widget without the focus leaves it alone. */
export function isBoundByCode(game: Game, { code }: KeyEvent): boolean {
  const { actions } = game;
  const own = Object.keys(contextOf(game).options.actions ?? {});
  return (DEFAULT_PLACES.test(code) ? own : actions.list()).some((action) =>
    actions.get(action).includes(code),
  );
}

/** Whether a capital or a foreign letter is bound to an action as it is, which beats a shortcut that is only like it. */
export function isBoundAsTyped({ actions }: Game, { key }: KeyEvent): boolean {
  return /^(?![a-z])\p{L}$/u.test(key) && actions.list().some((action) => actions.get(action).includes(key));
}
