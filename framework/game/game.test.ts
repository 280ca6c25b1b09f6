import { describe, expect, test, vi } from 'vitest';
import { launch } from '../hosts/headless/launch.ts';
import { Game, kernelOf } from './game.ts';
import { start } from './screens.fixture.ts';

describe('mistakes', () => {
  const boom = () => {
    throw new Error('boom');
  };
  test.each([
    ['update', { update: boom }],
    ['render', { render: boom }],
    ['onEntry', { onEntry: async () => boom() }],
    [
      'a timer',
      {
        onEntry() {
          this.after(0, boom);
        },
      },
    ],
  ])('an exception in %s shows its message, screen and stack', async (hook, overrides) => {
    const { play, game } = await start({ fine: {}, bad: overrides });
    game.switchScreen('bad');
    await expect(play.step()).rejects.toThrow('boom');
    expect(game.cli.lines().join('')).toMatch(
      new RegExp(`Error in ${hook} of the screen "bad" boom +at .*boom`),
    );
  });

  test('screens that switch to each other for ever are an error, not a hang', async () => {
    const bounce = {
      onEntry() {
        this.game.switchScreen('a');
      },
    };
    await expect(start({ a: bounce })).rejects.toThrow('keep switching');
  });

  test('a write outside render() warns once and is not shown', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { play } = await start({
      a: {
        update() {
          this.cli.write('lost');
        },
      },
    });
    await play.step(5);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('outside render()')]]);
    expect(play.text().trim()).toBe('');
    warn.mockRestore();
  });
});

test.each([
  [20, 20],
  [' 20', 20],
  ['Auto', 'auto'],
  [21, 14],
  [undefined, 14],
])('with %j stored as the font size, a game that asks for 14 starts at %j', async (fontSize, expected) => {
  const { game } = await launch(() => new Game({ fontSize: 14 }), { preferences: { fontSize } });
  expect(kernelOf(game).frame.font).toBe(expected);
});
