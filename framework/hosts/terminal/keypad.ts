import type { Stroke } from '../keyboard.ts';

/** What the pad's corners send with NumLock off, which is what the keys of these names send. */
const CORNERS: Record<string, string | undefined> = { End: '1', PageDown: '3', Home: '7', PageUp: '9' };

/** Says which keys may be the number pad's, in a terminal that sends the same for both. */
export class Keypad {
  private tellsCorners = false;

  /** Plain digits count only if the player says so: the top row's are the same, and games use them as hotkeys. */
  constructor(private sendsDigits: boolean) {}

  /** The terminal has shown that it names each key of the pad. */
  trust(): void {
    this.tellsCorners = true;
    this.sendsDigits = false;
  }

  /** A stroke with the `padCode` that it may also stand for. */
  mark(stroke: Stroke): Stroke {
    const { key, code } = stroke;
    if (code.startsWith('Numpad')) {
      // rxvt names the pad's keys with NumLock off and sends digits with it on, so digits stay in doubt.
      if (/^\d$/.test(key)) this.tellsCorners = true;
      return stroke;
    }
    const digit = /^\d$/.test(key) ? this.sendsDigits && key : !this.tellsCorners && CORNERS[key];
    return digit ? { ...stroke, padCode: `Numpad${digit}` } : stroke;
  }
}
