import type { Command } from 'commander';
import { createServer } from 'vite';
import { print } from './output.ts';
import { findGame, viteSettings, withPlainErrors } from './project.ts';
import { addServeFlags, printAddresses, type ServeFlags, serverOptions } from './serve.ts';

export function define(command: Command): void {
  addServeFlags(command).action(async (place: string | undefined, flags: ServeFlags) => {
    const server = await withPlainErrors(
      createServer(viteSettings(findGame(place), { server: serverOptions(flags) })),
    );
    try {
      await withPlainErrors(server.listen());
    } catch (error) {
      await server.close();
      throw error;
    }
    printAddresses(server.resolvedUrls);
    print(
      'Save a file to see the change. Ctrl+C stops.\nIn the game: F7 replays the run, F8 shows figures, F9 saves a replay and F10 opens the timeline.',
    );
  });
}
