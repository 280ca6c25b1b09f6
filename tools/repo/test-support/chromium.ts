import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from 'playwright-core';

// The headless shell is Chromium without its windows and toolbars, and opens a page in half the time.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** `PIXTERM_BROWSER`, or else an installed Chrome, Chromium or Edge, or else Playwright's own Chromium. */
export function findBrowser(): string | undefined {
  const named = process.env.PIXTERM_BROWSER;
  if (named && !existsSync(named)) throw new Error(`PIXTERM_BROWSER names ${named}, which does not exist.`);
  return named || installedBrowser();
}

/** The settings of a headless browser in which WebGL works, in software if there is no GPU. */
export function launchOptions(args: string[] = []): LaunchOptions {
  const executablePath = findBrowser();
  if (!executablePath) {
    throw new Error(
      'No Chrome, Chromium or Edge was found. Run "npm test", which installs one, or name one in PIXTERM_BROWSER.',
    );
  }
  return { executablePath, args: ['--enable-unsafe-swiftshader', '--disable-quic', ...args] };
}

/** Starts a browser of the caller's own. A test needs one only for flags, or to crash it. */
export async function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch(launchOptions(args));
}
