// Copied into a game's folder as a test, where `pixterm` is the installed package.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFileSync(pathOf(name), 'utf8');

async function expectToDraw(createGame) {
  const run = await launch(createGame);
  await run.step(30);
  expect(run.text().trim().length + run.game.sprites.items.length).toBeGreaterThan(0);
  run.stop();
}

test.each(JSON.parse(read('examples.json')))('%s runs', async (name) => {
  const load = () => import(pathOf(name));
  if (/\.run\(\)/.test(read(name))) return expectToDraw(load);
  const { createGame, allClasses } = await load();
  if (createGame) return expectToDraw(createGame);
  // An example that launches its own game makes its own assertions.
  if (read(name).includes('launch(')) return;
  for (const type of allClasses.filter(({ prototype }) => prototype instanceof Screen)) {
    await expectToDraw(() => {
      const game = new Game();
      game.switchScreen(type);
      return game;
    });
  }
});
