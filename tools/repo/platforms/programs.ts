import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Starts a program that runs until the test ends. Then it is stopped, with all that it started. */
export async function startProgram(
  program: string,
  words: string[],
  env: NodeJS.ProcessEnv = {},
  stdio: StdioOptions = 'ignore',
): Promise<ChildProcess> {
  const child = spawn(program, words, { env: { ...process.env, ...env }, stdio, detached: true });
  await once(child, 'spawn').catch((cause: unknown) => {
    throw new Error(`${program} did not start. Install the packages in tools/repo/platforms/packages.txt.`, {
      cause,
    });
  });
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-Number(child.pid));
    await ended;
  });
  return child;
}
