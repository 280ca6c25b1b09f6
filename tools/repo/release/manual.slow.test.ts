import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { withClasses } from '../docs/run-example.fixture.ts';
import { writeFiles } from '../test-support/folders.ts';
import { useRelease } from './release.fixture.ts';

const release = useRelease();
const folderOf = ({ place }) => place.replace(/\W+/g, '-');
let examples = [];
let game = null;

function writeExamples(folder, change = (code) => code) {
  for (const example of examples) {
    for (const [name, code] of example.files)
      writeFiles(game.root, { [`${folder}/${folderOf(example)}/${name}`]: change(code) });
  }
}

beforeAll(async () => {
  const { pagesIn, examplesOf } = await release.load('tools/docs/pages.ts');
  examples = pagesIn(release.source).flatMap(examplesOf);
  game = await release.scaffold('hello');
});

test("the released manual's 45 examples type-check", async () => {
  writeExamples('typed');
  const compilerOptions = { types: ['vite/client', 'node'], noImplicitOverride: true };
  const config = { extends: '../tsconfig.json', compilerOptions, include: ['.'] };
  writeFiles(game.root, { 'typed/tsconfig.json': JSON.stringify(config) });
  expect(examples).toHaveLength(45);
  expect(await game.tsc('-p', 'typed')).toBe('');
});

test('the 31 that need no page or file run, and so does the test in the tutorial', async () => {
  writeExamples('run', withClasses);
  const pathOf = (example) => `${folderOf(example)}/${example.name}`;
  writeFiles(game.root, {
    'run/run-example.ts': readFileSync(new URL('../docs/run-example.fixture.ts', import.meta.url)),
    'run/examples.test.ts': `
      import { resolve } from 'node:path';
      import { test } from 'vitest';
      import { expectToRun } from './run-example.ts';
      const paths = ${JSON.stringify(examples.filter(({ runs }) => runs).map(pathOf))};
      test.each(paths)('%s runs', (path) => expectToRun(resolve('run', path), '.'));`,
  });
  const tutorial = pathOf(examples.find(({ name }) => name === 'src/game.test.ts'));
  expect(await game.vitest('run/examples.test.ts', `run/${tutorial}`)).toMatch(/Tests +32 passed \(32\)/);
});
