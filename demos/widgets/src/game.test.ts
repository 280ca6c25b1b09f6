import { launch, matchers } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

expect.extend(matchers);

test('the card follows the form, by keyboard', async () => {
  const play = await launch(createGame);
  await play.type('\tAda\t');
  await play.press('ArrowRight', 'Tab', 'End', 'Tab', 'Tab', 'Tab', 'Enter');
  expect(play).toShow('Health 100');
  expect(play).toShow('Ada the Ranger joins the party.');
});

test('the shop sells only what the purse allows, by mouse', async () => {
  const play = await launch(createGame);
  await play.click('Lists');
  await play.click('Rusty axe');
  expect(play).toShow('You buy the rusty axe for 9 gold.');
  await play.wheel(5, 8, 99);
  await play.click('Moonlit sword');
  expect(play).not.toShow('You buy the moonlit');
  await play.click('Goblin');
  expect(play).toShow('The Goblin notices you.');
});

test('each dialog gives its answer, by gamepad', async () => {
  const play = await launch(createGame);
  await play.press('PadRB', 'PadRB');
  for (const [buttons, answer] of [
    [['PadA'], 'You turn back.'],
    [['PadA'], 'It was a mimic.'],
    [['PadA', 'PadX', 'PadStart'], 'The Petre sets sail.'],
    [['PadDown', 'PadA'], 'The old forest it is.'],
  ] as const) {
    await play.press('PadDown', 'PadA', ...buttons);
    expect(play).toShow(answer);
  }
});

test('the pixels move, unless the player has asked for less motion', async () => {
  for (const reducedMotion of [false, true]) {
    const play = await launch(createGame, { reducedMotion });
    await play.press('[');
    const before = play.text();
    await play.wait(0.3);
    expect(before).toMatch(/[⠁-⣿]/);
    expect(play.text() === before).toBe(reducedMotion);
  }
});

test.each([
  [80, 24],
  [53, 56],
])('the whole form is in view on a grid of %d by %d', async (columns, rows) => {
  const play = await launch(createGame, { columns, rows });
  for (const text of ['Pixels', 'Name', 'Cheats', 'Roll dice', 'Luck', 'Theme']) expect(play).toShow(text);
});
