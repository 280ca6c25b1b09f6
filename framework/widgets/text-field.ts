import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { splitCharacters } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import type { TextLayout } from '../text/layout.ts';
import { layoutText } from '../text/layout-text.ts';
import type { ThemeColors } from './colors.ts';
import { Control, type ControlOptions } from './control.ts';
import { KeyboardDialog } from './keyboard-dialog.ts';
import { clamp, nearestShown, printLine } from './line.ts';
import { LineEditor } from './line-editor.ts';
import { CHANGE, CHANGED, GROUP, PAINT_VALUE, PLAIN_LABEL, VALUE_X } from './members.ts';
import { say } from './words.ts';

/** The settings of a `TextField`. */
export interface TextFieldOptions extends ControlOptions<string> {
  /** Shown while it is empty. */
  placeholder?: string;
  /** The most characters. */
  maxLength?: number;
  /** Runs when the player presses Enter in it, or finishes on the gamepad's keyboard. */
  onSubmit?: (value: string) => unknown;
}

/** One line for the player to type, paste or compose in. A gamepad's A button opens a keyboard on the screen. */
export class TextField extends Control<string> {
  private readonly editor: LineEditor;
  /** The columns of text that have scrolled off to the left. */
  private scrolled = 0;
  /** What it held on gaining the focus. Speaking each new value would talk over the player's own typing. */
  private spokenValue = '';

  constructor(
    screen: Screen,
    label: string,
    private readonly options: TextFieldOptions = {},
  ) {
    super(screen, label, options);
    this.editor = new LineEditor({ maxLength: options.maxLength, rules: this[GROUP].rules });
    this.value = options.value ?? '';
  }

  /** The text. It never holds a control character. */
  get value(): string {
    return this.editor.value;
  }

  set value(text: string) {
    this.editor.value = text;
    this.spokenValue = this.value;
  }

  /** @internal */
  override describe(): string {
    return [
      this[PLAIN_LABEL],
      say(this.screen.game, 'textField'),
      this.spokenValue || this.options.placeholder,
    ]
      .filter(Boolean)
      .join(', ');
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    const { editor, value } = this;
    if (event.type === 'pointerdown')
      editor.cursor = this.indexAt(event.x - this[VALUE_X] - 1 + this.scrolled);
    else if (event.type === 'buttondown' && event.button === 'PadA') this.notify(() => this.openKeyboard());
    else if (event.type === 'keydown' && event.key === 'Enter' && !event.repeat) return this.submit();
    else if (!editor.handleEvent(event)) return false;
    if (this.value !== value) this[CHANGED]();
    return true;
  }

  /** @internal */
  protected override [PAINT_VALUE](view: View, colors: ThemeColors): void {
    const { characters, cursor } = this.editor;
    const line = view.view(1, 0, view.columns - 2, 1);
    const { layout, start } = this.layOut();
    const caret = Math.max(0, start + layout.pointAt(characters.slice(0, cursor).join('').length).x);
    const overhang = Math.max(0, layout.width + 1 - line.columns);
    this.scrolled = Math.min(overhang, clamp(this.scrolled, Math.max(0, caret + 2 - line.columns), caret));
    view.clear({ bg: colors.raised });
    if (this.value === '')
      printLine(
        line,
        this.options.placeholder ?? '',
        { x: 0, y: 0, width: line.columns },
        { fg: colors.muted, italic: true },
      );
    layout.draw(line, start - this.scrolled, 0, {
      style: { fg: this.disabled ? colors.muted : colors.text },
    });
    if (!this.focused || !this[GROUP].isOnTop) {
      this.spokenValue = this.value;
      return;
    }
    const x = caret - this.scrolled;
    line.put(x, 0, line.cell(x, 0).char || ' ', { fg: colors.onAccent, bg: colors.accent });
    this.screen.game.input.acceptText(...nearestShown(view, 1 + x, 0));
  }

  /** The value as it is seen, and its first column: a right-to-left one leaves room for the caret at its left. */
  private layOut(): { layout: TextLayout; start: number } {
    const layout = layoutText(this.value, { wrap: 'character' });
    return { layout, start: layout.lines[0].rtl ? 1 : 0 };
  }

  private indexAt(column: number): number {
    const { layout, start } = this.layOut();
    return splitCharacters(this.value.slice(0, layout.indexAt(column - start, 0))).length;
  }

  private submit(): boolean {
    const { onSubmit } = this.options;
    if (onSubmit) this.notify(() => onSubmit(this.value));
    return onSubmit !== undefined;
  }

  private async openKeyboard(): Promise<void> {
    const editor = new LineEditor({ value: this.value, maxLength: this.options.maxLength });
    if (!(await this.screen.game.pushScreen(KeyboardDialog, { title: this[PLAIN_LABEL], editor }))) return;
    this[CHANGE](editor.value);
    this.submit();
  }
}
