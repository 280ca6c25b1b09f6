import type { GameEvent, KeyEvent, Modifiers } from '../input/events.ts';
import { isCharacter } from '../input/names.ts';

/** A key and the modifiers held with it. */
export type Stroke = Pick<KeyEvent, 'key' | 'code' | 'capsLock'> & Modifiers;

/** No modifier held. */
export const NO_MODIFIERS: Modifiers = { shift: false, ctrl: false, alt: false, meta: false };

/** What each key of a US keyboard types, without and with Shift. Hosts that are not told a key's place assume it. */
export const US_LAYOUT: ReadonlyMap<string, string> = new Map([
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((big) => [`Key${big}`, big.toLowerCase() + big] as const),
  ...[...')!@#$%^&*('].map((sign, digit) => [`Digit${digit}`, `${digit}${sign}`] as const),
  ...Object.entries({
    Space: '  ',
    Backquote: '`~',
    Minus: '-_',
    Equal: '=+',
    BracketLeft: '[{',
    BracketRight: ']}',
    Backslash: '\\|',
    Semicolon: ';:',
    Quote: `'"`,
    Comma: ',<',
    Period: '.>',
    Slash: '/?',
  }),
]);

/** The stroke that types a character. One that a US keyboard lacks has no code. */
export function strokeOfCharacter(char: string): Stroke {
  for (const [code, [plain, shifted]] of US_LAYOUT) {
    if (char === plain || char === shifted)
      return { ...NO_MODIFIERS, key: char, code, shift: char !== plain };
  }
  return { ...NO_MODIFIERS, key: char, code: '' };
}

/** What a browser sends when a key goes down: the key, then the text that it types, if any. */
export function pressEvents(stroke: Stroke, repeat = false): GameEvent[] {
  const { key, ctrl, alt, meta } = stroke;
  const down: GameEvent = { type: 'keydown', ...stroke, repeat };
  return !isCharacter(key) || ctrl || alt || meta ? [down] : [down, { type: 'text', text: key }];
}

/** The event for a key that comes up. */
export function releaseEvent(stroke: Stroke): GameEvent {
  return { type: 'keyup', ...stroke, repeat: false };
}

/** The event for pasted text, with every kind of line end as `\n`. */
export function pasteEvent(text: string): GameEvent {
  return { type: 'text', text: text.replace(/\r\n?/g, '\n') };
}
