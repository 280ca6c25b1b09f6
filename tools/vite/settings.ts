import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { type Alias, type BuildOptions, normalizePath, type Plugin, type UserConfig } from 'vite';
import { ownPackage } from './own-package.ts';
import { realPath } from './project.ts';

const BROWSER_ENTRIES = ['', '/fonts', '/text', '/widgets', '/map', '/art', '/vite/runtime'].map(
  (path) => `pixterm${path}`,
);

/** The node_modules folders in which a folder's imports are looked for. */
function packageFolders(from: string): string[] {
  const above = dirname(from) === from ? [] : packageFolders(dirname(from));
  const own = join(from, 'node_modules');
  return existsSync(own) ? [realPath(own), ...above] : above;
}

/** The copy of a package that a folder's scripts import, if one is installed. */
export function installedCopy(root: string, name = 'pixterm'): string | undefined {
  return packageFolders(root)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** The project, the packages that it can import, and the code of a pixterm that is linked from elsewhere. */
function servedFolders(root: string): string[] {
  const installed = packageFolders(root).map((folder) => realPath(join(folder, 'pixterm')));
  const copies = [ownPackage().folder, ...installed].filter(existsSync);
  const code = copies.flatMap((copy) => [
    ...['dist', 'framework', 'fonts', 'themes', 'tools/vite'].map((name) => join(copy, name)),
    ...packageFolders(copy),
  ]);
  return [...new Set([root, ...packageFolders(root), ...code])];
}

/**
 * For a lone file with no pixterm installed: each entry of the copy that runs it. Only through an alias does Vite
 * find them when it prepares packages, and otherwise the page gets two copies.
 */
function ownEntries(root: string): Alias[] {
  const { folder, manifest } = ownPackage();
  if (installedCopy(root) || !folder.split(sep).includes('node_modules')) return [];
  return BROWSER_ENTRIES.map((name) => ({
    find: new RegExp(`^${name}$`),
    replacement: normalizePath(join(folder, Object(manifest.exports[name.replace('pixterm', '.')]).default)),
  }));
}

/** Every entry is prepared at the start, since Vite reloads the page when it meets a new package later. */
function prebundling(root: string, entry: string | undefined): UserConfig['optimizeDeps'] {
  const pattern = (path: string): string => normalizePath(path).replace(/[()[\]{}*?!+@|]/g, '\\$&');
  const own = ['**/index.html', '*.html', '!**/dist/**/*.html', ...(entry ? [pattern(entry)] : [])];
  const folder = realPath(installedCopy(root) ?? ownPackage().folder);
  if (folder.split(sep).includes('node_modules')) return { include: BROWSER_ENTRIES, entries: own };
  const entries = 'framework/entries/{browser,fonts,text,widgets,map,art}';
  return { entries: [...own, `${pattern(folder)}/${entries}.ts`, `${pattern(folder)}/dist/${entries}.js`] };
}

/** A game may go by `constructor.name`, so a build keeps the names that its classes have under dev. */
function classNames({ minify, rolldownOptions }: BuildOptions = {}): BuildOptions {
  const { output = {} } = rolldownOptions ?? {};
  if (Array.isArray(output) || 'keepNames' in output) return {};
  // The names of functions would cost five times as many bytes.
  const kept = { keepNames: { class: true, function: false } };
  const isMinifiedAsUsual = minify === undefined && output.minify === undefined;
  return {
    rolldownOptions: {
      output: { keepNames: true, ...(isMinifiedAsUsual && { minify: { mangle: kept, compress: kept } }) },
    },
  };
}

/** Vite's settings for a game, wherever the project has not chosen its own. */
export function settings(entry: string | undefined): Plugin {
  return {
    name: 'pixterm:settings',
    config(given, { command, mode }): UserConfig | undefined {
      if (mode === 'test') return undefined;
      const root = realPath(resolve(given.root ?? '.'));
      const hasPages = !given.server?.middlewareMode;
      // A server that only runs the game in Node would leave a cache without the game's own packages, and the
      // next `dev` would reload its page on meeting them.
      const isNodeOnly = !hasPages && given.optimizeDeps?.noDiscovery;
      return {
        base: given.base ?? './',
        // A missing file must be an error, not the front page.
        appType: given.appType ?? 'mpa',
        server: { fs: { allow: servedFolders(root) } },
        ...(command === 'serve'
          ? {
              optimizeDeps: isNodeOnly ? {} : prebundling(root, entry),
              resolve: { alias: hasPages ? ownEntries(root) : [] },
            }
          : { build: classNames(given.build) }),
      };
    },
    // Reached only if Vite found no pixterm: a lone file is then played with the copy that runs it.
    resolveId(id, _, options) {
      if (!/^pixterm(\/|$)/.test(id)) return undefined;
      return this.resolve(id, normalizePath(join(ownPackage().folder, 'package.json')), options);
    },
  };
}
