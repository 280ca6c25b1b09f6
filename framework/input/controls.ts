import type { GameEvent } from './events.ts';

/** The sticks' two directions and the triggers, in the order in which a host lists their values. */
export const AXES: readonly Axis[] = [
  'LeftStickX',
  'LeftStickY',
  'RightStickX',
  'RightStickY',
  'LeftTrigger',
  'RightTrigger',
];

/** For each axis, the button that a positive value presses, and then the one for a negative value. */
export const AXIS_BUTTONS = [
  ['LeftStickRight', 'LeftStickLeft'],
  ['LeftStickDown', 'LeftStickUp'],
  ['RightStickRight', 'RightStickLeft'],
  ['RightStickDown', 'RightStickUp'],
  ['PadLT'],
  ['PadRT'],
];

/** How far an axis goes before it presses its button. */
export const AXIS_PRESS = 0.5;

/** One direction of a gamepad's stick, or a trigger. */
export type Axis =
  'LeftStickX' | 'LeftStickY' | 'RightStickX' | 'RightStickY' | 'LeftTrigger' | 'RightTrigger';

/** What a player plays with. `'keyboard'` includes the mouse. */
export type Device = 'keyboard' | 'touch' | 'gamepad';

/** The size of a cell or a tile, in the pixels of its font. */
export interface CellSize {
  readonly width: number;
  readonly height: number;
}

/** The state of a host's controls. */
export interface Controls {
  device: Device;
  /** In the order of `AXES`. One that is left out is at rest. */
  axes: readonly number[];
  /** In a host whose pointer moves over pixels, the size of a cell. */
  cell?: CellSize;
}

/** A change in the controls. Recordings hold it, but screens only poll: one that waits for any event must not get it. */
export type ControlEvent =
  | { type: 'device'; device: Device }
  | { type: 'axis'; axis: Axis; value: number }
  | ({ type: 'cell' } & CellSize);

/** Whatever a game takes in from outside. */
export type HostEvent = GameEvent | ControlEvent;

/** The events that turn one state into another. */
export function changesBetween(known: Controls, { device, axes, cell }: Controls): ControlEvent[] {
  const changes: ControlEvent[] = device === known.device ? [] : [{ type: 'device', device }];
  AXES.forEach((axis, index) => {
    const value = axes[index] ?? 0;
    if (value !== (known.axes[index] ?? 0)) changes.push({ type: 'axis', axis, value });
  });
  if (cell && (cell.width !== known.cell?.width || cell.height !== known.cell.height))
    changes.push({ type: 'cell', ...cell });
  return changes;
}
