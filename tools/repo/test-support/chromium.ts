import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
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

/** Starts a headless browser in which WebGL works, in software if there is no GPU. */
export async function launchBrowser(args: string[] = []): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) {
    throw new Error(
      'No Chrome, Chromium or Edge was found. Run "npm test", which installs one, or name one in PIXTERM_BROWSER.',
    );
  }
  return chromium.launch({
    executablePath,
    args: ['--enable-unsafe-swiftshader', '--disable-quic', ...args],
  });
}
