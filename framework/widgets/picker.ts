import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import { textWidth } from '../grid/width.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { ThemeColors } from './colors.ts';
import { Control, type ControlOptions } from './control.ts';
import { plainText, printLine } from './line.ts';
import { ANSI, CHANGE, GROUP, KEEPS_SIDEWAYS, PAINT_VALUE, PLAIN_LABEL, RECT, VALUE_X } from './members.ts';
import { say } from './words.ts';

/** The settings of a `Picker`. */
export interface PickerOptions<Value> extends ControlOptions<Value> {
  /** What there is to pick from. */
  values: readonly Value[];
  /** A value as it is shown and spoken. */
  format?: (value: Value) => string;
}

/** One of a few values, in a single row. Left and right step through them. */
export class Picker<Value = string> extends Control<Value> {
  /** The value that is picked. */
  value: Value;

  constructor(
    screen: Screen,
    label: string,
    private readonly options: PickerOptions<Value>,
  ) {
    super(screen, label, options);
    if (!options.values?.length) throw new PixtermError(`The picker ${quote(label)} has no values.`);
    this.value = options.value ?? options.values[0];
    this[KEEPS_SIDEWAYS] = true;
  }

  /** @internal */
  override describe(): string {
    const { values } = this.options;
    const number = values.indexOf(this.value) + 1;
    const position = number > 0 ? [say(this.screen.game, 'position', { number, count: values.length })] : [];
    return [this[PLAIN_LABEL], plainText(this.text, this[ANSI]), ...position].join(', ');
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    const action = event.type === 'action' ? event.action : undefined;
    if (action !== 'left' && action !== 'right' && !this.isActivation(event))
      return event.type === 'pointerdown';
    const isLeftPart =
      'x' in event && event.x >= this[VALUE_X] && event.x < (2 * this[VALUE_X] + this[RECT].width) / 3;
    const { values } = this.options;
    const step = action === 'left' || isLeftPart ? -1 : 1;
    const index = values.indexOf(this.value);
    // From a value that is not among them, left goes to the last and right to the first.
    const from = index < 0 && step < 0 && this[GROUP].rules >= 4 ? 0 : index;
    if (values.length > 0) this[CHANGE](values.at((from + step) % values.length) as Value);
    return true;
  }

  /** @internal */
  protected override [PAINT_VALUE](view: View, colors: ThemeColors, ink: string): void {
    view.clear({ bg: colors.raised });
    // The room around the arrows gives way to the value.
    const isTight = textWidth(plainText(this.text, this[ANSI])) > view.columns - 6 && this[GROUP].rules >= 4;
    const [arrow, x] = isTight ? [0, 1] : [1, 3];
    view.put(arrow, 0, '◄', { fg: ink });
    view.put(view.columns - 1 - arrow, 0, '►', { fg: ink });
    const place = { x, y: 0, width: view.columns - 2 * x, align: 'center' } as const;
    printLine(view, this.text, { ...place, ansi: this[ANSI], isRecolored: this.disabled }, { fg: ink });
  }

  private get text(): string {
    return (this.options.format ?? String)(this.value);
  }
}
