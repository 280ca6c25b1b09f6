import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { anchorsOf, examplesOf, linksOf, pagesIn } from './pages.ts';
import { expectToRun, withClasses } from './run-example.fixture.ts';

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
      const path = join(folderOf(example), name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, withClasses(code));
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

test.each(examples.filter(({ runs }) => runs))('the example at $place runs', (example) =>
  expectToRun(join(folderOf(example), example.name), folder),
);

test('no example escapes those tests by the way that its block is marked', () => {
  const isKnown = (fence) => /^```(ts|ts compile-only|sh|json|html|text|)$/.test(fence);
  // The reference's blocks are signatures, which the API tests check.
  const written = pages.filter(({ path }) => dirname(path) !== join('docs/api'));
  const unknown = written.flatMap(({ path, text }) =>
    (text.match(/^[ \t>]*(```|~~~).*/gm) ?? [])
      .filter((fence) => !isKnown(fence))
      .map((fence) => `${path}: ${fence}`),
  );
  expect(unknown).toEqual([]);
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
