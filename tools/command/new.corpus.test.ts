import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { shellIn } from './play.fixture.ts';

test('on a terminal, pixterm new asks its questions unless it has --yes, and Ctrl+C writes nothing', async () => {
  const { root, read } = gameFolder();
  const shell = shellIn(root, 100, 50);
  shell.run('node "$PIXTERM" new quiet --yes --no-install');
  await shell.shows('Made quiet from the arcade template');

  shell.run('node "$PIXTERM" new dropped; echo "exit $?"');
  await shell.shows('What should it start as?');
  shell.press('C-c');
  await shell.shows(/Nothing was written\.\s+exit 1/);
  expect(existsSync(join(root, 'dropped'))).toBe(false);

  shell.run('clear; node "$PIXTERM" new');
  await shell.shows('Which folder');
  shell.run('my tale');
  await shell.shows(/my tale[\s\S]*What should it start as/);
  shell.press('Down', 'Enter');
  await shell.shows('Install its packages now?');
  shell.press('n');
  await shell.shows(/Made my tale from the adventure template[\s\S]*cd 'my tale'\s+npm install/);
  expect(read('my tale/src/game.ts')).toContain("title: 'my tale'");
});
