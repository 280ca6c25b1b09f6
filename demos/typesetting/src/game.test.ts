import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

async function onTheGrid() {
  const run = await launch(createGame);
  await run.until('Serif');
  for (const font of ['Serif', 'Sans', 'Terminus']) await run.click(30, run.find(font).y);
  return run;
}

test('dragging the corner wraps the text anew', async () => {
  const run = await onTheGrid();
  expect(run.text()).toContain('The lighthouse office kept a file');
  const corner = run.find('┛');
  await run.drag(corner.x, corner.y, corner.x - 40, corner.y - 18);
  expect(run.text()).toContain('│ The lighthouse   │');
  expect(run.text()).toContain('│ office kept a…   │');
});

test('a click places the caret, on the grid and in a font', async () => {
  const run = await onTheGrid();
  await run.click('office');
  expect(run.text()).toContain('15, on line 1');
  const { x, y } = run.find('The lighthouse');
  await run.click(30, run.find('the grid').y);
  await run.click(x, y + 2);
  expect(run.text()).toMatch(/pixels[\s\S]*, on line 2/);
});

test('the alignment can be switched', async () => {
  const run = await onTheGrid();
  for (const _ of ['center', 'end']) await run.click(30, run.find('Align').y);
  expect(run.text()).toMatch(/ {9}Wicks +40 ells │/);
});

test('the speech is typed out, and every script has its glyphs', async () => {
  const run = await launch(createGame);
  const shown = () => run.game.sprites.items.map((sprite) => sprite.char).join('');
  await run.until('Serif');
  await run.press(']');
  await run.wait(1);
  expect(shown()).toContain('Youcameforthelamp?');
  expect(shown()).not.toContain('itbites');
  await run.wait(4);
  expect(shown()).toContain('itbites');
  await run.press(']');
  for (const word of ['नमस्ते', '안녕하세요', '古池や']) expect(shown()).toContain(word);
});
