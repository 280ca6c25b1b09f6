import { RULES } from '../game/environment.ts';
import { splitCharacters } from '../grid/width.ts';
import type { GameEvent, KeyEvent } from '../input/events.ts';
import { fallbackOf, foldCase, isCharacter } from '../input/names.ts';
import { LIMITS } from '../platform/limits.ts';

/** The settings of a `LineEditor`. */
export interface LineEditorOptions {
  value?: string;
  /** The most whole characters. */
  maxLength?: number;
  /** Earlier lines, oldest first, which Up and Down recall and `commit` adds to. */
  history?: string[];
  /** The version of the rules that the game runs by. */
  rules?: number;
}

// Bidirectional overrides would reorder what is printed after them, so they go with the controls.
const UNSAFE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const WITH_CTRL: Record<string, string> = { a: 'Home', e: 'End' };
const WITH_ALT: Record<string, string> = { b: 'ArrowLeft', f: 'ArrowRight' };
/** On some Macs, Option with B or F types a bracket or a letter that the player needs. */
const NEEDED = /^(?![bfƒ])[\p{sc=Latin} -~]/iu;

/** A text as one line with no control character in it, so that it can never be read as escapes. */
function toPlainLine(text: string): string {
  return text
    .replace(/^[\r\n]+|(?<![\r\n])[\r\n]+$/g, '')
    .replace(/\r\n|[\t\n\r\u2028\u2029]/g, ' ')
    .replace(UNSAFE, '');
}

/** One line of text and a cursor in it, edited by whole characters. Its owner draws it. */
export class LineEditor {
  /** The line, as whole characters. */
  characters: readonly string[] = [];
  /** How many characters lie before the cursor. */
  cursor = 0;
  private readonly maxLength: number;
  private readonly history: string[] | undefined;
  /** How many lines back the history has been stepped, and the line that was being written before. */
  private recalled = 0;
  private draft = '';
  private readonly rules: number;
  /** What a Mac is about to type for the chord that was just obeyed. */
  private unwanted = '';

  constructor({ value = '', maxLength = LIMITS.lineLength, history, rules = RULES }: LineEditorOptions = {}) {
    this.rules = rules;
    this.maxLength = maxLength < LIMITS.lineLength ? Math.max(0, Math.floor(maxLength)) : LIMITS.lineLength;
    this.history = history;
    this.value = value;
  }

  /** The line. It never holds a control character. Setting it puts the cursor at its end. */
  get value(): string {
    return this.characters.join('');
  }

  set value(text: string) {
    this.characters = [];
    this.cursor = 0;
    this.insert(String(text));
  }

  /** Types at the cursor as much of a text as there is room for. */
  insert(text: string): void {
    const after = this.characters.slice(this.cursor);
    const added = toPlainLine(text.slice(0, LIMITS.lineLength * LIMITS.clusterLength));
    // Split again with what comes before, since a mark or a joiner may extend that character.
    const before = splitCharacters(this.characters.slice(0, this.cursor).join('') + added)
      .filter((char) => char.length <= LIMITS.clusterLength)
      .slice(0, this.maxLength - after.length);
    this.characters = [...before, ...after];
    this.cursor = before.length;
  }

  /** Acts on text and on the editing keys, and says whether it did. Enter, Escape and Tab are the owner's. */
  handleEvent(event: GameEvent): boolean {
    const { unwanted } = this;
    this.unwanted = '';
    if (event.type === 'text' && foldCase(event.text) !== unwanted) this.insert(event.text);
    return event.type === 'text' || (event.type === 'keydown' && this.press(event));
  }

  /** Returns the line, adds it to the history and starts an empty one. */
  commit(): string {
    const { value, history } = this;
    if (history && value.trim() !== '' && value !== history.at(-1)) {
      history.push(value);
      if (history.length > LIMITS.historyLines) history.shift();
    }
    this.recalled = 0;
    this.value = '';
    return value;
  }

  private press(event: KeyEvent): boolean {
    const { key, ctrl, alt, meta } = event;
    const { cursor } = this;
    const { length } = this.characters;
    const reach = (step: number): number =>
      ctrl || alt ? this.wordEdge(step) : Math.min(length, Math.max(0, cursor + step));
    const letter = this.rules >= 4 ? foldCase(fallbackOf(event)) : key;
    const byWord = alt && !ctrl && this.rules >= 4 && !NEEDED.test(key) && WITH_ALT[letter];
    const name = byWord || (ctrl && (WITH_CTRL[letter] ?? letter)) || key;
    if (byWord) this.unwanted = foldCase(key);
    if (name === 'ArrowLeft') this.cursor = reach(-1);
    else if (name === 'ArrowRight') this.cursor = reach(1);
    else if (name === 'Home') this.cursor = 0;
    else if (name === 'End') this.cursor = length;
    else if (name === 'Backspace') this.remove(reach(-1), cursor);
    else if (name === 'Delete') this.remove(cursor, reach(1));
    else if (ctrl && name === 'u') this.remove(0, cursor);
    else if (ctrl && name === 'k') this.remove(cursor, length);
    else if (this.history && name === 'ArrowUp') this.recall(this.history, 1);
    else if (this.history && name === 'ArrowDown') this.recall(this.history, -1);
    // Its text follows as an event of its own, and the key must not be taken for a shortcut meanwhile.
    else return isCharacter(key) && !ctrl && !alt && !meta;
    return true;
  }

  private wordEdge(step: number): number {
    let at = this.cursor;
    const next = (): string | undefined => this.characters[step < 0 ? at - 1 : at];
    while (next() === ' ') at += step;
    while (next() !== undefined && next() !== ' ') at += step;
    return at;
  }

  private remove(start: number, end: number): void {
    this.characters = [...this.characters.slice(0, start), ...this.characters.slice(end)];
    this.cursor = start;
  }

  private recall(history: string[], step: number): void {
    const back = this.recalled + step;
    if (back < 0 || back > history.length) return;
    if (this.recalled === 0) this.draft = this.value;
    this.recalled = back;
    this.value = back === 0 ? this.draft : history[history.length - back];
  }
}
