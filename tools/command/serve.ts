import type { Command } from 'commander';
import type { CommonServerOptions, ResolvedServerUrls } from 'vite';
import { print, wholeNumber } from './output.ts';
import { GAME_ARGUMENT } from './project.ts';

/** The flags of the two commands that start a server. */
export interface ServeFlags {
  port?: number;
  host?: string | true;
  open?: true;
}

export function addServeFlags(command: Command): Command {
  return command
    .argument(...GAME_ARGUMENT)
    .option('-p, --port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535))
    .option('--host [address]', 'let other devices connect, on every address or on this one')
    .option('--open', 'open the game in a browser');
}

/** Only this machine can connect unless `--host` says otherwise, and a port that was asked for is not traded for another. */
export function serverOptions({ port, host = '127.0.0.1', open }: ServeFlags): CommonServerOptions {
  return { port, host, open, strictPort: Boolean(port) };
}

export function printAddresses(urls: ResolvedServerUrls | null): void {
  for (const url of urls?.local ?? []) print(`Play at ${url}`);
  for (const url of urls?.network ?? []) print(`On other devices: ${url}`);
}
