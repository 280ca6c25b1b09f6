import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ownPackage } from '../../vite/own-package.ts';

/** The folders under demos/ that hold a game. */
export function demoNames(): string[] {
  const folder = join(ownPackage().folder, 'demos');
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'index.html')));
}
