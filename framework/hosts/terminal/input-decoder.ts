import type { GameEvent } from '../../input/events.ts';
import { LIMITS } from '../../platform/limits.ts';
import { pasteEvent } from '../keyboard.ts';
import { type KeyReport, keyOfSequence, keyOfShift, strokeOfByte, textOf } from './key-codes.ts';

/** What a terminal's input can say. `releases` answers the question whether it reports keys that come up. */
export type Report = KeyReport | GameEvent | { type: 'releases' };

const ESC = '\x1b';
const PASTE_END = `${ESC}[201~`;
const LONGEST_SEQUENCE = 256;
const WHEEL_ROWS = 3;
const KITTY_EVENT_TYPES = 2;

// What follows ESC: a mouse report of the oldest kind, a function key of the Linux console, CSI, or SS3.
// rxvt ends some keys with `$`, which elsewhere comes before the last letter.
const SEQUENCE =
  /^(?:\[M([\s\S]{3})|\[\[([A-E])|\[([<=>?]?)([\d:;]*)((?<=\[\d+)\$|[ -/]*[@-~])|O(?:1;)?(\d*)([@-~]))/;
const UNFINISHED = /^(\[M[\s\S]{0,2}|\[\[|\[[<=>?]?[\d:;]*[ -/]*|O(1;)?\d*|)$/;

function mouseReport(bits: number, column: number, row: number, isRelease: boolean): Report | undefined {
  const place = { x: column - 1, y: row - 1 };
  const button = bits & 3;
  if (bits & 128 || !(column > 0 && row > 0)) return undefined;
  if (bits & 64)
    return button < 2 && !isRelease
      ? { type: 'wheel', ...place, deltaY: button ? WHEEL_ROWS : -WHEEL_ROWS }
      : undefined;
  if (bits & 32) return { type: 'pointermove', ...place, button: 0 };
  return { type: isRelease || button === 3 ? 'pointerup' : 'pointerdown', ...place, button: button % 3 };
}

/** Turns a terminal's input into reports. A sequence may be split across reads. */
export class InputDecoder {
  private pending = '';
  /** What has come of a paste that is under way. */
  private pasted: string | undefined;

  constructor(private readonly report: (report: Report) => void) {}

  /** Milliseconds to wait for more before calling `flush`, or `undefined` when nothing is unfinished. */
  get patience(): number | undefined {
    if (this.pasted !== undefined || this.pending.length > 2) return 1000;
    // So far this could also be the Escape key once or twice, or Alt with a character, which must not feel slow.
    return this.pending === '' ? undefined : 40;
  }

  write(chunk: string): void {
    const text = this.pending + chunk;
    let at = 0;
    while (at < text.length) {
      const end = this.pasted === undefined ? this.readKey(text, at) : this.readPaste(text, at);
      if (end === at) break;
      at = end;
    }
    this.pending = text.slice(at);
  }

  /** Takes it that nothing more is coming of what is unfinished. */
  flush(): void {
    const { pending } = this;
    this.pending = '';
    if (this.pasted !== undefined) this.endPaste();
    else this.readUnfinished(pending);
  }

  private readUnfinished(text: string): void {
    if (text === ESC || text[1] === ESC) {
      this.readCharacter(text, 0, false);
      this.readUnfinished(text.slice(1));
    } else if (text.length === 2) {
      this.readCharacter(text, 1, true);
    }
  }

  /** Each reader returns where it stopped, which is where it started if it needs more. */
  private readKey(text: string, at: number): number {
    if (text[at] !== ESC) return this.readCharacter(text, at, false);
    // Some terminals send Alt as an ESC before the key's own sequence.
    const isDoubled = text[at + 1] === ESC;
    const start = at + (isDoubled ? 2 : 1);
    const rest = text.slice(start, start + LONGEST_SEQUENCE);
    const match = SEQUENCE.exec(rest);
    const isWhole = match?.[5] === '$';
    if (!isWhole && start + rest.length === text.length && UNFINISHED.test(rest)) return at;
    if (!match)
      return isDoubled ? this.readCharacter(text, at, false) : this.readCharacter(text, start, true);
    const report = this.interpret(match);
    // A terminal that can say Alt within a sequence never says it in front.
    if (isDoubled && report?.type === 'key' && !report.stroke.alt && !report.phase && match[5] !== 'u')
      report.stroke = { ...report.stroke, alt: true };
    else if (isDoubled) this.readCharacter(text, at, false);
    if (report) this.report(report);
    return start + match[0].length;
  }

  private readCharacter(text: string, at: number, alt: boolean): number {
    const char = String.fromCodePoint(text.codePointAt(at) as number);
    const stroke = strokeOfByte(char);
    if (stroke) this.report({ type: 'key', stroke: { ...stroke, alt } });
    return at + char.length;
  }

  private interpret([, oldMouse, consoleKey, prefix, numbers, final, bits, letter]: RegExpExecArray):
    | Report
    | undefined {
    if (oldMouse) {
      const [code, column, row] = [0, 1, 2].map((at) => oldMouse.charCodeAt(at) - 32);
      return mouseReport(code, column, row, false);
    }
    if (consoleKey) return keyOfSequence([[11 + 'ABCDE'.indexOf(consoleKey)]], '~');
    if (letter) return keyOfShift(Number(bits), letter);
    if (final.length > 1) return undefined;
    const parameters = numbers.split(';').map((parameter) => parameter.split(':').map(Number));
    const [first, second, third] = parameters.map(([value]) => value);
    if (prefix === '<' && /m/i.test(final)) return mouseReport(first, second, third, final === 'm');
    if (prefix)
      return prefix === '?' && final === 'u' && first & KITTY_EVENT_TYPES ? { type: 'releases' } : undefined;
    if (final === 'I' || final === 'O') return { type: final === 'I' ? 'focus' : 'blur' };
    if (final === '~' && first === 200) this.pasted = '';
    // Text from an input method belongs to no key.
    const composed = final === 'u' && first === 0 && textOf(parameters[2] ?? []);
    return composed ? { type: 'text', text: composed } : keyOfSequence(parameters, final);
  }

  private readPaste(text: string, at: number): number {
    const end = text.indexOf(PASTE_END, at);
    const lastEscape = text.lastIndexOf(ESC);
    const mayBeEnding = lastEscape >= at && PASTE_END.startsWith(text.slice(lastEscape));
    const stop = end >= 0 ? end : mayBeEnding ? lastEscape : text.length;
    const pasted = this.pasted as string;
    this.pasted = pasted + text.slice(at, Math.min(stop, at + LIMITS.escapePayload - pasted.length));
    if (end < 0) return stop;
    this.endPaste();
    return end + PASTE_END.length;
  }

  private endPaste(): void {
    if (this.pasted) this.report(pasteEvent(this.pasted));
    this.pasted = undefined;
  }
}
