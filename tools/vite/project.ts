import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { normalizePath, type ResolvedConfig } from 'vite';

/** The folders of a game whose files it reads as they are. */
export const DATA_FOLDERS = ['fonts', 'assets'];

/** Whether a path is a folder or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** Where a path leads once links are followed; the path itself if nothing is there. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Files that editors and operating systems leave about. */
export function isLitter(name: string): boolean {
  return /^\.|~$|^#.*#$|\.(sw[px]|tmp)$|^(thumbs\.db|desktop\.ini)$/i.test(name);
}

/** What the plugin's parts share: where the games are, and whether they are being edited. */
export class Project {
  /** Vite's root. Every path here is absolute and has forward slashes, as Vite's ids do. */
  root = '';
  games: string[] = [];
  /** False in a build and in tests. */
  isHot = false;
  private warn: (message: string) => void = () => {};

  constructor(private readonly folders: string[]) {}

  configure(config: ResolvedConfig): void {
    this.root = normalizePath(realPath(config.root));
    this.games = this.folders.map((folder) => normalizePath(resolve(this.root, folder)));
    this.isHot = config.command === 'serve' && config.server.hmr !== false && config.mode !== 'test';
    this.warn = (message) => config.logger.warnOnce(message);
  }

  /** Whether a file is the project's own, rather than a package's. */
  holds(path: string): boolean {
    const isPackaged = relative(this.root, path).split(sep).includes('node_modules');
    return isAbsolute(path) && isInside(this.root, path) && !isPackaged;
  }

  /** Whether a module is one of the project's own scripts. */
  isScript(id: string): boolean {
    return /^[^?\0]+\.m?[jt]s$/.test(id) && this.holds(id);
  }

  /** The folder of the game that a file belongs to. */
  gameOf(path: string): string | undefined {
    if (!this.holds(path)) return undefined;
    return this.games.filter((game) => isInside(game, path)).sort((a, b) => b.length - a.length)[0];
  }

  /** A path from the root, with forward slashes. */
  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, '/');
  }

  /** The files under a folder, named from it, in order. Links are followed only within the project. */
  filesIn(folder: string, above: string[] = []): string[] {
    if (!this.isUsable(folder) || !statSync(folder).isDirectory() || above.includes(realPath(folder)))
      return [];
    return readdirSync(folder)
      .sort()
      .flatMap((name) => {
        const path = join(folder, name);
        if (isLitter(name) || !this.isUsable(path)) return [];
        if (statSync(path).isFile()) return [name];
        return this.filesIn(path, [...above, realPath(folder)]).map((file) => `${name}/${file}`);
      });
  }

  private isUsable(path: string): boolean {
    if (!existsSync(path)) return false;
    if (isInside(this.root, realPath(path))) return true;
    this.warn(`${this.nameOf(path)} is left out: it links to outside the project. Copy it in instead.`);
    return false;
  }
}
