import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

test('the arrows scroll a tall picture', async () => {
  const game = await launch(createGame);
  const row = (y: number) => Array.from({ length: 80 }, (_, x) => game.cell(2 + x, y));
  const before = row(14);
  expect(game.text()).toContain('Lighthouse · 80×58');
  await game.press('ArrowDown', 'ArrowDown');
  await game.wait(0.3);
  expect(row(2)).toEqual(before);
});

test('Enter and the tabs fade to other pictures, and layers peel away', async () => {
  const game = await launch(createGame);
  await game.press('Enter');
  await game.until('200×26');
  await game.click('crypt.xp');
  await game.until('3 of 3 layers');
  expect(game.text()).toContain('@');
  await game.press('l');
  expect(game.text()).not.toContain('@');
});

test("the player's choices last", async () => {
  const game = await launch(createGame);
  await game.press('c');
  await game.click('sound on');
  const again = await launch(createGame, { storage: game });
  expect(again.text()).toMatch(/CRT off.*sound off/);
});
