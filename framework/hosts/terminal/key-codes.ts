import type { Modifiers } from '../../input/events.ts';
import { US_LAYOUT } from '../../input/us-layout.ts';
import { NO_MODIFIERS, type Stroke, strokeOfCharacter } from '../keyboard.ts';
import { strokeOfTyped } from './layouts.ts';

/** A key as a terminal reports it. */
export interface KeyReport {
  type: 'key';
  stroke: Stroke;
  /** Set only by a terminal that tells the three apart. */
  phase?: 'press' | 'repeat' | 'release';
}

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const PHASES = [undefined, 'press', 'repeat', 'release'] as const;

/** By the letter that ends `CSI` or `SS3`. */
const LETTER_KEYS: Record<string, string | undefined> = {
  ...{ A: 'ArrowUp', B: 'ArrowDown', C: 'ArrowRight', D: 'ArrowLeft', F: 'End', H: 'Home' },
  ...{ P: 'F1', Q: 'F2', R: 'F3', S: 'F4' },
};

/** By the number in `CSI n ~`. */
const TILDE_KEYS: Record<number, string | undefined> = {
  ...{ 1: 'Home', 2: 'Insert', 3: 'Delete', 4: 'End', 5: 'PageUp', 6: 'PageDown', 7: 'Home', 8: 'End' },
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, at) => [code, `F${at + 1}`]),
  ),
  29: 'ContextMenu',
};

const CONTROL_KEYS: Record<number, string | undefined> = {
  9: 'Tab',
  13: 'Enter',
  27: 'Escape',
  127: 'Backspace',
};

const run = (first: number, keys: string[], codes = keys): [number, [string, string]][] =>
  keys.map((key, at) => [first + at, [key, codes[at]]]);
const numpad = (names: Iterable<string>): string[] => [...names].map((name) => `Numpad${name}`);
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** The key and the code of each number that the kitty protocol takes from Unicode's private area. */
const KITTY_KEYS = new Map([
  ...run(57358, ['CapsLock', 'ScrollLock', 'NumLock', 'PrintScreen', 'Pause', 'ContextMenu']),
  ...run(
    57376,
    Array.from({ length: 12 }, (_, at) => `F${13 + at}`),
  ),
  ...run(57399, [...'0123456789'], numpad('0123456789')),
  ...run(
    57409,
    [...'./*-+', 'Enter', '=', ','],
    numpad(['Decimal', 'Divide', 'Multiply', 'Subtract', 'Add', 'Enter', 'Equal', 'Comma']),
  ),
  ...run(57417, [...ARROWS, 'PageUp', 'PageDown', 'Home', 'End', 'Insert'], numpad('468293710')),
  ...run(57426, ['Delete', 'Clear'], numpad(['Decimal', '5'])),
  ...run(
    57441,
    MODIFIERS,
    MODIFIERS.map((key) => `${key}Left`),
  ),
  ...run(
    57447,
    MODIFIERS,
    MODIFIERS.map((key) => `${key}Right`),
  ),
]);

/** The number pad in application keypad mode, by the letter after `SS3`. */
const PAD_KEYS = new Map(
  // In the order of kitty's numbers for the same keys.
  [...'pqrstuvwxynojmkMXl'].map((letter, at) => [letter, KITTY_KEYS.get(57399 + at)]),
);

/** rxvt ends `CSI n` with one of these in place of `~`, for the modifiers that xterm gives these numbers. */
const RXVT_MODIFIERS: Record<string, number | undefined> = { $: 2, '^': 5, '@': 6 };

const named = (key: string, code = key): Stroke => ({ ...NO_MODIFIERS, key, code });

function modifiersOf(parameter: number): Modifiers & { capsLock?: boolean } {
  const bits = Math.max(0, parameter - 1);
  const has = (bit: number): boolean => (bits & bit) !== 0;
  return { shift: has(1), alt: has(2), ctrl: has(4), meta: has(8 | 32), ...(has(64) && { capsLock: true }) };
}

