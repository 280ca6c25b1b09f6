import { readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { Connect, Plugin } from 'vite';
import { GLYPH_PATH, LISTING } from '../../framework/formats/font/folder-layout.ts';
import { requestedPath } from './guard.ts';
import { DATA_FOLDERS, type Project } from './project.ts';

/** What Vite serves as a page, a style sheet or a module, even to a game that only wants its bytes. */
const REWRITTEN = /\.(html?|css|less|s[ac]ss|[cm]?[jt]sx?)$/i;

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

  /** `root` is the project's folder, or its build's. */
  function contentOf(root: string, name: string, isFetched: boolean): Uint8Array | string | undefined {
    const source = posix.join(project.root, name);
    if (!folders().some((folder) => source.startsWith(`${folder}/`)) || /\/\./.test(project.nameOf(source)))
      return undefined;
    const path = join(root, project.nameOf(source));
    const stats = statSync(path, { throwIfNoEntry: false });
    // Vite would take the first for a script, have the browser unpack the second, and not find the third.
    const isMisread = /\/[^./]+$|\.(gz|br)$|#/.test(name) || (isFetched && REWRITTEN.test(name));
    if (stats) return stats.isFile() && isMisread ? readFileSync(path) : undefined;
    return posix.basename(name) === LISTING
      ? listings(project.filesIn(dirname(path))).get(LISTING)
      : undefined;
  }

  function serve(root: string, base: string): Connect.NextHandleFunction {
    return (request, response, next) => {
      const name = requestedPath(request.url, base) ?? '';
      const isPlain = !request.url?.includes('?') && !name.includes('\0');
      const content = isPlain
        ? contentOf(root, name, request.headers['sec-fetch-dest'] === 'empty')
        : undefined;
      if (content === undefined) return next();
      response.writeHead(200, { 'content-type': 'application/octet-stream', 'cache-control': 'no-cache' });
      response.end(content);
    };
  }

  return {
    name: 'pixterm:data-files',
    configureServer({ middlewares, config }): void {
      middlewares.use(serve(project.root, config.base));
    },
    configurePreviewServer({ middlewares, config }): void {
      middlewares.use(serve(resolve(project.root, config.build.outDir), config.base));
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
