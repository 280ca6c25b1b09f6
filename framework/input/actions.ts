import type { ButtonEvent, KeyEvent } from './events.ts';

/** For each action, the keys (by `key` or `code`), gamepad buttons and swipes that fire it. */
export type Bindings = Record<string, readonly string[]>;

const DEFAULT_BINDINGS: Bindings = {
  up: ['ArrowUp', 'KeyW', 'Numpad8', 'k', 'PadUp', 'LeftStickUp', 'SwipeUp'],
  down: ['ArrowDown', 'KeyS', 'Numpad2', 'j', 'PadDown', 'LeftStickDown', 'SwipeDown'],
  left: ['ArrowLeft', 'KeyA', 'Numpad4', 'h', 'PadLeft', 'LeftStickLeft', 'SwipeLeft'],
  right: ['ArrowRight', 'KeyD', 'Numpad6', 'l', 'PadRight', 'LeftStickRight', 'SwipeRight'],
  confirm: ['Enter', 'Space', 'PadA'],
  cancel: ['Escape', 'PadB'],
};

/** The names by which a binding or a poll can mean a key or a button. Letters match in either case. */
export function namesOf(event: KeyEvent | ButtonEvent): string[] {
  return 'button' in event ? [event.button] : [event.code, foldCase(event.key)];
}

/** A name as `namesOf` spells it. */
export function foldCase(name: string): string {
  return name.length === 1 ? name.toLowerCase() : name;
}

/** A game's named actions, and what fires them. */
export class Actions {
  private readonly bindings: Map<string, readonly string[]>;

  /** @internal */
  constructor(bindings: Bindings = {}) {
    this.bindings = new Map(Object.entries({ ...DEFAULT_BINDINGS, ...bindings }));
  }

  /** @internal The actions that a key or button fires. */
  firedBy(event: KeyEvent | ButtonEvent): string[] {
    if ('ctrl' in event && (event.ctrl || event.alt || event.meta)) return [];
    const names = namesOf(event);
    const isBound = (inputs: readonly string[]): boolean =>
      inputs.some((input) => names.includes(foldCase(input)));
    return [...this.bindings].filter(([, inputs]) => isBound(inputs)).map(([action]) => action);
  }
}