/** The text of code points, without any that are not characters to type. */
export function textOf(codePoints: number[]): string {
  const valid = codePoints.filter((code) => code <= 0x10ffff);
  return String.fromCodePoint(...valid).replace(/[\p{Cc}\p{Cs}\ue000-\uf8ff]/gu, '');
}

/** The key that a terminal sends as one character. */
export function strokeOfByte(char: string): Stroke | undefined {
  const code = char.codePointAt(0) as number;
  // Some terminals send these two for Backspace and Enter, so they cannot also be Ctrl+H and Ctrl+J.
  const key = CONTROL_KEYS[code === 8 ? 127 : code === 10 ? 13 : code];
  if (key) return named(key);
  if (code >= 0x80 && code < 0xa0) return undefined;
  if (code >= 0x20) return strokeOfTyped(char);
  return {
    ...strokeOfCharacter(code === 0 ? ' ' : String.fromCharCode(code + 64).toLowerCase()),
    ctrl: true,
  };
}

/** `CSI code:shifted:base ; modifiers ; text u`. */
function kittyStroke(
  [code, shifted, base]: number[],
  modifiers: Modifiers,
  text: string,
): Stroke | undefined {
  const special = CONTROL_KEYS[code];
  if (special) return named(special);
  const functional = KITTY_KEYS.get(code);
  if (functional) return named(...functional);
  const plain = textOf([code]);
  if (!plain) return undefined;
  const place = strokeOfTyped(textOf([base]) || plain).code;
  const withShift =
    textOf([shifted]) ||
    (US_LAYOUT.get(place)?.[0] === plain ? US_LAYOUT.get(place)?.[1] : plain.toUpperCase());
  return named(text || (modifiers.shift && withShift) || plain, place);
}

/** The key of a control sequence, given its parameters with their colon-separated parts and its last letter. */
export function keyOfSequence(parameters: number[][], final: string): KeyReport | undefined {
  const [first, [bits = 1, phase = 0] = [], text = []] = parameters;
  const rxvtBits = RXVT_MODIFIERS[final];
  if (rxvtBits) return keyOfSequence([first, [rxvtBits]], '~');
  // rxvt's arrows with Shift. A terminal's answer about itself ends in `c` too, but has numbers.
  if (/[a-d]/.test(final)) return first[0] ? undefined : keyOfSequence([first, [2]], final.toUpperCase());
  const modifiers = modifiersOf(bits);
  let stroke: Stroke | undefined;
  if (final === 'u') stroke = kittyStroke(first, modifiers, textOf(text));
  // xterm's modifyOtherKeys: `CSI 27 ; modifiers ; code ~`.
  else if (final === '~' && first[0] === 27) stroke = kittyStroke(text, modifiers, '');
  else if (final === 'Z') return { type: 'key', stroke: { ...named('Tab'), ...modifiers, shift: true } };
  // The middle of the number pad. The Linux console sends `G`.
  else if (final === 'E' || final === 'G') stroke = named('Clear', 'Numpad5');
  else if (final === '~' && KITTY_KEYS.has(first[0])) stroke = kittyStroke(first, modifiers, '');
  else {
    const key = final === '~' ? TILDE_KEYS[first[0]] : LETTER_KEYS[final];
    stroke = key === undefined ? undefined : named(key);
  }
  return stroke && { type: 'key', stroke: { ...stroke, ...modifiers }, phase: PHASES[phase] };
}

/** The key of `SS3`, given its modifiers and its letter. */
export function keyOfShift(bits: number, letter: string): KeyReport | undefined {
  const pad = PAD_KEYS.get(letter);
  if (pad) return { type: 'key', stroke: { ...named(...pad), ...modifiersOf(bits) } };
  // rxvt's arrows with Ctrl.
  if (/[a-d]/.test(letter)) return keyOfSequence([[1], [5]], letter.toUpperCase());
  return keyOfSequence([[1], [bits]], letter);
}
