import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

// The game runs in Node on a fake clock, so seconds of play take no time.
test('eating scores, pausing stops the snake, and the best score outlasts the game', async () => {
  const play = await launch(createGame);
  await play.press('Enter');
  // The first food lies straight ahead.
  await play.until('Score 10');

  await play.press('p');
  const paused = play.text();
  await play.wait(5);
  expect(paused).toContain('Paused');
  expect(play.text()).toBe(paused);

  await play.press('p', 'ArrowUp');
  await play.until('Game over');
  expect(play.text()).toContain('a new best!');

  const nextTime = await launch(createGame, { storage: play });
  expect(nextTime.text()).toMatch(/Best [1-9]0/);
});
