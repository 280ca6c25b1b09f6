import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { type Plugin, preview } from 'vite';
import { PixtermError } from '../../framework/platform/errors.ts';
import { findGame, viteSettings, withPlainErrors } from './project.ts';
import { addServeFlags, printAddresses, type ServeFlags, serverOptions } from './serve.ts';

const needsBuild: Plugin = {
  name: 'pixterm:needs-build',
  configResolved({ root, build }): void {
    if (existsSync(resolve(root, build.outDir, 'index.html'))) return;
    throw new PixtermError('there is no build to preview. Run "pixterm build" first.', {
      file: resolve(root, build.outDir),
    });
  },
};

export function define(command: Command): void {
  addServeFlags(command).action(async (place: string | undefined, flags: ServeFlags) => {
    const settings = viteSettings(findGame(place), { preview: serverOptions(flags), plugins: [needsBuild] });
    printAddresses((await withPlainErrors(preview(settings))).resolvedUrls);
  });
}
