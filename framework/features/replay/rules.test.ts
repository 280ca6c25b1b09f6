import { readFileSync } from 'node:fs';
import { record } from 'pixterm';
import { checkReplay, launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import * as cover from './cover.fixture.ts';
import * as keys from './keys.fixture.ts';
import { createGame, playThrough } from './rules.fixture.ts';

// The file of version 1 was recorded with a311c42.
const textOf = (version, name = 'rules') =>
  readFileSync(new URL(`fixtures/${name}-version-${version}.replay.json`, import.meta.url), 'utf8');

test.each([
  [1, 'play > end loading'],
  [2, 'end loaded'],
  [3, 'end loaded'],
])('a replay of version %i plays by its own rules, and is recorded again as it was', async (version, end) => {
  const recorder = record();
  const run = await checkReplay(createGame, textOf(version));
  expect(run.lines()[0]).toBe(end);
  expect(await recorder.toText()).toBe(textOf(version));
});

test.each([
  [3, ['quaff quit', '']],
  [4, ['pack quit', 'touch -0.25']],
])('a replay of version %i matches keys by its own rules', async (version, lines) => {
  expect((await checkReplay(keys.createGame, textOf(version, 'keys'))).lines()).toEqual(lines);
});

test('a replay of version 4 sorts sprites by depth alone, and a dialog removes those under it', async () => {
  const run = await checkReplay(cover.createGame, textOf(4, 'cover'));
  expect(run.sprites().map(({ char }) => char)).toEqual(['n', 'a']);
});

test('a replay of version 5 holds the size of a cell, by which a click finds its tile', async () => {
  const run = await checkReplay(cover.createGame, textOf(5, 'cover'));
  // The middle of cell (9, 6) is 95 by 110 pixels into the area, and a tile has 24.
  expect(run.lines()[0]).toBe('3,4');
  expect(run.sprites().map(({ char }) => char)).toEqual(['a', 'b', 'n']);
});

test('a new recording has version 5, even after a replay of version 1', async () => {
  await checkReplay(createGame, textOf(1));
  const recorder = record();
  const run = await launch(keys.createGame, { device: 'touch' });
  await keys.playThrough(run);
  await run.tilt('LeftStickX', -0.25);
  expect(await recorder.toText()).toBe(textOf(4, 'keys').replace('"version": 4', '"version": 5'));
});

test('a run that presses only plain keys differs from version 3 in nothing but its number', async () => {
  const recorder = record();
  await playThrough(await launch(createGame));
  expect(await recorder.toText()).toBe(textOf(3).replace('"version": 3', '"version": 5'));
});

test('the rules of version 2 would not repeat a run of version 1', async () => {
  const relabelled = textOf(1).replace('"version": 1', '"version": 2');
  await expect(checkReplay(createGame, relabelled)).rejects.toThrow('the cells differ');
});
