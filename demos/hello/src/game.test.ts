import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

test('the arrow keys move the player', async () => {
  const play = await launch(createGame);
  expect(play.find('@')).toEqual({ x: 29, y: 12 });
  await play.press('ArrowRight', 'ArrowRight', 'ArrowUp');
  expect(play.find('@')).toEqual({ x: 31, y: 11 });
});
