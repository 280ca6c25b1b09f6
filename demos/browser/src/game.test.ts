import { launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { createGame } from './game.ts';

const bytes = (text: string) => new TextEncoder().encode(text);

test('the chosen theme and font are there after a restart', async () => {
  const first = await launch(createGame);
  await first.click('dracula');
  await first.click('8x14');
  expect(first.lines()[25]).toContain('Saved');

  const second = await launch(createGame, { storage: first });
  expect(second.game.cli.theme.name).toBe('dracula');
  expect(second.lines()[0]).toContain('dracula · Terminus VGA 8x14');
  await second.click('20 px');
  expect((await launch(createGame, { storage: second })).lines()[0]).toContain('Terminus 20 px');
});

test('a given font joins the list, and a wrong file says what is wrong', async () => {
  const play = await launch(createGame);
  play.game.switchScreen('browser', async () => ({ 'dots.txtf': bytes('TXTF 1 0 2 2 .#\nA .##.') }));
  await play.until('· dots txtf');
  play.game.switchScreen('browser', async () => ({ 'empty.bdf': bytes('') }));
  await play.until('empty.bdf, byte 0: the file is empty');
  expect(play.lines()[0]).toContain('dots txtf');
});
