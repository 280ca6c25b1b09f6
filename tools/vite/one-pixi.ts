import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Alias, normalizePath, type Plugin } from 'vite';
import { ownPackage } from './own-package.ts';
import { realPath } from './project.ts';
import { installedCopy } from './settings.ts';

interface Copy {
  folder: string;
  version: string;
  exports?: Record<string, { import?: { default?: string } }>;
}

/** The PixiJS that a folder's scripts import. */
function pixiOf(from: string): Copy | undefined {
  const folder = installedCopy(from, 'pixi.js');
  if (!folder) return undefined;
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder: realPath(folder) };
}

const majorOf = ({ version }: Copy): number => Number.parseInt(version, 10);

function aliasesTo({ folder, exports = {} }: Copy): Alias[] {
  return Object.entries(exports).flatMap(([path, target]) => {
    const file = target.import?.default;
    const find = new RegExp(`^pixi\\.js${path.slice(1)}$`);
    return file ? [{ find, replacement: normalizePath(join(folder, file)) }] : [];
  });
}

/** Gives a game and pixterm one copy of PixiJS, the newer of theirs: one copy's renderer cannot draw another's objects. */
export function onePixi(): Plugin {
  let warning = '';
  return {
    name: 'pixterm:one-pixi',
    config(given, { mode }) {
      const root = realPath(resolve(given.root ?? '.'));
      const ours = pixiOf(realPath(installedCopy(root) ?? ownPackage().folder));
      const theirs = pixiOf(root);
      if (mode === 'test' || !ours || ours.folder === theirs?.folder) return undefined;
      if (theirs && majorOf(theirs) !== majorOf(ours)) {
        warning = `This project has pixi.js ${theirs.version}, but game.stage can draw only the objects of version ${majorOf(ours)}.`;
        return undefined;
      }
      const isOlder = theirs && ours.version.localeCompare(theirs.version, 'en', { numeric: true }) < 0;
      return { resolve: { alias: aliasesTo(isOlder ? theirs : ours) } };
    },
    configResolved({ logger }): void {
      if (warning) logger.warnOnce(warning);
    },
  };
}
