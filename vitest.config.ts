import { defaultServerConditions } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { demoNames } from './tools/repo/package/demos.ts';
import { pixterm } from './tools/vite/index.ts';

const ignored = ['**/node_modules/**', 'dist/**', '.cache/**'];
const globalSetup = 'tools/repo/test-support/global-setup.ts';

/** The tests whose files end in `.NAME.test.ts`. */
const suite = (
  name: string,
  test: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: [`**/*.${name}.test.ts`], exclude: ignored, ...test },
});

export default defineConfig({
  plugins: [pixterm({ games: demoNames().map((name) => `demos/${name}`) })],
  ssr: { resolve: { conditions: ['pixterm-source', ...defaultServerConditions] } },
  test: {
    // No test is timed, so the limits only have to catch a hang on a slow, busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
    // A missing snapshot file would otherwise be written, and pass.
    update: 'none',
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    isolate: false,
    setupFiles: 'tools/repo/test-support/fresh-file.ts',
    projects: [
      {
        extends: true,
        test: { name: 'unit', exclude: [...ignored, '**/*.{browser,slow,corpus,platform}.test.ts'] },
      },
      suite('browser', { globalSetup }),
      suite('slow', { globalSetup, testTimeout: 1_200_000, hookTimeout: 1_200_000 }),
      suite('corpus'),
      suite('platform', { testTimeout: 600_000 }),
    ],
  },
});
