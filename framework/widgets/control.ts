import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { ThemeColors } from './colors.ts';
import { type AnsiOption, plainText, printLine } from './line.ts';
import {
  ANSI,
  CHANGE,
  CHANGED,
  MIDDLE_ROW,
  PAINT_VALUE,
  PLAIN_LABEL,
  RECT,
  VALUE_WIDTH,
  VALUE_X,
} from './members.ts';
import { Widget } from './widget.ts';

/** The settings that every labelled control has. */
export interface ControlOptions<Value> extends AnsiOption {
  /** The value at the start. */
  value?: Value;
  /** The columns kept for the label, to line up several controls; as many as it needs by default. */
  labelWidth?: number;
  /** Runs when the player changes the value. */
  onChange?: (value: Value) => unknown;
}

const MARGIN = 2;

/** What `Checkbox`, `Slider`, `Picker` and `TextField` share: a label and then a value, on the middle row. */
export abstract class Control<Value> extends Widget {
  /** What it holds. Setting it does not call `onChange`. */
  abstract value: Value;

  constructor(
    screen: Screen,
    /** The text before the value. */
    public label: string,
    private readonly settings: ControlOptions<Value>,
  ) {
    super(screen);
    this[ANSI] = settings.ansi;
  }

  /** @internal */
  protected get [PLAIN_LABEL](): string {
    return plainText(this.label, this[ANSI]);
  }

  /** @internal The column at which the value starts. */
  protected get [VALUE_X](): number {
    if (!this.label) return 0;
    const wanted = (this.settings.labelWidth ?? textWidth(this[PLAIN_LABEL])) + MARGIN + 1;
    return Math.min(wanted, Math.max(this[RECT].width >> 1, this[RECT].width - this[VALUE_WIDTH]));
  }

  /** @internal */
  protected get [MIDDLE_ROW](): number {
    return Math.max(0, this[RECT].height - 1) >> 1;
  }

  /** @internal The columns that a long label must leave to the value. */
  protected [VALUE_WIDTH] = 16;

  /** @internal Draws the value, on the part of the row after the label. */
  protected abstract [PAINT_VALUE](view: View, colors: ThemeColors, ink: string): void;

  /** @internal */
  protected override paint(whole: View, colors: ThemeColors): void {
    const view = whole.view(0, this[MIDDLE_ROW], whole.columns, 1);
    const ink = this.disabled ? colors.muted : this.focused ? colors.accent : colors.text;
    const valueX = this[VALUE_X];
    if (this.focused && this.label) view.put(0, 0, '›', { fg: ink, bold: true });
    printLine(
      view,
      this.label,
      { x: MARGIN, y: 0, width: valueX - MARGIN - 1, ansi: this[ANSI], isRecolored: this.disabled },
      { fg: ink, bold: this.focused },
    );
    this[PAINT_VALUE](view.view(valueX, 0, view.columns - valueX, 1), colors, ink);
  }

  /** @internal Sets the value for the player. */
  protected [CHANGE](value: Value): void {
    const before = this.value;
    this.value = value;
    if (this.value !== before) this[CHANGED]();
  }

  /** @internal */
  protected [CHANGED](): void {
    this.notify(() => this.settings.onChange?.(this.value));
  }
}
