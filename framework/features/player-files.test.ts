import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { downloadFile, Game, record, Saves, Screen, uploadFile } from 'pixterm';
import { checkReplay, launch } from 'pixterm/testing';
import { expect, test } from 'vitest';
import { succeed } from '../../tools/repo/test-support/command.ts';
import { gameFolder } from '../../tools/repo/test-support/game-folder.ts';

class Title extends Screen {
  notice = '';
  texts = 0;
  onEntry() {
    this.saves = new Saves(this.game);
  }
  async act(key) {
    const { game, saves } = this;
    if (key === 's') await saves.save('auto', 'gold');
    if (key === 'e')
      this.notice = (await downloadFile(game, 'a.json', (await saves.export('auto')).data)).name;
    if (key !== 'i') return;
    const file = await uploadFile(game, 'a.json');
    const result = file.ok ? await saves.import('auto', file.text) : file;
    this.notice = result.ok ? (await saves.load('auto')).data : result.problem;
  }
  handleEvent(event) {
    if (event.type === 'keydown') void this.act(event.key);
    if (event.text === '') this.texts++;
  }
  render() {
    this.cli.print(`${this.notice} ${this.texts} ${this.saves.isTemporary}`, 0, 0);
  }
}

function createGame() {
  const game = new Game({ id: 'files', columns: 40, rows: 1 });
  game.switchScreen(Title);
  return game;
}

test('a save goes out as a file and comes back into empty storage, also in a replay', async () => {
  const first = await launch(createGame);
  await first.press('s', 'e');
  await first.until('a.json 0 false');
  const recorder = record();
  const second = await launch(createGame, { temporarySaves: true });
  await second.press('i');
  await second.until('cancelled 0 true');
  second.files.set('other.json', `\ufeff${first.files.get('a.json')}`);
  await second.press('i');
  await second.until('gold 0 true');
  await second.press('e');
  await second.until('a.json 0 true');
  await checkReplay(createGame, await recorder.toText());
});

test.each(['../a.json', 'C:a', '', '..'])('%j cannot name a file', async (name) => {
  const { game } = await launch(createGame);
  await expect(downloadFile(game, name, '')).rejects.toThrow('cannot name a file');
});

test('a terminal writes over no file, and reads the newest copy', async () => {
  const source = new URL('../../dist/framework/platform/node-exchange.js', import.meta.url);
  const { root, read } = gameFolder({ 'a.json': 'old', 'ab.json': 'other' });
  utimesSync(join(root, 'a.json'), 1, 1);
  const script = `
    const { fileExchange: files } = await import(${JSON.stringify(source)});
    console.log(await files.give('a.json', 'new'), String((await files.take('a.json')).content));
    await files.take('b.json').catch((error) => console.log(error.message));`;
  const printed = await succeed(root, process.execPath, '--input-type=module', '-e', script);
  expect(printed).toMatch(/^a \(1\)\.json new\nthere is no b\.json in /);
  expect([read('a.json'), readdirSync(root).length]).toEqual(['old', 3]);
});
