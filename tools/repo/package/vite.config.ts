import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { TEMPLATES } from '../../scaffold/templates.ts';
import { packFace } from './pack-face.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));

const inputs = [
  ...readdirSync(join(root, 'framework/entries')).map((name) => `framework/entries/${name}`),
  'framework/platform/browser.ts',
  'framework/platform/node.ts',
  'tools/command/main.ts',
  'tools/command/playtest/child.ts',
  'tools/vite/index.ts',
  'tools/vite/runtime/index.ts',
  'tools/vite/runtime/page.ts',
].filter((path) => !path.endsWith('.test.ts') && existsSync(join(root, path)));

// Their data files ship as modules of our own, so that no user's bundler has to be told where to find them.
const BAKED_PACKAGES = ['aglfn', 'freetype-wasm', 'harfbuzzjs'];
const isBaked = (id: string | null): id is string =>
  BAKED_PACKAGES.some((name) => id?.includes(`${name}/dist/`));

// A demo's other tests lean on this repository, and a demo that was run here has left things behind.
const isForUsers = (path: string): boolean =>
  !/\.(browser|corpus)\.test\.ts$|^(dist|node_modules|\..*)$/.test(basename(path));

/** Ships the files that the package reads at run time or that its users are pointed to. */
function copyData(): Plugin {
  return {
    name: 'pixterm:copy-data',
    writeBundle(): void {
      for (const path of ['fonts', 'themes']) {
        if (existsSync(join(root, path)))
          cpSync(join(root, path), join(root, 'dist', path), { recursive: true });
      }
      for (const name of BAKED_PACKAGES) {
        const folder = join(root, 'node_modules', name);
        const license = readdirSync(folder).find((file) => file.startsWith('LICENSE')) ?? 'LICENSE';
        cpSync(join(folder, license), join(root, 'dist/vendor', `${name}.LICENSE.txt`));
      }
      // The wrapper's package lacks the notice of the library that its wasm was made from.
      cpSync(
        join(root, 'tools/repo/package/harfbuzz.LICENSE.txt'),
        join(root, 'dist/vendor/harfbuzz.LICENSE.txt'),
      );
      for (const [name, { demo }] of Object.entries(TEMPLATES)) {
        if (existsSync(join(root, 'demos', demo)))
          cpSync(join(root, 'demos', demo), join(root, 'dist/templates', name), {
            recursive: true,
            filter: isForUsers,
          });
      }
      chmodSync(join(root, 'dist/tools/command/main.js'), 0o755);
    },
  };
}

/** Makes the bundled faces small to download. */
function packFaces(): Plugin {
  return {
    name: 'pixterm:pack-faces',
    enforce: 'pre',
    load(id: string): string | undefined {
      const file = id.replace('?raw', '');
      return id.endsWith('.bdf?raw') ? packFace(readFileSync(file, 'utf8'), file) : undefined;
    },
  };
}

// One output file per source file, so that a game's bundler can drop whatever the game leaves unused.
export default defineConfig({
  root,
  logLevel: 'warn',
  plugins: [packFaces(), copyData()],
  ssr: { noExternal: BAKED_PACKAGES },
  build: {
    ssr: true,
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      input: inputs.map((path) => join(root, path)),
      external: (id: string) =>
        !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id) && !isBaked(id),
      // These comments give each module's path, which for a linked package leads through the builder's folders.
      experimental: { attachDebugInfo: 'none' },
      checks: { bundlerTimings: false },
      // V8 reads a module's variable from memory at each use; the parsing benchmark shows what that costs.
      optimization: { inlineConst: { mode: 'all' } },
      output: {
        topLevelVar: false,
        preserveModules: true,
        preserveModulesRoot: root,
        entryFileNames: ({ facadeModuleId: id }) =>
          isBaked(id) ? `vendor/${basename(id).split('.')[0]}.js` : '[name].js',
      },
    },
  },
});
