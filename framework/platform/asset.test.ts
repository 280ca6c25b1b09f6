import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Game, loadAsset, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { afterAll, expect, test } from 'vitest';
import { enableReloading, fileChanged } from './reload.ts';

const folder = mkdtempSync(join(tmpdir(), 'assets é '));
const path = join(folder, 'assets/level.json');
mkdirSync(join(folder, 'assets'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a file is had as bytes, text and JSON', async () => {
  const bytes = Buffer.from('\ufeff{ "é": 1, }\r\n', 'utf16le');
  const asset = await loadAsset(bytes);
  expect([[...asset.bytes], asset.text, asset.json]).toEqual([[...bytes], '{ "é": 1, }\n', { é: 1 }]);
  await expect(loadAsset(join(folder, 'none'))).rejects.toThrow('none: cannot be read: no such file');
});

test('an edit shows in place, unless it breaks JSON that is in use', async () => {
  enableReloading();
  writeFileSync(path, '[1]');
  const asset = await loadAsset(path);
  expect(asset.json).toEqual([1]);
  writeFileSync(path, '[2]');
  await fileChanged('assets/level.json');
  writeFileSync(path, '[\n3');
  await expect(fileChanged('assets/level.json')).rejects.toThrow('level.json, line 2');
  expect([asset.text, asset.json]).toEqual(['[2]', [2]]);
});

test('a load that starts in any hook ends within the same frame', async () => {
  writeFileSync(path, '"cave"');
  class Loading extends Screen {
    name = '';
    override async handleEvent() {
      this.name = (await loadAsset('assets/level.json')).json;
    }
    override render() {
      this.cli.print(this.name, 0, 0);
    }
  }
  const createGame = () => {
    const game = new Game();
    game.switchScreen(Loading);
    return game;
  };
  const run = await launch(createGame, { folder });
  await run.hold('a');
  expect(run.lines()[0]).toBe('cave');
});
