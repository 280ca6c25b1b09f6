import { launch, matchers } from 'pixterm/testing';
import { expect, test, vi } from 'vitest';
import { Bot } from './bot.fixture.ts';
import { createGame } from './game.ts';
import { enter, playOn, SMALL } from './play.fixture.ts';

expect.extend(matchers);

// Whole games take some seconds, and more on a busy machine.
vi.setConfig({ testTimeout: 300_000 });

test('a careful player wins, and the best score outlasts the game', async () => {
  // Care does not always win. If a change to the rules loses this seed, pick another.
  const play = await launch(createGame, { ...SMALL, seed: 3 });
  const run = await enter(play);
  await playOn(play, run, new Bot(true));
  await play.until('Victory');
  expect(play).toShow('your best!');
  expect(await launch(createGame, { storage: play })).toShow(/Best [2-9]\d{3}/);
});
