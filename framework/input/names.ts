import type { KeyEvent } from './events.ts';
import { US_LAYOUT } from './us-layout.ts';

/** A name whose letter, alone or after `Ctrl+`, is in lower case. */
export function foldCase(name: string): string {
  return name.replace(/(?<=^|\+).$/u, (letter) => letter.toLowerCase());
}

/** A character of any script but Latin. Digits and punctuation belong to none. */
const NOT_LATIN = /^[^\p{sc=Latin}\p{sc=Common}]/u;

/**
 * What a key types or, if a game could hardly have named that, a fallback.
 * The fallback is what a US keyboard has in its place, so Latin layouts get one only for their row of digits.
 */
export function fallbackOf({ key, code, shift, alt, capsLock = false, letter }: KeyEvent): string {
  const isLetter = code.startsWith('Key');
  const isForeign =
    NOT_LATIN.test(key) ||
    key === 'Process' ||
    (alt && isLetter && /^Dead|[^ -~]/.test(key)) ||
    (!shift && code.startsWith('Digit'));
  const inPlace = isForeign ? US_LAYOUT.get(code)?.[Number(shift !== (isLetter && capsLock))] : undefined;
  return letter ?? inPlace ?? key;
}

/** What a key can mean, best first. */
export function meaningsOf(event: KeyEvent): string[] {
  return [...new Set([event.key, fallbackOf(event)])];
}

/** The modifiers that are held, as a chord starts: `Ctrl+Shift+`. */
export function prefixOf({ ctrl, alt, shift, meta }: KeyEvent): string {
  return `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${meta ? 'Meta+' : ''}`;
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
