import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, normalizePath, type Plugin } from 'vite';

const repository = normalizePath(fileURLToPath(new URL('../../..', import.meta.url)));

/** The gallery's dev server, with room for pages made of a script. */
export interface PageServer {
  /** The gallery's address, ending in a slash. */
  url: string;
  /** Serves a TypeScript module in a page with this body, and returns the page's address. */
  addPage(script: string, body?: string): string;
  close(): Promise<void>;
}

/** Serves the demos and the framework from source, on a free loopback port. */
export async function startPageServer(): Promise<PageServer> {
  const pages: { script: string; body: string }[] = [];
  const numberIn = (path = ''): number =>
    Number(/\/test-page-(\d+)\.(ts|html)$/.exec(path.split('?')[0])?.[1]);
  const plugin: Plugin = {
    name: 'test-pages',
    enforce: 'pre',
    resolveId: (id) => (pages[numberIn(id)] ? `${repository}test-page-${numberIn(id)}.ts` : undefined),
    load: (id) => pages[numberIn(id)]?.script,
    configureServer(server): void {
      server.middlewares.use((request, response, next) => {
        const number = numberIn(request.url);
        if (!pages[number] || !request.url?.endsWith('.html')) return next();
        response.setHeader('content-type', 'text/html; charset=utf-8');
        response.end(
          `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><title>Test</title><body style="margin:0">${pages[number].body}<script type="module" src="/test-page-${number}.ts"></script>`,
        );
      });
    },
  };
  const cacheDir = mkdtempSync(join(tmpdir(), 'pixterm-pages-'));
  const server = await createServer({
    configFile: join(repository, 'vite.config.ts'),
    root: join(repository, 'demos'),
    cacheDir,
    logLevel: 'error',
    plugins: [plugin],
    server: { host: '127.0.0.1', port: 20_000 + (process.pid % 20_000), watch: null },
    // Every dependency is found before the first page loads; one found later would reload it mid-test.
    optimizeDeps: {
      entries: [`${repository}framework/entries/{browser,fonts,text,widgets,art}.ts`, '**/index.html'],
    },
  });
  await server.listen();
  const url = server.resolvedUrls?.local[0] as string;
  return {
    url,
    addPage: (script, body = '') => `${url}test-page-${pages.push({ script, body }) - 1}.html`,
    async close(): Promise<void> {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
