import { join } from 'node:path';
import { createLogger, createServer, normalizePath } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { pixterm } from './index.ts';

const OURS = 'node_modules/pixterm/node_modules/pixi.js';
const THEIRS = 'node_modules/pixi.js';

const copy = (folder, version) => ({
  [`${folder}/package.json`]: JSON.stringify({
    name: 'pixi.js',
    version,
    exports: { '.': { import: { default: './index.mjs' } }, './gif': { import: { default: './gif.mjs' } } },
  }),
  [`${folder}/index.mjs`]: '',
  [`${folder}/gif.mjs`]: '',
});

test.each([
  ['none', undefined, OURS, OURS],
  ['an older one', '8.9.0', OURS, OURS],
  ['a newer one', '8.100.0', THEIRS, THEIRS],
  ['another major version', '7.4.0', THEIRS, OURS],
])('the PixiJS of a game that has %s, and of pixterm', async (_, version, games, pixterms) => {
  const { root } = gameFolder({
    'main.js': '',
    'node_modules/pixterm/index.js': '',
    ...copy(OURS, '8.23.0'),
    ...(version && copy(THEIRS, version)),
  });
  const warnings = [];
  const server = await createServer({
    root,
    mode: 'development',
    configFile: false,
    plugins: [pixterm().filter(({ name }) => name === 'pixterm:one-pixi')],
    customLogger: { ...createLogger('silent'), warnOnce: (message) => warnings.push(message) },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  for (const [importer, folder] of [
    ['main.js', games],
    ['node_modules/pixterm/index.js', pixterms],
  ]) {
    for (const [name, file] of [
      ['pixi.js', 'index.mjs'],
      ['pixi.js/gif', 'gif.mjs'],
    ]) {
      const { id } = await server.environments.client.pluginContainer.resolveId(name, join(root, importer));
      expect(id.split('?')[0]).toBe(normalizePath(join(root, folder, file)));
    }
  }
  expect(warnings).toEqual(games === pixterms ? [] : [expect.stringContaining('pixi.js 7.4.0')]);
});
