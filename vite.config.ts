import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defaultClientConditions, defineConfig } from 'vite';
import { demoNames } from './tools/repo/package/demos.ts';
import { pixterm } from './tools/vite/index.ts';

const root = fileURLToPath(new URL('demos', import.meta.url));
const games = demoNames();
const pages = ['index.html', 'gallery/source.html', ...games.map((name) => `${name}/index.html`)];

// Serves the gallery and every demo from the framework's source, or builds them into .cache/gallery.
export default defineConfig({
  root,
  cacheDir: '../.cache/vite',
  plugins: [pixterm({ games })],
  resolve: { conditions: ['pixterm-source', ...defaultClientConditions] },
  build: {
    outDir: '../.cache/gallery',
    emptyOutDir: true,
    rolldownOptions: { input: pages.map((page) => join(root, page)) },
  },
});
