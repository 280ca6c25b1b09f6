import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

/** Starts a game. `enter` types commands, and returns what the game says to the last one. */
async function start() {
  const play = await launch(createGame);
  await play.type('robin\n');
  const enter = async (...commands: string[]) => {
    let heard = 0;
    for (const command of commands) {
      heard = play.announcements.length;
      await play.type(`${command}\n`);
    }
    return play.announcements.slice(heard).join('\n');
  };
  return { play, enter };
}

test('the story can be played to its end, and again', async () => {
  const { play, enter } = await start();
  await enter('take fish', 'n', 'w', 'pick up the spoon');
  expect(await enter('feed cat')).toContain('pocket the matches');
  expect(await enter('e', 's', 'e', 'give spoon to crab', 'i')).toContain('key and matches');
  expect(await enter('w', 'n', 'unlock door', 'n', 'u', 'light lamp')).toContain('no oil');
  expect(await enter('d', 's', 'e', 'get all', 'w', 'n', 'up', 'light lamp')).toContain('no oil');
  await enter('fill lamp', 'light lamp');
  expect(await enter('3')).toContain('doubtfully');
  await enter('look', 'four');
  await play.until('Anything happen, Robin?');
  await play.until('play again.');
  await play.wait(0.1);
  await play.press('Enter');
  await play.until('What does she call you?');
});

test('the tower stays shut without its key, and nonsense is harmless', async () => {
  const { enter } = await start();
  expect(await enter('drop herring')).toContain('take the herring first');
  expect(await enter('north', 'north')).toContain('The tower is locked');
  expect(await enter('take constructor')).toContain('nothing like that');
  expect(await enter('xyzzy')).toContain('Try help');
});
