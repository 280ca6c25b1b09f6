import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { COMMAND, succeed } from '../test-support/command.ts';
import { folderAt, gameFolder } from '../test-support/game-folder.ts';

const putFirstOnPath = (folder: string) => vi.stubEnv('PATH', folder + delimiter + process.env.PATH);

// These tests really install, from npm's cache where they can and else from its registry.
beforeEach(() => {
  vi.stubEnv('npm_config_prefer_offline', 'true');
  return () => vi.unstubAllEnvs();
});

function node24(): string {
  const path = process.env.PIXTERM_NODE_24;
  if (!path || !existsSync(path))
    throw new Error('PIXTERM_NODE_24 must name the program node, in version 24.');
  expect(String(execFileSync(path, ['--version'])), 'PIXTERM_NODE_24').toMatch(/^v24\./);
  return path;
}

test.each([
  ['24', node24],
  [process.versions.node, () => process.execPath],
])('on Node.js %s, a new game installs, passes its tests and builds', async (version, findNode) => {
  putFirstOnPath(dirname(findNode()));
  const { root } = gameFolder();
  await succeed(root, 'node', COMMAND, 'new', 'game');
  const game = folderAt(join(root, 'game'));
  game.write(
    'src/version.test.ts',
    "import { test } from 'vitest'; test('Ran on ' + process.version, () => {});",
  );
  const tested = await succeed(game.root, 'npm', 'test', '--', '--reporter=verbose');
  expect(tested).toContain(`Ran on v${version}`);
  expect(tested).toMatch(/✓ src\/game\.test\.ts/);
  expect(await succeed(game.root, 'npm', 'run', 'build', '--', '--zip')).toContain('ready for itch.io');
});

test('Yarn 4 makes, installs, tests and builds a game, even inside another project', async () => {
  const { root } = gameFolder({ 'package.json': '{ "private": true }', 'yarn.lock': '' });
  const yarn = gameFolder({ 'package.json': '{ "private": true }' }).root;
  await succeed(yarn, 'npm', 'install', '--no-audit', '@yarnpkg/cli-dist@4');
  putFirstOnPath(join(yarn, 'node_modules/.bin'));
  vi.stubEnv('YARN_NPM_REGISTRY_SERVER', (await succeed(root, 'npm', 'config', 'get', 'registry')).trim());
  vi.stubEnv('YARN_ENABLE_TELEMETRY', '0');
  await succeed(root, 'yarn', 'install', '--no-immutable');
  const made = await succeed(root, 'yarn', 'node', COMMAND, 'new', 'game', '--template', 'hello');
  expect(made).toContain('yarn run dev');
  const game = join(root, 'game');
  expect(await succeed(game, 'yarn', 'run', 'test')).toMatch(/Tests +\d+ passed/);
  expect(await succeed(game, 'yarn', 'run', 'build', '--zip')).toContain('ready for itch.io');
});
