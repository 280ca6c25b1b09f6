import { expect, test } from 'vitest';
import { Buttons } from './buttons.ts';

/** Gives a function that polls at a time, with gamepads in some states, and returns the new events. */
function gamepad(controls = { device: 'keyboard', axes: [] }) {
  const events = [];
  const buttons = new Buttons(
    ({ type, button, repeat }) => events.push(`${repeat ? 'repeat' : type} ${button}`),
    controls,
  );
  return (now, ...states) => {
    buttons.poll(
      now,
      states.map((state, index) => ({ buttons: [], axes: [], index, ...state })),
    );
    return events.splice(0);
  };
}

test('a held direction repeats after a pause, and a held button does not', () => {
  const poll = gamepad();
  const state = { buttons: [{ pressed: false }, { pressed: true }], axes: [1, 0] };
  expect(poll(0, state)).toEqual(['buttondown PadB', 'buttondown LeftStickRight']);
  expect([300, 350, 400, 440].map((now) => poll(now, state))).toEqual([
    [],
    ['repeat LeftStickRight'],
    [],
    ['repeat LeftStickRight'],
  ]);
});

test('a stick that wavers at its threshold presses once', () => {
  const poll = gamepad();
  const events = [0.45, 0.55, 0.45, 0.55, 0.2].flatMap((value, now) => poll(now, { axes: [0, 0, 0, value] }));
  expect(events).toEqual(['buttondown RightStickDown', 'buttonup RightStickDown']);
});

test('unplugging lets go', () => {
  const poll = gamepad();
  const state = { buttons: [{ pressed: true }] };
  const [down, up] = ['buttondown PadA', 'buttonup PadA'];
  expect([poll(0, state), poll(1), poll(2, state), poll(3)].flat()).toEqual([down, up, down, up]);
});

test('the resting triggers of an unknown pad press nothing', () => {
  expect(gamepad()(0, { mapping: '', axes: [1, 0, -1, -1] })).toEqual(['buttondown LeftStickRight']);
});

test('sticks have a round dead zone and a length of at most 1, and the furthest pad counts', () => {
  const controls = { device: 'keyboard', axes: [] };
  const poll = gamepad(controls);
  poll(0, { axes: [0.1, -0.1, 0, 0] });
  expect(controls).toEqual({ device: 'keyboard', axes: [0, 0, 0, 0, 0, 0] });
  const buttons = Array.from({ length: 8 }, (_, index) => ({
    pressed: false,
    value: index === 7 ? 0.25 : 0,
  }));
  // 0.575 is halfway from the dead zone's edge, 0.15, to 1.
  poll(1, { axes: [-0.575, 0, 1, 1] }, { axes: [0.3, 0, 0, 0], buttons });
  expect(controls).toEqual({ device: 'gamepad', axes: [-0.5, 0, 0.71, 0.71, 0, 0.25] });
});

// The numbers are those of SDL's database of game controllers. On Linux a hat is the last two axes.
const RAW_PADS = {
  'an Xbox pad on Linux': {
    count: 11,
    rest: [0, 0, -1, 0, 0, -1, 0, 0],
    buttons: { PadA: 0, PadY: 3, PadRB: 5, PadSelect: 6, PadStart: 7, PadButton8: 8, PadRS: 10 },
    axes: { PadLT: [2, 1], PadRT: [5, 1], RightStickUp: [4, -1], PadLeft: [6, -1], PadDown: [7, 1] },
  },
  'a DualShock 4 on Linux': {
    count: 13,
    rest: [0, 0, -1, 0, 0, -1, 0, 0],
    buttons: { PadA: 0, PadY: 2, PadX: 3, PadSelect: 8, PadStart: 9, PadLS: 11 },
    axes: { PadRT: [5, 1], RightStickRight: [3, 1], PadUp: [7, -1] },
  },
  'a DualShock 3 on Linux': {
    count: 17,
    rest: [0, 0, -1, 0, 0, -1],
    buttons: { PadStart: 9, PadUp: 13, PadRight: 16 },
    axes: { PadLT: [2, 1], RightStickDown: [4, 1] },
  },
  'an Xbox pad over Bluetooth': {
    count: 15,
    rest: [0, 0, 0, 0, -1, -1, 0, 0],
    buttons: { PadB: 1, PadX: 3, PadY: 4, PadLB: 6, PadSelect: 10, PadStart: 11 },
    axes: { PadRT: [4, 1], PadLT: [5, 1], RightStickLeft: [2, -1], PadRight: [6, 1] },
  },
  'a plain USB pad on Linux': {
    count: 12,
    rest: [0, 0, 0, 0, 0, 0],
    buttons: { PadLT: 6, PadStart: 9 },
    axes: { LeftStickUp: [1, -1], RightStickDown: [3, 1], PadLeft: [4, -1], PadUp: [5, -1] },
  },
  'a plain USB pad on Windows': {
    count: 12,
    rest: [0, 0, 0, 0, 0, 0, 0, 0, 0, 9 / 7],
    buttons: { PadStart: 9 },
    axes: { PadUp: [9, -1], PadRight: [9, -3 / 7], PadDown: [9, 1 / 7], PadAxis6Minus: [6, -1] },
  },
};

test.each(Object.entries(RAW_PADS))('%s has its usual names', (_, { count, rest, buttons, axes }) => {
  const poll = gamepad();
  const state = (pressed, [axis, value] = [0, 0]) => ({
    mapping: '',
    buttons: Array.from({ length: count }, (_, index) => ({ pressed: index === pressed })),
    axes: rest.with(axis, value),
  });
  expect(poll(0, state())).toEqual([]);
  const states = [
    ...Object.entries(buttons).map(([name, index]) => [name, state(index)]),
    ...Object.entries(axes).map(([name, move]) => [name, state(-1, move)]),
  ];
  for (const [name, held] of states)
    expect([...poll(0, held), ...poll(0, state())]).toEqual([`buttondown ${name}`, `buttonup ${name}`]);
});

test("a hat's corner is two directions, and triggers that have never moved are at rest", () => {
  const controls = { device: 'keyboard', axes: [] };
  const poll = gamepad(controls);
  expect(poll(0, { mapping: '', axes: Array(10).fill(0) }, { mapping: '', axes: Array(8).fill(0) })).toEqual(
    [],
  );
  expect(controls.axes).toEqual([0, 0, 0, 0, 0, 0]);
  expect(poll(1, { mapping: '', axes: [...Array(9).fill(0), 1] })).toEqual([
    'buttondown PadUp',
    'buttondown PadLeft',
  ]);
});
