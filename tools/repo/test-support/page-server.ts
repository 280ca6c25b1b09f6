import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, normalizePath, type Plugin } from 'vite';
import { type PageSite, testPages } from './test-pages.ts';

const repository = normalizePath(fileURLToPath(new URL('../../..', import.meta.url)));

/** The gallery's dev server, with room for pages made of a script. */
export interface PageServer extends PageSite {
  close(): Promise<void>;
}

/** Serves the demos and the framework from source, on a free loopback port. */
export async function startPageServer(plugins: Plugin[] = []): Promise<PageServer> {
  const folder = mkdtempSync(join(tmpdir(), 'pixterm-pages-'));
  const server = await createServer({
    configFile: join(repository, 'vite.config.ts'),
    root: join(repository, 'demos'),
    cacheDir: join(folder, 'vite'),
    logLevel: 'error',
    plugins: [testPages(folder, repository), ...plugins],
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
    folder,
    async close(): Promise<void> {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
