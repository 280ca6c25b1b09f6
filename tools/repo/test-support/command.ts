import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ownPackage } from '../../vite/own-package.ts';

/** The built `pixterm` command. */
export const COMMAND = join(ownPackage().folder, 'dist/tools/command/main.js');

/** How a program ended. */
export interface Ending {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A running `pixterm dev` or `pixterm preview`. */
export interface Served {
  url: string;
  /** All that it has printed so far, in order. */
  output(): string;
  /** Ends it before the test does. */
  stop(): Promise<void>;
}

/** A user's environment: without what Vitest and an outer npm script add to it. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added = /^(VITEST.*|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|npm_config_local_prefix)$/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  return { ...Object.fromEntries(kept), NO_COLOR: '1' };
}

function start(folder: string, program: string, words: string[]) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const child = spawn(program, shell ? words.map((word) => `"${word}"`) : words, {
    cwd: folder,
    env: userEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
    shell,
  });
  const printed = { stdout: '', stderr: '' };
  let both = '';
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      printed[name] += text;
      both += text;
    });
  }
  const ended = once(child, 'close').then(([status]): Ending => ({ status, ...printed }));
  return { child, printed, ended, output: (): string => both };
}

/** Runs a program to its end, and gives what it printed. It throws that if the program fails. */
export async function succeed(folder: string, program: string, ...words: string[]): Promise<string> {
  const { status, stdout, stderr } = await start(folder, program, words).ended;
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the command to its end. */
export function runCommand(folder: string, ...words: string[]): Promise<Ending> {
  return start(folder, process.execPath, [COMMAND, ...words]).ended;
}

/** Runs a command that serves a game until the test ends, on a free port unless `words` name one. */
export async function serve(folder: string, words: string[], command = COMMAND): Promise<Served> {
  const port = words.includes('--port') ? [] : ['--port', '0'];
  const { child, printed, ended, output } = start(folder, process.execPath, [command, ...words, ...port]);
  const stop = async (): Promise<void> => {
    child.kill();
    await ended;
  };
  onTestFinished(stop);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /(http:\S+)\n/.exec(printed.stdout)?.[1];
      if (address) resolve(address);
    });
    void ended.then(() => reject(new Error(`The server ended:\n${output()}`)));
  });
  return { url, output, stop };
}
