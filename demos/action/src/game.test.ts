import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

// The game runs in Node on a fake clock, so seconds of play take no time.
async function start() {
  const play = await launch(createGame);
  await play.press('Space');
  await play.wait(0.5);
  return { play, fox: () => play.sprites('@')[0] };
}

test('running collects coins, and pausing stops the clock', async () => {
  const { play } = await start();
  await play.hold('ArrowRight');
  await play.until('$ 3');

  await play.press('p');
  const paused = play.text();
  await play.wait(2);
  expect(paused).toContain('Paused');
  expect(play.text()).toBe(paused);
});

test('holding the button jumps higher than tapping it', async () => {
  const { play, fox } = await start();
  const ground = fox().y;
  async function peak(): Promise<number> {
    let height = 0;
    for (let frame = 0; frame < 60; frame++) {
      await play.step();
      height = Math.max(height, ground - fox().y);
    }
    return height;
  }
  await play.press('Space');
  const tapped = await peak();
  await play.hold('PadA');
  expect(tapped).toBeGreaterThan(0.5);
  expect(await peak()).toBeGreaterThan(2 * tapped);
});
