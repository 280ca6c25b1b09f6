import { afterEach, expect, test, vi } from 'vitest';
import { Buttons } from './buttons.ts';

afterEach(() => vi.unstubAllGlobals());

/** Gives a function that polls at a time, with the gamepad in a state, and returns the new events. */
function gamepad() {
  const events = [];
  const buttons = new Buttons(({ type, button, repeat }) =>
    events.push(`${repeat ? 'repeat' : type} ${button}`),
  );
  return (now, state, active = true) => {
    vi.stubGlobal('navigator', { getGamepads: () => [state && { buttons: [], axes: [], ...state }] });
    buttons.poll(now, active);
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

test('unplugging or losing the focus lets go', () => {
  const poll = gamepad();
  const state = { buttons: [{ pressed: true }] };
  const [down, up] = ['buttondown PadA', 'buttonup PadA'];
  expect([poll(0, state), poll(1, null), poll(2, state), poll(3, state, false)].flat()).toEqual([
    down,
    up,
    down,
    up,
  ]);
});

test('the resting triggers of an unknown pad press nothing', () => {
  expect(gamepad()(0, { mapping: '', axes: [1, 0, -1, -1] })).toEqual(['buttondown LeftStickRight']);
});
