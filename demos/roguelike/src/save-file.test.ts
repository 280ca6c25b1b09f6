import { launch, matchers, type TestGame } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';
import { enter, SMALL } from './play.fixture.ts';
import { loadRun } from './storage.ts';

expect.extend(matchers);

/** Waits so many turns in a new descent, and goes back to the title. */
async function saveAfter(turns: number): Promise<TestGame> {
  const play = await launch(createGame, SMALL);
  await enter(play);
  await play.press(...Array(turns).fill('Enter'), 'Escape');
  await play.click('Save and leave');
  await play.until(/Continue +floor 1/);
  await play.wait(1);
  return play;
}

async function choose(play: TestGame, item: string, outcome: string): Promise<void> {
  await play.click('Export or import');
  await play.click(item);
  await play.until(outcome);
}

test('a browser that forgets saves is warned of, and a file carries the descent over', async () => {
  const first = await saveAfter(2);
  expect(first).not.toShow('may forget');
  await choose(first, 'Export to a file', 'Exported as emberdeep-save.json');

  const second = await launch(createGame, { ...SMALL, temporarySaves: true });
  expect(second).toShow('may forget');
  for (const [name, text] of first.files) second.files.set(name, text);
  await choose(second, 'Import from a file', 'Imported');
  await second.click('OK');
  await second.until(/Continue +floor 1/);
  expect((await enter(second)).state.turn).toBe(2);
});

test('a bad file, or a change of mind, leaves the saved descent as it was', async () => {
  const play = await saveAfter(1);
  const other = await saveAfter(9);
  await choose(other, 'Export to a file', 'Exported');
  const [save] = [...other.files.values()].map((text) => JSON.parse(text));
  for (const [content, outcome, button] of [
    ['a shopping list', 'Cannot import', 'OK'],
    [{ ...save, game: 'another game' }, 'Cannot import', 'OK'],
    [{ ...save, format: 1, version: 1, data: { turn: 9 } }, 'holds no descent', 'OK'],
    [save, 'Replace your saved descent?', 'Keep it'],
  ]) {
    play.files.set('emberdeep-save.json', JSON.stringify(content));
    await choose(play, 'Import from a file', outcome);
    await play.click(button);
    expect(await loadRun(play.game)).toMatchObject({ data: { turn: 1 } });
  }
});
