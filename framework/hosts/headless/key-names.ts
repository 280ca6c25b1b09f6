import { splitCharacters } from '../../grid/width.ts';
import type { Modifiers } from '../../input/events.ts';
import { US_LAYOUT } from '../../input/us-layout.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { NO_MODIFIERS, type Stroke, strokeOfCharacter } from '../keyboard.ts';

const MODIFIER_KEYS: Record<string, keyof Modifiers> = {
  Shift: 'shift',
  Control: 'ctrl',
  Alt: 'alt',
  Meta: 'meta',
};
const PREFIX = /^(shift|ctrl|control|alt|meta)\+(?=.)/i;
const NAMED_KEY =
  /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|(Caps|Num|Scroll)Lock|F([1-9]|1\d|2[0-4])|Enter|Escape|Tab|Backspace|Delete|Insert|Home|End|Pause|PrintScreen|ContextMenu)$/;
const NUMPAD_SIGNS = new Map(
  Object.entries({ Add: '+', Subtract: '-', Multiply: '*', Divide: '/', Decimal: '.', Enter: 'Enter' }),
);

/** Whether a name is that of a gamepad's button or stick, or of a swipe. */
export function isButtonName(name: string): boolean {
  return /^(Pad|LeftStick|RightStick|Swipe)[A-Z]\w*$/.test(name);
}

/** The modifier that a key is, if it is one. */
export function modifierOf(key: string): keyof Modifiers | undefined {
  return Object.hasOwn(MODIFIER_KEYS, key) ? MODIFIER_KEYS[key] : undefined;
}

function bareStroke(name: string): Stroke | undefined {
  const typed = US_LAYOUT.get(name)?.[0];
  if (typed || splitCharacters(name).length === 1) return strokeOfCharacter(typed ?? name);
  if (NAMED_KEY.test(name)) return { ...NO_MODIFIERS, key: name, code: name };
  const [, pad = ''] = /^Numpad(\w+)$/.exec(name) ?? [];
  const padKey = /^\d$/.test(pad) ? pad : NUMPAD_SIGNS.get(pad);
  if (padKey) return { ...NO_MODIFIERS, key: padKey, code: name };
  const [, key = '', side = 'Left'] = /^(\w+?)(Left|Right)?$/.exec(name === 'Ctrl' ? 'Control' : name) ?? [];
  const modifier = modifierOf(key);
  return modifier && { ...NO_MODIFIERS, key, code: key + side, [modifier]: true };
}

/** The stroke that a name such as `'a'`, `'KeyW'`, `'Enter'` or `'Ctrl+S'` stands for, with `held` also down. */
export function strokeNamed(name: string, held: Partial<Modifiers>): Stroke {
  const modifiers = { ...held };
  let rest = String(name);
  for (let match = PREFIX.exec(rest); match; match = PREFIX.exec(rest)) {
    modifiers[match[1].toLowerCase().replace('control', 'ctrl') as keyof Modifiers] = true;
    rest = rest.slice(match[0].length);
  }
  // Shortcuts are written with a capital, yet `Ctrl+S` does not mean Shift.
  const stroke = bareStroke(rest !== name && /^[A-Z]$/.test(rest) ? rest.toLowerCase() : rest);
  if (!stroke) {
    throw new PixtermError(
      `Unknown key ${quote(name)}. Name a character, a key as the DOM spells it ("Enter", "ArrowUp", "KeyW"), a shortcut ("Ctrl+S") or a gamepad button ("PadA"). For text, use type().`,
    );
  }
  const shifted = modifiers.shift ? US_LAYOUT.get(stroke.code)?.[1] : undefined;
  return { ...stroke, ...modifiers, key: shifted ?? stroke.key };
}
