import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pixterm } from 'pixterm/vite';
import { build, preview } from 'vite';

/** Benchmarks run from the repository's root, and keep what they make here. */
export const SCRATCH = resolve('.cache/bench-files');

const PEERS = ['rot', 'rot-map', 'wglt', 'xterm'];

/** A production build of the benchmark's pages, served on loopback. */
export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Builds each of tools/repo/bench/pages by itself, as a user's project would be, and serves them. */
export async function serveBuiltPages(names: string[]): Promise<Site> {
  const outDir = join(SCRATCH, 'site');
  for (const name of names) {
    const root = join(SCRATCH, 'pages', name);
    const script = `<script type="module" src="../../../../tools/repo/bench/pages/${name}.ts"></script>`;
    mkdirSync(root, { recursive: true });
    writeFileSync(
      join(root, 'index.html'),
      `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;overflow:hidden">${script}`,
    );
    await build({
      root,
      base: './',
      configFile: false,
      plugins: PEERS.includes(name) ? [] : [pixterm()],
      logLevel: 'error',
      build: { outDir: join(outDir, name), emptyOutDir: true },
    });
  }
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1' },
    logLevel: 'error',
  });
  return { url: server.resolvedUrls?.local[0] as string, close: () => server.close() };
}
