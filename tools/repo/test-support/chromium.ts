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
  ].find((path) => existsSync(path));
}

/** `PIXTERM_BROWSER`, or else an installed Chrome, Chromium or Edge, or else on Linux one from a package. */
export async function findBrowser(): Promise<string> {
  const named = process.env.PIXTERM_BROWSER;
  if (named && !existsSync(named)) throw new Error(`PIXTERM_BROWSER names ${named}, which does not exist.`);
  const found = named || installedBrowser();
  if (found) return found;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The browser tests need Chrome, Chromium or Edge. Install one, or name it in PIXTERM_BROWSER.',
    );
  }
  console.warn(
    "No browser is installed, so the tests use @sparticuz/chromium, a third party's build. " +
      "Prefer your system's own: on Debian, `sudo apt install chromium`.",
  );
  // The package brings the system libraries that Chromium needs, but unpacks them only where it sees this.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** Starts a headless browser in which WebGL works, in software if there is no GPU. */
export async function launchBrowser(args: string[] = []): Promise<Browser> {
  const executablePath = await findBrowser();
  return chromium.launch({
    executablePath,
    args: ['--enable-unsafe-swiftshader', '--disable-quic', ...args],
  });
}
