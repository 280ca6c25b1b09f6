import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ownPackage } from '../../vite/own-package.ts';

/**
 * Lays the built package out in a project as npm would, with no registry: a copy of what it ships, and links
 * to its dependencies and to `others`. Gives the path of that copy's command.
 */
export function installPackage(project: string, others: string[] = []): string {
  const { folder, manifest } = ownPackage();
  const installed = join(project, 'node_modules/pixterm');
  for (const name of ['package.json', 'LICENSE', ...manifest.files])
    cpSync(join(folder, name), join(installed, name), { recursive: true });
  for (const name of new Set([...Object.keys(manifest.dependencies), ...others])) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(folder, 'node_modules', name), link, 'junction');
  }
  return join(installed, 'dist/tools/command/main.js');
}
