import { checkGridSize } from '../../grid/grid.ts';
import { AXES, type HostEvent } from '../../input/controls.ts';
import { checkWhole } from '../../platform/check-option.ts';
import { PixtermError, quote, unknownName } from '../../platform/errors.ts';
import { isRecord } from '../../platform/json.ts';
import { LIMITS } from '../../platform/limits.ts';

type Shape = Record<string, 'string' | 'number' | 'boolean'>;

const KEY: Shape = {
  key: 'string',
  code: 'string',
  shift: 'boolean',
  ctrl: 'boolean',
  alt: 'boolean',
  meta: 'boolean',
  repeat: 'boolean',
};
const POINTER: Shape = { x: 'number', y: 'number', button: 'number' };
const BUTTON: Shape = { button: 'string', repeat: 'boolean' };

const DEVICES = ['keyboard', 'touch', 'gamepad'];

/** The fields that each kind of event must have. */
const SHAPES: Record<HostEvent['type'], Shape> = {
  keydown: KEY,
  keyup: KEY,
  text: { text: 'string' },
  pointerdown: POINTER,
  pointerup: POINTER,
  pointermove: POINTER,
  wheel: { x: 'number', y: 'number', deltaY: 'number' },
  buttondown: BUTTON,
  buttonup: BUTTON,
  action: { action: 'string', repeat: 'boolean' },
  resize: { columns: 'number', rows: 'number' },
  focus: {},
  blur: {},
  motion: { reduced: 'boolean' },
  fullscreen: { on: 'boolean' },
  device: { device: 'string' },
  axis: { axis: 'string', value: 'number' },
  cell: { width: 'number', height: 'number' },
};

/** An event as a replay stores it: without the flags that are off. */
export function packEvent(event: HostEvent): object {
  const shape = SHAPES[event.type] ?? {};
  return Object.fromEntries(Object.entries(event).filter(([name, value]) => value !== false || !shape[name]));
}

/** The event that a stored one stands for. */
export function unpackEvent(stored: unknown): HostEvent {
  if (!isRecord(stored) || typeof stored.type !== 'string' || !Object.hasOwn(SHAPES, stored.type))
    throw new PixtermError(`${quote(stored)} is not an event`);
  const fields = { ...stored };
  for (const [name, kind] of Object.entries(SHAPES[stored.type as HostEvent['type']])) {
    if (kind === 'boolean') fields[name] ??= false;
    if (typeof fields[name] !== kind)
      throw new PixtermError(
        `"${name}" of a ${stored.type} event must be a ${kind}, not ${quote(fields[name])}`,
      );
  }
  const event = fields as unknown as HostEvent;
  if (event.type === 'resize') checkGridSize(event.columns, event.rows);
  if (event.type === 'device' && !DEVICES.includes(event.device))
    throw unknownName('device', event.device, DEVICES);
  if (event.type === 'axis' && !AXES.includes(event.axis)) throw unknownName('axis', event.axis, AXES);
  if (event.type === 'axis' && Math.abs(event.value) > 1)
    throw new PixtermError(`"value" of an axis event must be from -1 to 1, not ${event.value}`);
  if (event.type === 'cell') {
    checkWhole('"width" of a cell event', event.width, 1, LIMITS.imageSide);
    checkWhole('"height" of a cell event', event.height, 1, LIMITS.imageSide);
  }
  return event;
}
