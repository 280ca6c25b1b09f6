import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

test('the arrow keys move the player', async () => {
  const play = await launch(createGame);
  const start = play.find('@');
  await play.press('ArrowRight', 'ArrowRight', 'ArrowUp');
  expect(play.find('@')).toEqual(start && { x: start.x + 2, y: start.y - 1 });
});
