import { AXES, AXIS_BUTTONS, AXIS_PRESS } from '../../../input/controls.ts';
import { layoutOf } from './pad-layouts.ts';

/** A stick lets go nearer the middle than it takes hold, so one that rests at the edge does not chatter. */
const AXIS_RELEASE = 0.35;
/** A worn stick rests up to this far from the middle. */
const DEAD_ZONE = 0.15;
/** A layout's names for the axes, in the order of `AXES`. */
const ROLES = ['LX', 'LY', 'RX', 'RY', 'LT', 'RT'];
const DIRECTION_PAD: Record<string, string[]> = { HX: ['PadRight', 'PadLeft'], HY: ['PadDown', 'PadUp'] };
const HAT = ['Up', 'Up Right', 'Right', 'Down Right', 'Down', 'Down Left', 'Left', 'Up Left'];

/** What all gamepads hold together. */
export interface PadState {
  down: string[];
  /** In the order of `AXES`. */
  axes: number[];
}

/** A hat switch goes clockwise from -1, which is up, to 1. At rest it is past 1, or 0 if it has not moved yet. */
function hatButtons(value: number): string[] {
  const names = value === 0 ? undefined : HAT[Math.round((value + 1) * 3.5)];
  return names?.split(' ').map((name) => `Pad${name}`) ?? [];
}

/** A stick's two values, from 0 at the edge of the dead zone to a length of 1. */
function withoutDrift(x: number, y: number): number[] {
  const length = Math.hypot(x, y);
  const scale = length > DEAD_ZONE ? (Math.min(1, length) - DEAD_ZONE) / (1 - DEAD_ZONE) / length : 0;
  return [x * scale, y * scale];
}

/** Reads every gamepad, whatever its layout, as one with the standard names. */
export class Gamepads {
  /** For each axis that a layout only guesses at, whether it is known to rest in the middle. */
  private readonly isCentered = new Map<string, boolean>();
  private down: string[] = [];

  read(pads: readonly Gamepad[]): PadState {
    const states = pads.map((pad) => this.readOne(pad));
    this.down = states.flatMap((state) => state.down);
    const axes = AXES.map((_, axis) => {
      const [furthest = 0] = states.map((state) => state.axes[axis]).sort((a, b) => b * b - a * a);
      // Two decimals keep recordings short, and a steady thumb from filling them.
      return Math.round(furthest * 100) / 100 || 0;
    });
    return { down: this.down, axes };
  }

  private readOne(pad: Gamepad): PadState {
    const layout = layoutOf(pad);
    const down: string[] = [];
    const values = ROLES.map(() => 0);
    pad.buttons.forEach(({ pressed, value = Number(pressed) }, index) => {
      const name = layout.buttons[index] ?? '-';
      if (pressed) down.push(name === '-' ? `PadButton${index}` : `Pad${name}`);
      if (ROLES.includes(name)) values[ROLES.indexOf(name)] = value;
    });
    pad.axes.forEach((raw, index) => {
      const role = layout.axes[index];
      if (role === 'Hat') {
        down.push(...hatButtons(raw));
        return;
      }
      const isTrigger = role === 'LT' || role === 'RT';
      if (!isTrigger && pad.mapping === '' && index > 1 && !this.restsInMiddle(pad, index)) return;
      // A trigger rests at -1, but reads 0 until it is first pulled.
      const value = isTrigger && raw !== 0 ? (raw + 1) / 2 : raw;
      const axis = ROLES.indexOf(role);
      if (axis >= 0) values[axis] = value;
      const names = AXIS_BUTTONS[axis] ??
        DIRECTION_PAD[role] ?? [`PadAxis${index}Plus`, `PadAxis${index}Minus`];
      const name = names[value < 0 ? 1 : 0];
      if (Math.abs(value) > (this.down.includes(name) ? AXIS_RELEASE : AXIS_PRESS)) down.push(name);
    });
    const [leftX, leftY, rightX, rightY, ...triggers] = values;
    return { down, axes: [...withoutDrift(leftX, leftY), ...withoutDrift(rightX, rightY), ...triggers] };
  }

  /** An axis that is first seen at one end may be a trigger or a pedal, which would read as held for ever. */
  private restsInMiddle(pad: Gamepad, index: number): boolean {
    const key = `${pad.index} ${pad.id} ${index}`;
    const known = this.isCentered.get(key);
    const isCentered = known || Math.abs(pad.axes[index]) < (known === undefined ? 0.9 : 0.01);
    this.isCentered.set(key, isCentered);
    return isCentered;
  }
}
