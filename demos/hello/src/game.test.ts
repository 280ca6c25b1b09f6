import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

test('the arrow keys move the player', async () => {
  const play = await launch(createGame);
  expect(play.find('@')).toEqual({ x: 29, y: 12 });
  await play.press('ArrowRight', 'ArrowRight', 'ArrowUp');
  expect(play.find('@')).toEqual({ x: 31, y: 11 });
});

test('on a phone a swipe moves the player, who stays in sight when it is turned', async () => {
  const play = await launch(createGame, { device: 'touch', columns: 48, rows: 60 });
  expect(play.text()).toContain('Walk with a swipe.');
  await play.press(...Array(20).fill('SwipeDown'));
  expect(play.find('@')).toEqual({ x: 23, y: 52 });
  await play.resize(84, 20);
  expect(play.find('@')).toEqual({ x: 41, y: 18 });
});
