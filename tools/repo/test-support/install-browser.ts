import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findBrowser } from './chromium.ts';

/** The machine that needs a browser. */
export interface Machine {
  isRoot: boolean;
  /** The text of /etc/os-release, or nothing where there is none. */
  osRelease: string;
  findBrowser(): string | undefined;
  /** Runs a program with its arguments, and says whether it succeeded. */
  run(words: string[]): boolean;
  say(message: string): void;
}

export function thisMachine(): Machine {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return {
    isRoot: process.getuid?.() === 0,
    osRelease: existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '',
    findBrowser,
    run: ([program, ...words]) => spawnSync(program, words, { env, stdio: 'inherit' }).status === 0,
    say: (message) => console.warn(message),
  };
}

function chooseInstall({ isRoot, osRelease }: Machine): { name: string; commands: string[][] } {
  const system = /^ID=["']?(\w+)/m.exec(osRelease)?.[1];
  // Not on Ubuntu, whose package only installs a snap, which cannot run in a container.
  if (isRoot && system === 'debian') {
    return {
      name: "Debian's chromium-headless-shell",
      commands: [
        ['apt-get', 'update', '-qq'],
        ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell'],
      ],
    };
  }
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  // Playwright installs the system's libraries with apt, which needs root.
  const libraries = isRoot && system === 'ubuntu' ? ['--with-deps'] : [];
  return {
    name: "Playwright's Chromium",
    commands: [
      [process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', ...libraries, 'chromium'],
    ],
  };
}

/** Gives the path of a browser, after installing one if the machine has none. */
export function ensureBrowser(machine: Machine = thisMachine()): string {
  const found = machine.findBrowser();
  if (found) return found;
  const { name, commands } = chooseInstall(machine);
  machine.say(`The tests need Chrome, Chromium or Edge, and found none. Installing ${name}...`);
  const failed = commands.find((words) => !machine.run(words));
  const installed = !failed && machine.findBrowser();
  if (installed) return installed;
  const cause = failed ? `"${failed.join(' ')}" failed` : 'its program was not found afterwards';
  throw new Error(
    `Could not install ${name}: ${cause}. Install Chrome, Chromium or Edge yourself, or name one in PIXTERM_BROWSER.`,
  );
}
