import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { normalizePath } from 'vite';
import { expect, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';

const PRIVATE = 'not-for-players';

/** A game in a workspace, beside files that are no part of it and with links to them. */
function neighbours() {
  const folder = gameFolder({
    'package.json': '{ "workspaces": ["*"] }',
    'game/main.ts': `import 'pixterm';`,
    'game/.env': `WORD=${PRIVATE}`,
    'game/assets/level.txt': 'for-players',
    'game/dist/index.html': 'for-players',
    'game/public/icon.txt': '',
    ...Object.fromEntries(
      ['notes.txt', 'notes.ts', 'notes.json', 'notes', 'index.html'].map((name) => [
        `game-notes/${name}`,
        `"${PRIVATE}"`,
      ]),
    ),
  });
  for (const link of ['linked', 'assets/linked', 'public/shared', 'dist/linked', 'themes']) {
    symlinkSync(join(folder.root, 'game-notes'), join(folder.root, 'game', link), 'junction');
  }
  return folder;
}

/** Sends the path as it is written, where `fetch` would tidy it first. */
function ask(url: string, path: string): Promise<string> {
  const { hostname, port } = new URL(url);
  return new Promise((resolve, reject) => {
    get({ hostname, port, path }, (answer) => resolve(text(answer))).on('error', reject);
  });
}

test.each([
  ['dev', '/assets/level.txt'],
  ['preview', '/'],
])('pixterm %s hands out no file from outside the project', async (command, own) => {
  const { root } = neighbours();
  const { url } = await serve(join(root, 'game'), [command]);
  const outside = encodeURI(normalizePath(join(root, 'game-notes')).replace(/^\//, ''));
  const folders = [
    ...['..', '%2e%2e', 'assets/../..', 'assets/..%2f..', '..%5c.'].map((steps) => `/${steps}/game-notes`),
    ...['/', '/@fs/', '/@id//'].map((start) => start + outside),
    ...['/linked', '/assets/linked', '/shared', '/themes'],
  ];
  const files = ['notes.txt', 'notes.ts', 'notes.json', 'notes', ''];
  const paths = [
    '/.env',
    '/%',
    '/%00',
    ...folders.flatMap((folder) => files.map((file) => `${folder}/${file}`)),
  ];
  const leaks = [];
  for (const path of paths.flatMap((each) =>
    ['', '?raw', '?import&raw', '?import&inline'].map((query) => each + query),
  )) {
    const answer = await ask(url, path);
    if (answer.includes(PRIVATE) || answer.includes(btoa(`"${PRIVATE}`).slice(0, 20))) leaks.push(path);
  }
  expect(leaks).toEqual([]);
  expect(await ask(url, own)).toBe('for-players');
});

test('a build leaves out what is linked from outside the project, and says so', async () => {
  const { root, read } = neighbours();
  const { stderr } = await runCommand(root, 'build', 'game');
  expect(stderr).toContain('assets/linked is left out');
  expect(read('game/dist/assets/level.txt')).toBe('for-players');
  expect(() => read('game/dist/assets/linked/notes.txt')).toThrow('ENOENT');
});
