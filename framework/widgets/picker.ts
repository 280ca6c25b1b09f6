import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { ThemeColors } from './colors.ts';
import { Control, type ControlOptions } from './control.ts';
import { printLine } from './line.ts';
import { CHANGE, PAINT_VALUE, RECT, VALUE_X } from './members.ts';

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
  }

  /** @internal */
  override describe(): string {
    const { values } = this.options;
    return `${this.label}, ${this.text}, ${values.indexOf(this.value) + 1} of ${values.length}`;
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
    this[CHANGE](values.at((values.indexOf(this.value) + step) % values.length) as Value);
    return true;
  }

  /** @internal */
  protected override [PAINT_VALUE](view: View, colors: ThemeColors, ink: string): void {
    view.clear({ bg: colors.raised });
    view.put(1, 0, '◄', { fg: ink });
    view.put(view.columns - 2, 0, '►', { fg: ink });
    printLine(view, this.text, { x: 3, y: 0, width: view.columns - 6, align: 'center' }, { fg: ink });
  }

  private get text(): string {
    return (this.options.format ?? String)(this.value);
  }
}
