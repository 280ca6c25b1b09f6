import type { Style } from '../../grid/style.ts';
import type { GameEvent } from '../../input/events.ts';
import type { TextLayout } from '../../text/layout.ts';
import { LineEditor } from '../line-editor.ts';
import type { InputOptions } from './options.ts';
import type { SymbolPicker } from './symbol-picker.ts';
import { layoutFrom } from './transcript.ts';

/** A line as it is drawn from the console's cursor on. */
export interface PromptLayout {
  layout: TextLayout;
  /** The caret, with its row counted from the cursor's. */
  x: number;
  y: number;
}

/** The line that a player is writing for `input`. */
export class Prompt {
  readonly editor: LineEditor;
  private capitals: InputOptions['capitals'];

  constructor(
    { maxLength, value, capitals }: InputOptions,
    readonly style: Style,
    history: string[],
    private readonly symbols: SymbolPicker,
    rules: number,
  ) {
    this.editor = new LineEditor({ maxLength, value, history, rules });
    this.capitals = capitals;
  }

  /** Whether the next letter will be made a capital. */
  get capitalises(): boolean {
    return this.capitals === 'first' ? this.editor.value.trim() === '' : this.capitals === true;
  }

  /** Edits the line, and says whether the event was used. Enter is left to the console. */
  handleEvent(event: GameEvent): boolean {
    const { editor } = this;
    if (this.symbols.handleEvent(event, (symbol) => editor.insert(this.capitalised(symbol)))) return true;
    if (event.type === 'text') return editor.handleEvent({ ...event, text: this.capitalised(event.text) });
    if (event.type !== 'keydown') return false;
    if (event.key === 'CapsLock') this.capitals = false;
    // With nothing to clear, Escape is the screen's, for a pause menu.
    if (event.key === 'Escape' && editor.value !== '') {
      editor.value = '';
      return true;
    }
    return editor.handleEvent(event);
  }

  /** Sets the line from a column on, with the symbol that is being picked at the caret. */
  layout(column: number, width: number): PromptLayout {
    const { characters, cursor } = this.editor;
    const before = characters.slice(0, cursor).join('');
    const spans = [
      { ...this.style, text: before },
      { ...this.style, underline: true, text: this.symbols.symbol },
      { ...this.style, text: characters.slice(cursor).join('') },
    ];
    const layout = layoutFrom(column, spans, width, 'character');
    const { x, y } = layout.pointAt(column + before.length);
    return x < width ? { layout, x: Math.max(0, x), y } : { layout, x: 0, y: y + 1 };
  }

  private capitalised(text: string): string {
    const letters = this.capitals === 'first' ? /\p{L}/u : /\p{L}/gu;
    return this.capitalises ? text.replace(letters, (letter) => letter.toUpperCase()) : text;
  }
}
