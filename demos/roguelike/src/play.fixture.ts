// Plays the game through its screens, for the tests.
import type { TestGame } from 'pixterm/testing';
import type { Bot } from './bot.fixture.ts';
import { add, DIRECTIONS, type Point, same } from './rules/geometry.ts';
import type { Run } from './rules/run.ts';
import type { DungeonScreen } from './screens/dungeon.ts';
import { kindsInPack } from './view/hud.ts';

// A small grid is quick to draw, and whole games are played on it.
export const SMALL = { columns: 64, rows: 24 };
const KEYS: Record<string, string> = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  upLeft: 'y',
  upRight: 'u',
  downLeft: 'b',
  downRight: 'n',
};

export async function enter(play: TestGame): Promise<Run> {
  await play.press('Enter');
  await play.until('The Cellars');
  return (play.game.screens.top as DungeonScreen).run;
}

const directionTo = (run: Run, point: Point): string =>
  Object.keys(DIRECTIONS).find((name) => same(add(run.hero, DIRECTIONS[name]), point)) ?? '';

/** Lets a bot press the keys, until the run ends or has lasted so many turns. */
export async function playOn(play: TestGame, run: Run, bot: Bot, turns = 4000): Promise<void> {
  for (let move = 0; move < turns && !run.state.ending; move++) {
    const { step, use } = bot.decide(run);
    if (use) await play.press('i', `${kindsInPack(run.hero).indexOf(use) + 1}`);
    else await play.press(step ? KEYS[directionTo(run, step)] : 'Enter');
    while (run.hero.boons > 0 && !run.state.ending) await play.press(`${1 + (run.hero.level % 3)}`);
  }
}
