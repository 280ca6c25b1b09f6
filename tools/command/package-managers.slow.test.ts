import { expect, test, vi } from 'vitest';
import { runCommand } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';

const UNINSTALLED = { 'main.ts': '', 'package.json': '{ "dependencies": { "pixterm": "1" } }' };

// Each of these is what that program set when it ran a script.
test.each([
  ['npm/11.19.1 node/v20.20.2 linux x64 workspaces/false', 'npm install', 'npm run', '-- --zip'],
  ['yarn/4.18.1 npm/? node/v20.20.2 linux x64', 'yarn install', 'yarn run', '--zip'],
  ['pnpm/12.30.1 npm/? node/? linux x64', 'pnpm install', 'pnpm run', '--zip'],
  ['bun/1.5.0 npm/? node/v26.12.1 linux x64', 'bun install', 'bun run', '--zip'],
  ['deno/2.9.6 npm/? deno/2.9.6 linux x86_64', 'npm install', 'deno task', '--zip'],
])('a user of %s is told commands that work there', async (agent, install, run, flag) => {
  vi.stubEnv('npm_config_user_agent', agent);
  const { root, read } = gameFolder();
  const { stdout } = await runCommand(root, 'new', '.', '--no-install');
  expect(stdout).toContain(`  ${install}\n  ${run} dev\n`);
  for (const command of [install, `${run} test`, flag]) expect(read('README.md')).toContain(`\`${command}\``);
  expect(read('.yarnrc.yml')).toMatch(/^nodeLinker: node-modules$/m);
  expect((await runCommand(root, 'build')).stderr).toContain(`Run "${install}"`);
});

test.each([
  ['yarn.lock', 'Run "yarn install"'],
  ['pnpm-lock.yaml', 'Run "pnpm install"'],
  ['bun.lock', 'Run "bun install"'],
  ['.pnp.cjs', '"nodeLinker: node-modules" in .yarnrc.yml'],
])('under npx, a game with %s is told %s', async (file, advice) => {
  vi.stubEnv('npm_config_user_agent', 'npm/11.19.1');
  const { root } = gameFolder({ ...UNINSTALLED, [file]: '' });
  expect((await runCommand(root, 'dev')).stderr).toContain(advice);
});
