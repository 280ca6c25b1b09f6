import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { walk } from '../vite/hot/syntax.ts';

/** A folder imports only from the rows above its own. Folders that share a row do not import each other. */
const ROWS = [
  ['framework/platform'],
  ['framework/theme'],
  ['framework/grid'],
  ['framework/ansi', 'framework/geometry'],
  ['framework/input'],
  ['framework/storage'],
  ['framework/font'],
  ['framework/sprite'],
  ['framework/text'],
  ['framework/raster'],
  ['framework/game'],
  ['framework/layer'],
  ['framework/features'],
  ['framework/widgets', 'framework/hosts'],
  ['framework/formats'],
  ['framework/entries'],
  ['tools/vite'],
  ['tools/scaffold'],
  ['tools/command'],
  ['tools/repo'],
];

const root = fileURLToPath(new URL('../..', import.meta.url));
const files = ['framework', 'tools', 'demos']
  .flatMap((top) => readdirSync(root + top, { recursive: true }).map((name) => `${top}/${name}`))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts') && !/\.(test|fixture)\.ts$|\/(fixtures|node_modules)\//.test(path));

/** Every module that a file names: in static, dynamic and type imports, and in re-exports. */
function importsOf(file) {
  const found = [];
  walk(parseSync(file, readFileSync(root + file, 'utf8')).program, ({ source }) => {
    if (typeof source?.value === 'string') found.push(source.value);
  });
  return found.map((name) => (name.startsWith('.') ? posix.join(posix.dirname(file), name) : name));
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));
const folderOf = (path) => path.split('/').slice(0, 2).join('/');
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));

function offenders(isWrong) {
  return files.flatMap((from) =>
    imports.get(from).flatMap((to) => (isWrong(from, to) ? [`${from} imports ${to}`] : [])),
  );
}

test('every folder has a row, and imports only from the rows above', () => {
  expect(files.filter((file) => !file.startsWith('demos/') && rowOf(file) < 0)).toEqual([]);
  expect(imports.get('framework/game/game.ts')).toContain('framework/game/kernel.ts');
  const isUpward = (from, to) => folderOf(from) !== folderOf(to) && rowOf(to) >= rowOf(from);
  expect(
    offenders((from, to) => rowOf(from) >= 0 && (isUpward(from, to) || to.startsWith('demos/'))),
  ).toEqual([]);
});

test('no files import each other in a circle, even for types', () => {
  const done = new Set();
  const circles = [];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (path.includes(file) || done.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test('in the framework only the browser host knows PixiJS, and demos use only the public entries', () => {
  const mayUsePixi = /^(framework\/(hosts\/browser\/|entries\/browser\.ts)|tools|demos)/;
  expect(offenders((from, to) => to.startsWith('pixi.js') && !mayUsePixi.test(from))).toEqual([]);
  expect(offenders((from, to) => from.startsWith('demos/') && /^(framework|tools|#)/.test(to))).toEqual([]);
});
