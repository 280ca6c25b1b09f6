import { Random } from 'pixterm';
import { expect, test, vi } from 'vitest';
import { Bot, NOBODY } from '../bot.fixture.ts';
import { stepTo, takeBoon, useItem, waitOrDescend } from './actions.ts';
import { newState, Run } from './run.ts';

// Whole games take some seconds, and more on a busy machine.
vi.setConfig({ testTimeout: 300_000 });

function playOut(seed: number, bot: Bot): Run {
  const run = new Run(newState(new Random(seed)), NOBODY);
  for (let move = 0; move < 4000 && !run.state.ending; move++) {
    const { step, use } = bot.decide(run);
    if (use) useItem(run, use);
    else if (step) stepTo(run, step);
    else waitOrDescend(run);
    while (run.hero.boons > 0) takeBoon(run, run.hero.level % 3);
  }
  return run;
}

test('the game is fair: care mostly wins, and carelessness does not', () => {
  const seeds = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
  const endings = (isCareful: boolean) =>
    seeds.map((seed) => playOut(seed, new Bot(isCareful)).state.ending?.won);
  const careful = endings(true);
  expect(careful).not.toContain(undefined);
  expect(careful.filter(Boolean).length).toBeGreaterThan(seeds.length / 2);
  expect(endings(false)).toEqual(seeds.map(() => false));
});
