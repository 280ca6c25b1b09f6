import { cpSync, existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));

const inputs = [
  ...readdirSync(join(root, 'framework/entries')).map((name) => `framework/entries/${name}`),
  'framework/platform/browser.ts',
  'framework/platform/node.ts',
  'tools/command/main.ts',
  'tools/vite/index.ts',
].filter((path) => !path.endsWith('.test.ts') && existsSync(join(root, path)));

/** Ships the files that the package reads at run time or that its users are pointed to. */
function copyData(): Plugin {
  return {
    name: 'pixterm:copy-data',
    closeBundle(): void {
      for (const path of ['fonts', 'themes']) {
        if (existsSync(join(root, path)))
          cpSync(join(root, path), join(root, 'dist', path), { recursive: true });
      }
    },
  };
}

// One output file per source file, so that a game's bundler can drop whatever the game leaves unused.
export default defineConfig({
  root,
  logLevel: 'warn',
  plugins: [copyData()],
  build: {
    ssr: true,
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      input: inputs.map((path) => join(root, path)),
      external: (id: string) => !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id),
      output: { preserveModules: true, preserveModulesRoot: root, entryFileNames: '[name].js' },
    },
  },
});
