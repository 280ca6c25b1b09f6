import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError } from '../platform/errors.ts';
import type { ThemeColors } from './colors.ts';
import { Control, type ControlOptions } from './control.ts';
import { clamp, plainText, printLine, widest } from './line.ts';
import { ANSI, CHANGE, GROUP, KEEPS_SIDEWAYS, PAINT_VALUE, PLAIN_LABEL, RECT, VALUE_X } from './members.ts';
import { say } from './words.ts';

/** The settings of a `Slider`. */
export interface SliderOptions extends ControlOptions<number> {
  /** The lowest value; 0 by default. */
  min?: number;
  /** The highest value; 100 by default. */
  max?: number;
  /** The distance between values. By default 1, or a tenth of a range that is 1 or less. */
  step?: number;
  /** The value as it is shown and spoken. */
  format?: (value: number) => string;
}

const MOST_SAMPLES = 101;

/** A number in a range, moved by left and right or by dragging. */
export class Slider extends Control<number> {
  private readonly range: Required<Pick<SliderOptions, 'min' | 'max' | 'step' | 'format'>>;
  private current = 0;
  private isDragging = false;

  constructor(screen: Screen, label: string, options: SliderOptions = {}) {
    super(screen, label, options);
    const { min = 0, max = 100, step = max - min > 1 ? 1 : (max - min) / 10, format = String } = options;
    if (!(max > min && step > 0 && Number.isFinite(max - min + step)))
      throw new PixtermError(
        `A slider needs min below max and a step above 0, not ${min}, ${max} and ${step}.`,
      );
    this.draggable = true;
    this[KEEPS_SIDEWAYS] = true;
    this.range = { min, max, step, format };
    this.value = options.value ?? min;
  }

  /** The number, always in the range and on a step. */
  get value(): number {
    return this.current;
  }

  set value(value: number) {
    const { min, max, step } = this.range;
    // Without the rounding of digits, three steps of 0.1 would be 0.30000000000000004.
    const stepped = Number((min + Math.round((value - min) / step) * step).toFixed(10));
    this.current = value >= max ? max : clamp(stepped, min, max);
  }

  /** @internal */
  override describe(): string {
    const value = plainText(this.range.format(this.value), this[ANSI]);
    return say(this.screen.game, 'slider', { label: this[PLAIN_LABEL], value });
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    const target = this.targetOf(event);
    if (target !== undefined) this[CHANGE](target);
    return target !== undefined || event.type === 'pointerdown';
  }

  /** @internal */
  protected override [PAINT_VALUE](view: View, colors: ThemeColors, ink: string): void {
    const { min, max, format } = this.range;
    const { length } = this;
    const knob = Math.round(((this.value - min) / (max - min)) * (length - 1));
    const filled = this.disabled ? ink : colors.accent;
    for (let x = 0; x < length; x++)
      view.put(x, 0, x < knob ? '━' : '─', { fg: x < knob ? filled : colors.border });
    view.put(knob, 0, '█', { fg: ink });
    printLine(
      view,
      format(this.value),
      {
        x: length,
        y: 0,
        width: view.columns - length,
        align: 'right',
        ansi: this[ANSI],
        isRecolored: this.disabled,
      },
      { fg: ink },
    );
  }

  /** The columns of the track. */
  private get length(): number {
    const { min, max, step, format } = this.range;
    const samples = [min, max, Number((max - step).toFixed(10))];
    // A value in between may be the widest, as "Medium" or 0.25 is. The track must not move while it is dragged.
    for (let count = 1; count < MOST_SAMPLES && min + count * step < max && this[GROUP].rules >= 4; count++)
      samples.push(Number((min + count * step).toFixed(10)));
    const texts = samples.map((value) => plainText(format(value), this[ANSI]));
    return Math.max(2, this[RECT].width - this[VALUE_X] - widest(texts) - 1);
  }

  private targetOf(event: GameEvent): number | undefined {
    const { min, max, step } = this.range;
    const moves = (options: Record<string, number>, name: string): number | undefined =>
      Object.hasOwn(options, name) ? options[name] : undefined;
    if (event.type === 'action')
      return moves({ left: this.value - step, right: this.value + step }, event.action);
    if (event.type === 'keydown') return moves({ Home: min, End: max }, event.key);
    if (event.type === 'wheel') return this.focused ? this.value - Math.sign(event.deltaY) * step : undefined;
    if (event.type === 'pointerdown') this.isDragging = event.x >= this[VALUE_X];
    if (!('x' in event) || !this.isDragging) return undefined;
    if (event.type === 'pointerup') this.isDragging = false;
    return min + ((event.x - this[VALUE_X]) / (this.length - 1)) * (max - min);
  }
}
