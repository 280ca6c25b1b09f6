import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readFolder } from '../../scaffold/read-folder.ts';
import { serve } from '../test-support/command.ts';
import { gameFolder } from '../test-support/game-folder.ts';
import { screenshot } from '../test-support/screenshot.ts';
import { host, useVisitor } from '../test-support/sites.ts';
import { checkOut, RELEASE, useRelease } from './release.fixture.ts';

const release = useRelease();
const visit = useVisitor();
const replays = fileURLToPath(new URL('fixtures/replays', import.meta.url));

test('a copy of the repository without the release says how to get it', () => {
  const { root } = gameFolder();
  expect(() => checkOut(RELEASE, root, root)).toThrow(/commit a311c42 .* "git fetch --unshallow"/);
});

describe.each([
  { template: 'arcade', tests: 1, recordings: 1 },
  { template: 'adventure', tests: 2, recordings: 1 },
  { template: 'roguelike', tests: 24, recordings: 2 },
  { template: 'hello', tests: 1, recordings: 0 },
])('the released $template template', ({ template, tests, recordings }) => {
  let game = null;
  beforeAll(async () => {
    game = await release.scaffold(template);
  });

  test('type-checks', async () => {
    expect(await game.tsc()).toBe('');
  });

  test('passes its own tests', async () => {
    expect(await game.vitest()).toMatch(new RegExp(`Tests +${tests} passed \\(${tests}\\)`));
  });

  test('draws in the dev server and in a build', async () => {
    await game.pixterm('build');
    const { url } = await serve(game.root, ['dev'], game.command);
    for (const address of [url, await host(readFolder(join(game.root, 'dist')))]) {
      const { page, problems } = await visit(address);
      await page.waitForSelector('canvas[data-renderer]');
      await expect.poll(async () => (await screenshot(page)).colors().length).toBeGreaterThan(1);
      expect(problems).toEqual([]);
      await page.close();
    }
  });

  if (recordings === 0) return;

  test('plays its version 1 replays, with the recorded cells in every frame', async () => {
    const names = readdirSync(replays).filter((name) => name.startsWith(template));
    expect(names).toHaveLength(recordings);
    for (const path of names.map((name) => join(replays, name))) {
      const { version, frames } = JSON.parse(readFileSync(path, 'utf8'));
      expect(version).toBe(1);
      expect(await game.pixterm('replay', path, '--check')).toContain(`${frames.length} frames played`);
    }
  });
});
