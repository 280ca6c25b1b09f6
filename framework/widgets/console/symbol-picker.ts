import { splitCharacters } from '../../grid/width.ts';
import type { GameEvent, KeyEvent } from '../../input/events.ts';
import { isModifier } from '../../input/names.ts';
import { unknownName } from '../../platform/errors.ts';
import type { TextConsoleOptions } from './options.ts';

const MODIFIERS = { alt: 'Alt', ctrl: 'Ctrl', meta: 'Meta' };

/** While a modifier is held, steps a key through its list of symbols. Letting go types the one showing. */
export class SymbolPicker {
  /** The list that is being stepped through, and the place in it. */
  choice: { key: string; list: readonly string[]; index: number } | undefined;
  private readonly lists: Map<string, readonly string[]>;
  private readonly modifier: keyof typeof MODIFIERS;
  /** Whether the last event was a step. On a Mac, Option and a key also type a character. */
  private hasStepped = false;

  constructor({ symbols = {}, symbolModifier = 'alt' }: TextConsoleOptions) {
    if (!Object.hasOwn(MODIFIERS, symbolModifier))
      throw unknownName('symbolModifier', symbolModifier, Object.keys(MODIFIERS));
    this.modifier = symbolModifier;
    this.lists = new Map(
      Object.entries(symbols).map(([key, list]) => [
        key,
        typeof list === 'string' ? splitCharacters(list) : list,
      ]),
    );
  }

  /** The symbol that letting go would type. */
  get symbol(): string {
    return this.choice?.list[this.choice.index] ?? '';
  }

  /** The chords that the browser must leave alone. */
  get chords(): string[] {
    const name = MODIFIERS[this.modifier];
    const shifted = this.modifier === 'meta' ? `Shift+${name}` : `${name}+Shift`;
    return [...this.lists.keys()].flatMap((key) => [`${name}+${key}`, `${shifted}+${key}`]);
  }

  /** Says whether it used the event. `type` gets a symbol that has been confirmed. */
  handleEvent(event: GameEvent, type: (symbol: string) => void): boolean {
    const { hasStepped, choice } = this;
    this.hasStepped = false;
    if (event.type === 'text' && hasStepped) return true;
    const isPress = event.type === 'keydown' && !isModifier(event.key);
    const next = isPress && event[this.modifier] ? this.choiceFor(event) : undefined;
    if (choice && isPress && next?.key === choice.key) {
      if (!event.repeat) choice.index = (choice.index + 1) % choice.list.length;
    } else if (isPress || event.type === 'text' || (event.type === 'keyup' && !event[this.modifier])) {
      if (choice) type(this.symbol);
      this.choice = next;
    }
    this.hasStepped = next !== undefined;
    return this.hasStepped;
  }

  private choiceFor({ key, code, shift }: KeyEvent): SymbolPicker['choice'] {
    // Option changes what a key means on a Mac, so there it is known by its place.
    const meant =
      /^[ -~]$/.test(key) || this.lists.has(key.toLowerCase()) ? key : code.replace(/^(Key|Digit)/, '');
    const small = meant.toLowerCase();
    const name = shift ? meant.toUpperCase() : small;
    const list = this.lists.get(name) ?? this.lists.get(small)?.map((symbol) => symbol.toUpperCase());
    return list?.length ? { key: name, list, index: 0 } : undefined;
  }
}
