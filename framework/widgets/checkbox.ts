import type { View } from '../ansi/view.ts';
import type { Screen } from '../game/screen.ts';
import type { GameEvent } from '../input/events.ts';
import type { ThemeColors } from './colors.ts';
import { Control, type ControlOptions } from './control.ts';
import { CHANGE, PAINT_VALUE, PLAIN_LABEL, VALUE_WIDTH } from './members.ts';
import { say } from './words.ts';

/** A choice that is on or off. */
export class Checkbox extends Control<boolean> {
  /** Whether it is checked. */
  value: boolean;

  constructor(screen: Screen, label: string, options: ControlOptions<boolean> = {}) {
    super(screen, label, options);
    this.value = options.value ?? false;
    this[VALUE_WIDTH] = 3;
  }

  /** @internal */
  override describe(): string {
    return say(this.screen.game, this.value ? 'checked' : 'unchecked', { label: this[PLAIN_LABEL] });
  }

  /** @internal */
  override handleEvent(event: GameEvent): boolean {
    if (!this.isActivation(event)) return event.type === 'pointerdown';
    this[CHANGE](!this.value);
    return true;
  }

  /** @internal */
  protected override [PAINT_VALUE](view: View, colors: ThemeColors, ink: string): void {
    view.print('[ ]', 0, 0, { fg: ink });
    if (this.value) view.put(1, 0, '✓', { fg: this.disabled ? ink : colors.accent, bold: true });
  }
}
