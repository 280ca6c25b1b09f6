import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { gameFiles } from '../scaffold/game-files.ts';
import { ownPackage } from '../vite/own-package.ts';

const { folder, manifest } = ownPackage();
const RANGE = JSON.parse(readFileSync(join(folder, 'node_modules/vite/package.json'), 'utf8')).engines.node;

function runAs(version: string, ...words: string[]) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', pretend, ...words], { encoding: 'utf8' });
}

test('the package and a new game ask for the versions of Node.js that Vite does', () => {
  const game = JSON.parse(String(gameFiles('game', 'hello').get('package.json')));
  expect([manifest.engines.node, game.engines.node, game.devEngines.runtime.version]).toEqual([
    RANGE,
    RANGE,
    RANGE,
  ]);
});

test.each(['18.20.5', '20.9.0', '20.18.3', '21.19.0', '22.11.0'])('Node.js %s is refused', (version) => {
  for (const script of [COMMAND, join(folder, 'tools/repo/ensure-installed.mjs')]) {
    const { status, stderr } = runAs(version, script);
    expect(stderr).toContain(`needs Node.js ${RANGE}, but this is ${version}.`);
    expect(status).toBe(1);
  }
});

test.each(['20.19.0', '22.12.0', '23.0.0', '100.0.0'])('Node.js %s is accepted', (version) => {
  expect(runAs(version, COMMAND, '--version').stdout).toBe(`${manifest.version}\n`);
});

test('the check comes before the rest of the command is loaded', () => {
  const copy = (name: string): Buffer => readFileSync(join(COMMAND, '..', name));
  const { root } = gameFolder({
    'package.json': '{ "type": "module" }',
    'main.js': copy('main.js'),
    'check-node.js': copy('check-node.js'),
  });
  expect(runAs('22.11.0', join(root, 'main.js')).stderr).toMatch(/^pixterm needs Node\.js/);
});
