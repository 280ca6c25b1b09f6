import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gameFolder } from '../../repo/test-support/game-folder.ts';
import { installPackage } from '../../repo/test-support/installed-package.ts';
import { gameWith, lineOfBug, onKey } from './games.fixture.ts';

/** Runs one line as a test of a project that has pixterm installed. */
function runTest(code: string, line: string): { status: number | null; output: string } {
  const { root } = gameFolder({
    'package.json': '{ "type": "module" }',
    'src/main.ts': code,
    'src/game.test.ts': `import { playtest } from 'pixterm/testing';
import { test } from 'vitest';
test('it survives', async () => { ${line} }, 600_000);`,
  });
  installPackage(root, ['vitest']);
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, 'run'], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

/** A module that exports `createGame`. Its types move its lines, once they are compiled away. */
const withMaker = (members: string, above = ''): string =>
  gameWith(members, `interface Unused {\n\n}\n${above}`, 'return game; }').replace(
    'const game',
    'export function createGame() { const game',
  );
const PLAY_MAKER = "await playtest((await import('./main.ts')).createGame, { timeout: 2 });";

test.each(["() => import('./main.ts')", "'src/main.ts'", "'.'"])(
  'playtest(%s) has fresh modules in each run',
  (game) => {
    const code = gameWith(
      onKey('Enter', "if (++presses === 3) throw new Error('third'); // bug"),
      'let presses: number = 0;',
    );
    const { status, output } = runTest(code, `await playtest(${game});`);
    expect(output).toContain(`at src/main.ts:${lineOfBug(code)}:`);
    expect(output).toMatch(/after 3 steps:\n +press Enter, 3 times\n/);
    expect(status).toBe(1);
  },
);

test.each([
  ['an exception', withMaker(onKey('Enter', "throw new Error('boom'); // bug")), 'Error: boom'],
  ['an endless loop in a hook', withMaker(onKey('Enter', 'for (;;); // bug')), 'Endless loop'],
  [
    'a loop whose time runs out while its stack is being read',
    withMaker(
      onKey('Enter', 'slowStacks(); for (;;); // bug'),
      `function slowStacks() {
        const prepare = Error.prepareStackTrace;
        let reads = 0;
        Error.prepareStackTrace = (error, frames) => {
          if (++reads === 2) {
            Error.prepareStackTrace = prepare;
            for (const end = process.uptime() + 2; process.uptime() < end; );
          }
          return prepare(error, frames);
        };
      }`,
    ),
    'Endless loop',
  ],
])('playtest(createGame) finds %s, and its line', (_, code, message) => {
  const { status, output } = runTest(code, PLAY_MAKER);
  expect(output).toContain(message);
  expect(output).toContain(`at src/main.ts:${lineOfBug(code)}:`);
  expect(output).toMatch(/after 1 step:\n +press Enter\n/);
  expect(status).toBe(1);
});

test('playtest(createGame) finds a load that never ends', () => {
  const code = withMaker(
    onKey('Enter', 'this.game.pushScreen(Shop);'),
    'class Shop extends Screen { onEntry() { return new Promise(() => {}); } }',
  );
  expect(runTest(code, PLAY_MAKER).output).toMatch(
    /Endless load[\s\S]*"Shop"[\s\S]*1 step:\n +press Enter\n/,
  );
});

test('playtest(createGame) ends a test whose loop it cannot interrupt, and says where that is', () => {
  const code = withMaker(onKey('Enter', 'Promise.resolve().then(() => { for (;;); }); // bug'));
  const { status, output } = runTest(code, PLAY_MAKER);
  expect(output).toContain(`at src/main.ts:${lineOfBug(code)}:`);
  expect(output).toContain('cannot be interrupted');
  expect(status).toBe(1);
});
