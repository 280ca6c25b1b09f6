// The release tests copy this file into a game's folder, so it imports nothing but packages.
import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect } from 'vitest';

/** An example's code, with its classes exported for `expectToRun`. */
export function withClasses(code) {
  const classes = [...code.matchAll(/^(?:export )?class (\w+)/gm)].map((match) => match[1]);
  return `${code}\nexport const allClasses = [${classes}];\n`;
}

async function expectToDraw(createGame, folder) {
  const run = await launch(createGame, { folder });
  await run.step(30);
  const { data, channels } = decode(run.png());
  expect(
    data.some((value, at) => value !== data[at % channels]),
    'the screen is blank',
  ).toBe(true);
  run.stop();
}

/** Runs an example. Its game, or else each of its screens, must draw something that can be seen. */
export async function expectToRun(path, folder) {
  const code = readFileSync(path, 'utf8');
  const load = () => import(path);
  if (/\.run\(\)/.test(code)) return expectToDraw(load, folder);
  const { createGame, allClasses } = await load();
  if (createGame) return expectToDraw(createGame, folder);
  // An example that launches its own game makes its own assertions.
  if (code.includes('launch(')) return;
  for (const type of allClasses.filter(({ prototype }) => prototype instanceof Screen)) {
    const createOne = () => {
      const game = new Game();
      game.switchScreen(type);
      return game;
    };
    await expectToDraw(createOne, folder);
  }
}
