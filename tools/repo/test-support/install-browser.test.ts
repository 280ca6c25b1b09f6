import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findBrowser } from './chromium.ts';
import { gameFolder } from './game-folder.ts';
import { ensureBrowser, thisMachine } from './install-browser.ts';

const DEBIAN = 'PRETTY_NAME="Debian GNU/Linux 12 (bookworm)"\nVERSION_ID="12"\nID=debian\n';
const UBUNTU = 'NAME="Ubuntu"\nVERSION_ID="24.04"\nID=ubuntu\nID_LIKE=debian\n';
const FEDORA = 'NAME="Fedora Linux"\nID=fedora\n';

afterEach(() => vi.unstubAllEnvs());

/** A machine that gains a browser from any `install` command, and logs what is said and run. */
function fakeMachine(isRoot, osRelease, changes = {}) {
  const log = [];
  return {
    log,
    isRoot,
    osRelease,
    findBrowser: () =>
      log.some((entry) => Array.isArray(entry) && entry.includes('install')) ? '/new' : undefined,
    run: (words) => log.push(words) > 0,
    say: (message) => log.push(message),
    ...changes,
  };
}

test('a machine that has a browser installs nothing', () => {
  const machine = fakeMachine(true, DEBIAN, { findBrowser: () => '/old' });
  expect(ensureBrowser(machine)).toBe('/old');
  expect(machine.log).toEqual([]);
});

test("root on Debian is told first, and gets Debian's package", () => {
  const machine = fakeMachine(true, DEBIAN);
  expect(ensureBrowser(machine)).toBe('/new');
  expect(machine.log).toEqual([
    expect.stringMatching(/found none\. Installing Debian's chromium/),
    ['apt-get', 'update', '-qq'],
    ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell'],
  ]);
});

test.each([
  ['a user on Debian', false, DEBIAN, []],
  ['a user on Ubuntu', false, UBUNTU, []],
  ['root on Ubuntu', true, UBUNTU, ['--with-deps']],
  ['root on Fedora', true, FEDORA, []],
  ['a user on macOS or Windows', false, '', []],
])("%s gets Playwright's", (_, isRoot, osRelease, flags) => {
  const machine = fakeMachine(isRoot, osRelease);
  expect(ensureBrowser(machine)).toBe('/new');
  expect(machine.log).toEqual([
    expect.stringMatching(/found none\. Installing Playwright's Chromium/),
    [
      process.execPath,
      expect.stringMatching(/playwright-core.cli\.js$/),
      'install',
      '--no-shell',
      ...flags,
      'chromium',
    ],
  ]);
  expect(existsSync(machine.log[1][1])).toBe(true);
});

test('a failed install stops at the command that failed, and says what to do', () => {
  const run = vi.fn(() => false);
  expect(() => ensureBrowser(fakeMachine(true, DEBIAN, { run }))).toThrow(
    /"apt-get update -qq" failed\. .* PIXTERM_BROWSER/,
  );
  expect(run).toHaveBeenCalledOnce();
  expect(() => ensureBrowser(fakeMachine(true, DEBIAN, { findBrowser: () => undefined }))).toThrow(
    'not found afterwards',
  );
});

test.skipIf(process.platform === 'win32')('the commands really run, and what they install is found', () => {
  const bin = gameFolder({
    'apt-get': '#!/bin/sh\n[ "$1" = update ] || echo "$DEBIAN_FRONTEND" > "$PATH/chromium-headless-shell"\n',
  });
  chmodSync(join(bin.root, 'apt-get'), 0o755);
  vi.stubEnv('PATH', bin.root);
  vi.stubEnv('PIXTERM_BROWSER', '');
  // This machine may also have Playwright's browser, or a Mac's.
  const onPath = () => [findBrowser()].find((path) => path?.startsWith(bin.root));
  const machine = { ...thisMachine(), isRoot: true, osRelease: DEBIAN, findBrowser: onPath, say() {} };
  expect(ensureBrowser(machine)).toBe(join(bin.root, 'chromium-headless-shell'));
  expect(bin.read('chromium-headless-shell')).toBe('noninteractive\n');
  expect(machine.run(['no-such-program'])).toBe(false);
});

test('PIXTERM_BROWSER comes first, and one that does not exist is an error', () => {
  vi.stubEnv('PIXTERM_BROWSER', process.execPath);
  expect(findBrowser()).toBe(process.execPath);
  vi.stubEnv('PIXTERM_BROWSER', 'no-such-browser');
  expect(() => ensureBrowser()).toThrow('PIXTERM_BROWSER names no-such-browser');
});
