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

test('on a phone, swipes steer as the field is shown, and turning the phone pauses', async () => {
  const play = await launch(createGame, { device: 'touch', columns: 48, rows: 60 });
  const head = () => play.find('••') ?? { x: 0, y: 0 };
  await play.click('Play');
  await play.until('Score 10');
  const { x, y } = head();
  await play.press('SwipeLeft');
  await play.until(() => head().x !== x);
  expect(head()).toEqual({ x: x - 2, y });

  await play.resize(105, 27);
  await play.click('Carry on');
  await play.until('Game over');
  expect(play.text()).toContain('10 points');
});
