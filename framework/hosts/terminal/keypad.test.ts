import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { pressEvents, releaseEvent } from '../keyboard.ts';
import { InputDecoder } from './input-decoder.ts';
import { Keypad } from './keypad.ts';

/** The actions and the text that a game gets for a terminal's input. */
async function heard(input, sendsDigits, { actions, isTyping } = {}) {
  const got = [];
  const run = await launch(() => {
    const game = new Game({ actions });
    game.switchScreen(
      class extends Screen {
        handleEvent({ action, text }) {
          if (action ?? text) got.push(action ?? text);
        }
        render() {
          if (isTyping) game.input.acceptText(0, 0);
        }
      },
    );
    return game;
  });
  const keypad = new Keypad(sendsDigits);
  const strokes = [];
  new InputDecoder(({ stroke }) => strokes.push(keypad.mark(stroke))).write(input);
  for (const stroke of strokes) await run.send(...pressEvents(stroke), releaseEvent(stroke));
  return got.join(' ');
}

test.each([
  ['\x1bOw\x1bOr', false, 'upLeft 7 down 2'],
  ['\x1b[H\x1b[5~\x1b[F\x1b[6~', false, 'upLeft upRight downLeft downRight'],
  ['\x1bOw\x1b[H', false, 'upLeft 7'],
  ['72', false, '7 2'],
  ['72', true, 'upLeft 7 down 2'],
])('%j, with digits counted: %j, gives %s', async (input, sendsDigits, expected) =>
  expect(await heard(input, sendsDigits)).toBe(expected),
);

test("a game's own bindings and a prompt come before the pad's directions", async () => {
  const actions = { drink: ['2'], zap: ['Digit4'], log: ['PageUp'], rest: ['Numpad5'] };
  expect(await heard('24\x1b[5~5\x1b[E', true, { actions })).toBe('drink 2 zap 4 log rest 5 rest');
  expect(await heard('2\x1bOr', true, { isTyping: true })).toBe('2 2');
});
