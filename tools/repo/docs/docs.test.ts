import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { anchorsOf, examplesOf, linksOf, pagesIn } from './pages.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
// Inside the package, where `pixterm` names the package itself.
const folder = join(root, '.cache/doc-examples');
const pages = pagesIn(root);
const examples = pages.flatMap(examplesOf);
const folderOf = ({ place }) => join(folder, place.replace(/\W+/g, '-'));
const pageAt = (path) => pages.find((page) => page.path === join(path));

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  for (const example of examples) {
    for (const [name, code] of example.files) {
      const classes = [...code.matchAll(/^(?:export )?class (\w+)/gm)].map((match) => match[1]);
      const path = join(folderOf(example), name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${code}\nexport const allClasses = [${classes}];\n`);
    }
  }
});

test('every example compiles against the built package, as strictly as a new game does', () => {
  const compilerOptions = { customConditions: [], noUnusedLocals: false, noUnusedParameters: false };
  const config = { extends: '../../tsconfig.json', compilerOptions, include: ['.'], exclude: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect(examples.length).toBeGreaterThan(10);
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

async function expectToDraw(createGame) {
  const run = await launch(createGame, { folder });
  await run.step(30);
  expect(run.text().trim().length + run.game.sprites.items.length).toBeGreaterThan(0);
  run.stop();
}

test.each(examples.filter(({ runs }) => runs))('the example at $place runs', async (example) => {
  const code = example.files.get(example.name);
  const load = () => import(join(folderOf(example), example.name));
  if (/\.run\(\)/.test(code)) return expectToDraw(load);
  const { createGame, allClasses } = await load();
  if (createGame) return expectToDraw(createGame);
  // An example that launches its own game makes its own assertions.
  if (code.includes('launch(')) return;
  for (const type of allClasses.filter(({ prototype }) => prototype instanceof Screen)) {
    await expectToDraw(() => {
      const game = new Game();
      game.switchScreen(type);
      return game;
    });
  }
});

test('every link leads to a file, and to a heading that it has', () => {
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter((link) => {
        const [file, anchor] = link.split('#');
        const path = file ? join(dirname(page.path), file) : page.path;
        return !existsSync(join(root, path)) || (anchor && !anchorsOf(pageAt(path)).includes(anchor));
      })
      .map((link) => `${page.path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const topics = pages
    .filter(({ path }) => dirname(path) === 'docs')
    .map(({ path }) => `docs/${basename(path)}`);
  expect(topics.filter((path) => !linksOf(pageAt('README.md')).includes(path))).toEqual([]);
});

test('the page of limits has the figure of every limit', () => {
  const { text } = pageAt('docs/limits.md');
  const spellings = (limit) => [limit.toLocaleString('en'), `${limit / 2 ** 20} MiB`, `${limit / 1e6} MB`];
  const isStated = (limit) =>
    spellings(limit).some((figure) => new RegExp(`[ (]${figure}(?![\\d]|,\\d)`).test(text));
  expect(Object.keys(LIMITS).filter((name) => !isStated(LIMITS[name]))).toEqual([]);
});
