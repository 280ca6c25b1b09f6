import type { ButtonEvent, KeyEvent } from './events.ts';

/** A name as `namesOf` spells it: a letter, alone or after `Ctrl+`, is in lower case. */
export function foldCase(name: string): string {
  return name.replace(/(?<=^|\+).$/u, (letter) => letter.toLowerCase());
}

/** The names by which a binding or a poll can mean a key or a button: its place, then its meaning. */
export function namesOf(event: KeyEvent | ButtonEvent): string[] {
  return 'button' in event ? [event.button] : [event.code, foldCase(event.key)];
}

/** A key's names with the modifiers that are held, such as `Ctrl+z` or `Shift+Tab`. */
export function chordsOf(event: KeyEvent): string[] {
  const { ctrl, alt, shift, meta } = event;
  const prefix = `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${meta ? 'Meta+' : ''}`;
  return namesOf(event).map((name) => prefix + name);
}

/** Whether a key types a character, when no shortcut is meant. */
export function isCharacter(key: string): boolean {
  return key !== '' && !/^[A-Z]\w+$/.test(key);
}

/** Whether a key is one that only changes what the others do. */
export function isModifier(key: string): boolean {
  return /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock)$/.test(key);
}

/** What people write for keys that the DOM calls something else. */
const MISNOMERS = new Map(
  Object.entries({
    Up: 'ArrowUp',
    Down: 'ArrowDown',
    Left: 'ArrowLeft',
    Right: 'ArrowRight',
    Esc: 'Escape',
    Return: 'Enter',
    Del: 'Delete',
    Spacebar: 'Space',
    Ctrl: 'Control',
  }),
);

/** Why no key or button could ever have this name, if that is plain from its spelling. */
export function misspelling(name: string): string | undefined {
  const [, modifiers, key] = /^((?:[A-Za-z]+\+(?=.))*)(.*)$/s.exec(name) as string[];
  if (!/^(Ctrl\+)?(Alt\+)?(Shift\+)?(Meta\+)?$/.test(modifiers))
    return 'Modifiers are written Ctrl+, Alt+, Shift+ and Meta+, in that order.';
  const meant = MISNOMERS.get(key.charAt(0).toUpperCase() + key.slice(1));
  if (meant) return `That key is called "${meant}".`;
  if (/^([a-z]\w+|[A-Z]{3,})$/.test(key))
    return 'Keys are spelled as in the DOM, such as "Enter", "Space" and "ArrowUp".';
  return undefined;
}
