import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll } from 'vitest';
import { ownPackage } from '../../vite/own-package.ts';
import { succeed } from '../test-support/command.ts';
import { makeFolder, removeFolder, writeFiles } from '../test-support/folders.ts';
import { installPackage } from '../test-support/installed-package.ts';

/** The commit of release 1.0.0. */
export const RELEASE = 'a311c42';

const PARTS = ['package.json', 'README.md', 'docs', 'demos', 'framework', 'tools'];

/** Writes a commit's files into a folder. */
export function checkOut(commit, folder, repository = ownPackage().folder) {
  const found = spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: repository });
  if (found.error) throw new Error(`The release tests need git: ${found.error.message}`);
  if (found.status !== 0) {
    throw new Error(
      `The release tests read commit ${commit} from git history, and ${repository} does not have it. ` +
        'Use a full clone, or run "git fetch --unshallow" in a shallow one.',
    );
  }
  const options = { cwd: repository, maxBuffer: 2 ** 28 };
  const zip = execFileSync('git', ['archive', '--format=zip', '-0', commit, ...PARTS], options);
  writeFiles(folder, unzipSync(zip, { filter: ({ name }) => !name.endsWith('/') }));
}

/** The release's files, and games that its own scaffolder makes, with today's package installed. */
export function useRelease() {
  const scratch = makeFolder();
  const source = join(scratch, 'release');
  const load = (path) => import(join(source, path));
  beforeAll(() => checkOut(RELEASE, source));
  afterAll(() => removeFolder(scratch));

  async function scaffold(template, name = template) {
    const { TEMPLATES } = await load('tools/scaffold/templates.ts');
    const { gameFiles } = await load('tools/scaffold/game-files.ts');
    const { demo, needs = [] } = TEMPLATES[template];
    // The one step of the release's build that its scaffolder needs.
    cpSync(join(source, 'demos', demo), join(source, 'dist/templates', template), {
      recursive: true,
      filter: (path) => !path.endsWith('.browser.test.ts'),
    });
    const root = join(scratch, name);
    writeFiles(root, Object.fromEntries(gameFiles(name, template)));
    const command = installPackage(root, ['typescript', 'vitest', '@types/node', ...needs]);
    const node = (...words) => succeed(root, process.execPath, ...words);
    return {
      root,
      command,
      pixterm: (...words) => node(command, ...words),
      tsc: (...words) => node('node_modules/typescript/bin/tsc', ...words),
      vitest: (...words) => node('node_modules/vitest/vitest.mjs', 'run', '--testTimeout=300000', ...words),
    };
  }

  return { source, load, scaffold };
}
