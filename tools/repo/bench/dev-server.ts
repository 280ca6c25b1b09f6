import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../test-support/chromium.ts';
import { makeFolder, removeFolder } from '../test-support/folders.ts';

/** A game under `pixterm dev`, and a browser to open it in. */
export interface Served {
  folder: string;
  url: string;
  browser: Browser;
}

/** Serves a game that was scaffolded and installed as a user's is. */
export async function withDevServer<Result>(
  template: string,
  use: (served: Served) => Promise<Result>,
): Promise<Result> {
  const folder = makeFolder();
  execFileSync(process.execPath, [
    resolve('dist/tools/command/main.js'),
    'new',
    folder,
    '--yes',
    '--template',
    template,
  ]);
  const command = join(folder, 'node_modules/pixterm/dist/tools/command/main.js');
  const server = spawn(process.execPath, [command, 'dev', '--port', '0'], { cwd: folder });
  const browser = await launchBrowser();
  try {
    let output = '';
    while (!/http\S+\//.test(output)) output += await once(server.stdout, 'data');
    server.stdout.resume();
    return await use({ folder, browser, url: String(/http\S+\//.exec(output)) });
  } finally {
    server.kill();
    await Promise.all([browser.close(), once(server, 'exit')]);
    removeFolder(folder);
  }
}
