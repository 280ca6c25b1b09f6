import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import { GLYPH_PATH, LISTING } from '../../framework/font/folder-layout.ts';
import { requestedPath } from './guard.ts';
import { DATA_FOLDERS, type Project } from './project.ts';

/** A browser cannot list a folder of glyph images, so it is given this file instead. */
function listing(files: string[]): string {
  return JSON.stringify({ version: 1, files });
}

/** The listing of each glyph folder that has none of its own, by path. */
function listings(files: string[]): Map<string, string> {
  const folders = new Set(
    files
      .filter((file) => GLYPH_PATH.test(file))
      .map((file) => file.replace(GLYPH_PATH, (_, folder?: string) => (folder ? `${folder}/` : ''))),
  );
  const within = (folder: string): string[] =>
    files.filter((file) => file.startsWith(folder)).map((file) => file.slice(folder.length));
  const wanted = [...folders].filter((folder) => !files.includes(folder + LISTING));
  return new Map(wanted.map((folder) => [folder + LISTING, listing(within(folder))]));
}

/** Serves and ships each game's fonts/ and assets/ byte for byte. */
export function dataFiles(project: Project): Plugin {
  const folders = (): string[] =>
    project.games.flatMap((game) => DATA_FOLDERS.map((name) => `${game}/${name}`));

  function contentOf(path: string): Uint8Array | string | undefined {
    if (!folders().some((folder) => path.startsWith(`${folder}/`)) || /\/\./.test(project.nameOf(path)))
      return undefined;
    const stats = statSync(path, { throwIfNoEntry: false });
    // Vite would take the first for a script, have the browser unpack the second, and not find the third.
    if (stats) return stats.isFile() && /\/[^./]+$|\.(gz|br)$|#/.test(path) ? readFileSync(path) : undefined;
    return posix.basename(path) === LISTING
      ? listings(project.filesIn(posix.dirname(path))).get(LISTING)
      : undefined;
  }

  return {
    name: 'pixterm:data-files',
    configureServer({ middlewares, config }): void {
      middlewares.use((request, response, next) => {
        const path = requestedPath(request.url, config.base) ?? '';
        const isPlain = !request.url?.includes('?') && !path.includes('\0');
        const content = isPlain ? contentOf(posix.join(project.root, path)) : undefined;
        if (content === undefined) return next();
        response.writeHead(200, { 'content-type': 'application/octet-stream', 'cache-control': 'no-cache' });
        response.end(content);
      });
    },
    generateBundle(): void {
      for (const folder of folders()) {
        const files = project.filesIn(folder);
        const contents = files.map((file) => [file, readFileSync(join(folder, file))] as const);
        for (const [file, source] of [...contents, ...listings(files)]) {
          this.emitFile({ type: 'asset', fileName: `${project.nameOf(folder)}/${file}`, source });
        }
      }
    },
  };
}
