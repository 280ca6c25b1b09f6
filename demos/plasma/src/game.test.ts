import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

test('the plasma changes nearly every cell in a frame, and Space lights the fire', async () => {
  const play = await launch(createGame);
  const colors = () =>
    Array.from({ length: 120 * 40 }, (_, at) => play.cell(at % 120, at / 120)).map(
      ({ fg, bg }) => `${fg}${bg}`,
    );
  const before = colors();
  await play.step();
  expect(colors().filter((color, at) => color !== before[at]).length).toBeGreaterThan(4400);

  await play.press(' ');
  await play.wait(2);
  expect(play.lines()[1]).toContain(' Fire · 60 fps');
  expect(play.cell(60, 36).bg).toMatch(/^#ff/);
});
