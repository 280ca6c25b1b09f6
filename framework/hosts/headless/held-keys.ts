import { AXES, AXIS_BUTTONS, AXIS_PRESS, type Axis } from '../../input/controls.ts';
import type { GameEvent, Modifiers } from '../../input/events.ts';
import { pressEvents, releaseEvent, type Stroke } from '../keyboard.ts';
import { isButtonName, modifierOf, strokeNamed } from './key-names.ts';

/** A test's keyboard and gamepad: turns names into the events that a browser would send. */
export class HeldKeys {
  private readonly held = new Set<string>();
  private readonly modifiers: Partial<Modifiers> = {};

  down(name: string): GameEvent[] {
    if (isButtonName(name)) return [{ type: 'buttondown', button: name, repeat: this.note(name) }];
    const stroke = strokeNamed(name, this.modifiers);
    const modifier = modifierOf(stroke.key);
    if (modifier) this.modifiers[modifier] = true;
    return pressEvents(stroke, this.note(identityOf(stroke)));
  }

  up(name: string): GameEvent {
    if (isButtonName(name)) {
      this.held.delete(name);
      return { type: 'buttonup', button: name, repeat: false };
    }
    const stroke = strokeNamed(name, this.modifiers);
    const modifier = modifierOf(stroke.key);
    this.held.delete(identityOf(stroke));
    if (!modifier) return releaseEvent(stroke);
    delete this.modifiers[modifier];
    return releaseEvent({ ...stroke, [modifier]: false });
  }

  /** The presses and releases that come with an axis's new value. */
  tilt(axis: Axis, value: number): GameEvent[] {
    return AXIS_BUTTONS[AXES.indexOf(axis)].flatMap((name, side) => {
      const isDown = (side === 0 ? value : -value) > AXIS_PRESS;
      if (isDown === this.held.has(name)) return [];
      return isDown ? this.down(name) : this.up(name);
    });
  }

  /** Marks it as held, and says whether it was already. */
  private note(identity: string): boolean {
    const wasHeld = this.held.has(identity);
    this.held.add(identity);
    return wasHeld;
  }
}

const identityOf = (stroke: Stroke): string => stroke.code || stroke.key;
