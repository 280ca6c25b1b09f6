import { defineConfig } from 'vite';

// The benchmarks measure the built package, so `pixterm` is left for Node to resolve.
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: 'tools/repo/bench/main.ts',
    outDir: '.cache/bench',
    rolldownOptions: { external: [/^pixterm/] },
  },
});
