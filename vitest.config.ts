import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';
import { demoNames } from './tools/repo/package/demos.ts';
import { pixterm } from './tools/vite/index.ts';

const ignored = ['**/node_modules/**', 'dist/**', '.cache/**'];

export default defineConfig({
  plugins: [pixterm({ games: demoNames().map((name) => `demos/${name}`) })],
  ssr: { resolve: { conditions: ['pixterm-source', ...defaultServerConditions] } },
  test: {
    // No test is timed, so the limits only have to catch a hang on a slow, busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', exclude: [...ignored, '**/*.{browser,slow,corpus}.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          globalSetup: 'tools/repo/test-support/global-setup.ts',
          include: ['**/*.browser.test.ts'],
          exclude: ignored,
        },
      },
      {
        extends: true,
        test: {
          name: 'slow',
          globalSetup: 'tools/repo/test-support/global-setup.ts',
          include: ['**/*.slow.test.ts'],
          exclude: ignored,
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
        },
      },
      { extends: true, test: { name: 'corpus', include: ['**/*.corpus.test.ts'], exclude: ignored } },
    ],
  },
});
