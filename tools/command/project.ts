import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type InlineConfig, mergeConfig } from 'vite';
import { PixtermError } from '../../framework/platform/errors.ts';
import { parseJson } from '../../framework/platform/json.ts';
import { packageManager } from '../scaffold/package-managers.ts';
import { problemOf } from '../vite/hot/problems.ts';
import { pixterm } from '../vite/index.ts';
import { realPath } from '../vite/project.ts';
import { installedCopy } from '../vite/settings.ts';

const ENTRIES = ['src/main', 'main', 'game', 'index'].flatMap((name) => [`${name}.ts`, `${name}.js`]);

/** The help for the argument that `findGame` reads. */
export const GAME_ARGUMENT = [
  '[game]',
  "the game's folder, or its one script (default: this folder)",
] as const;

/** A game on disk. */
export interface GameProject {
  root: string;
  /** The script that runs it, from the root. A game with a page of its own need not have one that we know. */
  entry: string | undefined;
  /** Whether index.html is its page. */
  hasPage: boolean;
}

/** Finds the game in a folder, or the one that a script starts. */
export function findGame(place = '.'): GameProject {
  const path = realPath(resolve(place));
  if (!existsSync(path)) throw new PixtermError('no such file or folder', { file: place });
  if (statSync(path).isFile()) {
    if (basename(path) === 'index.html') return findGame(dirname(path));
    if (!/\.m?[jt]s$/.test(path))
      throw new PixtermError('a game is a folder, or a .ts or .js file', { file: place });
    const root = basename(dirname(path)) === 'src' ? dirname(dirname(path)) : dirname(path);
    return { root, entry: relative(root, path).replaceAll(sep, '/'), hasPage: false };
  }
  const entry = ENTRIES.find((name) => existsSync(join(path, name)));
  const hasPage = existsSync(join(path, 'index.html'));
  if (entry || hasPage) return { root: path, entry, hasPage };
  throw new PixtermError(
    'there is no game here: no index.html, src/main.ts or main.ts. Name its script, or make one with "pixterm new my-game".',
    { file: path },
  );
}

function dependsOnPixterm(root: string): boolean {
  const path = join(root, 'package.json');
  const manifest = Object(existsSync(path) && parseJson(readFileSync(path), path));
  return 'pixterm' in { ...manifest.dependencies, ...manifest.devDependencies };
}

function checkInstalled(root: string): void {
  if (!dependsOnPixterm(root) || installedCopy(root)) return;
  const isZipped = 'pnp' in process.versions || existsSync(join(root, '.pnp.cjs'));
  throw new PixtermError(
    isZipped
      ? 'pixterm cannot work with Yarn\'s Plug\'n\'Play. Put "nodeLinker: node-modules" in .yarnrc.yml, and run "yarn install".'
      : `its packages are not installed. Run "${packageManager(root).install}" there first.`,
    { file: root },
  );
}

/** Vite's settings for a game. The game's own vite.config.ts, if it has one, is read as well. */
export function viteSettings({ root, entry, hasPage }: GameProject, more: InlineConfig = {}): InlineConfig {
  if (/[#?]/.test(root)) {
    throw new PixtermError('Vite cannot work under a folder with "#" or "?" in its name. Rename it.', {
      file: root,
    });
  }
  checkInstalled(root);
  return mergeConfig(
    { root, clearScreen: false, plugins: [pixterm({ entry: hasPage ? undefined : entry })] },
    more,
  );
}

/** Waits for Vite, whose errors are about the user's code, settings or port, and so need no stack of ours. */
export async function withPlainErrors<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (cause) {
    // A failed build gathers its errors in one.
    const { errors = [cause] } = cause as { errors?: unknown[] };
    const message = errors.map((error) => problemOf(error).message).join('\n');
    throw new PixtermError(message.replace(/^\s+at .*\n?/gm, '').trim(), { cause });
  }
}
