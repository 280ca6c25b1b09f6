import type { GameEvent, KeyEvent, Modifiers } from '../input/events.ts';
import { isCharacter } from '../input/names.ts';
import { US_LAYOUT } from '../input/us-layout.ts';

/** A key and the modifiers held with it. */
export type Stroke = Pick<KeyEvent, 'key' | 'code' | 'capsLock' | 'padCode'> & Modifiers;

/** No modifier held. */
export const NO_MODIFIERS: Modifiers = { shift: false, ctrl: false, alt: false, meta: false };

/** The stroke that types a character. Its place is that on a US keyboard; one that is not there has no code. */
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
