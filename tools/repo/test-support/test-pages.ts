import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** A running page server, as plain data that can be handed to another process. */
export interface PageSite {
  /** The gallery's address, ending in a slash. */
  url: string;
  /** Where the pages that tests add are kept. */
  folder: string;
}

/** Serves a TypeScript module in a page with this body, and returns the page's address. */
export function addPage({ url, folder }: PageSite, script: string, body = ''): string {
  const page = JSON.stringify({ script, body });
  const name = `test-page-${createHash('sha1').update(page).digest('hex')}`;
  // The server may be reading the same page for another process.
  writeFileSync(join(folder, `${process.pid}`), page);
  renameSync(join(folder, `${process.pid}`), join(folder, name));
  return `${url}${name}.html`;
}

/** Serves the pages in `folder`, with their scripts placed as if they were files in `root`. */
export function testPages(folder: string, root: string): Plugin {
  function pageAt(path = ''): { name: string; script: string; body: string } | undefined {
    const name = /\/(test-page-\w+)\.(ts|html)$/.exec(path.split('?')[0])?.[1];
    if (!name || !existsSync(join(folder, name))) return undefined;
    return { name, ...JSON.parse(readFileSync(join(folder, name), 'utf8')) };
  }
  return {
    name: 'test-pages',
    enforce: 'pre',
    resolveId(id): string | undefined {
      const page = pageAt(id);
      return page && `${root}${page.name}.ts`;
    },
    load: (id) => pageAt(id)?.script,
    configureServer(server): void {
      server.middlewares.use((request, response, next) => {
        const page = request.url?.endsWith('.html') && pageAt(request.url);
        if (!page) return next();
        response.setHeader('content-type', 'text/html; charset=utf-8');
        response.end(
          `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><title>Test</title><body style="margin:0">${page.body}<script type="module" src="/${page.name}.ts"></script>`,
        );
      });
    },
  };
}
