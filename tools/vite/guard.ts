import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import type { Connect, Plugin, ResolvedConfig } from 'vite';
import { isInside, realPath } from './project.ts';

/** The path of a request, without the base and the query; `undefined` if it is malformed. */
export function requestedPath(url = '/', base: string): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/s, ''));
    return path.startsWith(base) ? path.slice(base.length - 1) : path;
  } catch {
    return undefined;
  }
}

function leadsOutside(path: string, allowed: string[]): boolean {
  return existsSync(path) && !allowed.some((folder) => isInside(realPath(folder), realPath(path)));
}

/** Refuses each request that any of Vite's ways of reading it would answer with a file from elsewhere. */
function refuseOutside(folders: string[], allowed: string[], base: string): Connect.NextHandleFunction {
  return (request, response, next) => {
    const path = requestedPath(request.url, base);
    const absolute = /^\/@(?:fs|id)\/+(.*)/s.exec(path ?? '')?.[1];
    // Vite's static files leave some escapes as they are.
    const spellings = path === undefined ? [] : [path, decodeURI((request.url ?? '').replace(/[?#].*/s, ''))];
    const places = folders.flatMap((folder) => spellings.map((spelling) => join(folder, spelling)));
    if (absolute !== undefined) places.push(resolve('/', absolute));
    const files = places.flatMap((place) => [place, `${place}.html`, join(place, 'index.html')]);
    if (path !== undefined && !files.some((file) => leadsOutside(file, allowed))) return next();
    response.writeHead(path === undefined ? 400 : 403, { 'content-type': 'text/plain' });
    response.end(path === undefined ? 'The address is malformed.' : 'That file is outside the project.');
  };
}

/** Keeps the servers to the project's files. Vite checks a path as it is written, not where its links lead. */
export function guard(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'pixterm:guard',
    enforce: 'pre',
    configResolved(resolved): void {
      config = resolved;
    },
    configureServer({ middlewares }): void {
      const { root, publicDir, server, base, cacheDir } = config;
      if (server.fs.strict)
        middlewares.use(refuseOutside([root, publicDir || root], [...server.fs.allow, cacheDir], base));
    },
    configurePreviewServer({ middlewares }): void {
      const folder = resolve(config.root, config.build.outDir);
      middlewares.use(refuseOutside([folder], [folder], config.base));
    },
    load(id): void {
      const { command, server, cacheDir } = config;
      const file = id.replace(/[?#].*/s, '');
      if (
        command !== 'serve' ||
        this.environment.name !== 'client' ||
        !server.fs.strict ||
        config.mode === 'test'
      )
        return;
      if (isAbsolute(file) && leadsOutside(file, [...server.fs.allow, cacheDir])) {
        this.error(`${file} is outside the project, so the dev server does not hand it out.`);
      }
    },
  };
}
