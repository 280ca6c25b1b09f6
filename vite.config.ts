import { defaultClientConditions, defineConfig } from 'vite';

// Serves the gallery and every demo from the framework's source.
export default defineConfig({
  root: 'demos',
  base: './',
  appType: 'mpa',
  cacheDir: '../node_modules/.vite',
  resolve: { conditions: ['pixterm-source', ...defaultClientConditions] },
});
