import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Preferences } from '../../entries/core.ts';
import { launch } from '../../entries/testing.ts';
import { readSource } from '../../platform/files.ts';
import { probe } from './probe.fixture.ts';

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'pixterm é '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.each([
  ['a', { key: 'a', code: 'KeyA', shift: false }, 'a'],
  ['A', { key: 'A', code: 'KeyA', shift: true }, 'A'],
  ['?', { key: '?', code: 'Slash', shift: true }, '?'],
  ['Shift+1', { key: '!', code: 'Digit1', shift: true }, '!'],
  ['Space', { key: ' ', code: 'Space' }, ' '],
  ['KeyW', { key: 'w', code: 'KeyW' }, 'w'],
  ['Numpad8', { key: '8', code: 'Numpad8' }, '8'],
  ['é', { key: 'é', code: '' }, 'é'],
  ['Ctrl+S', { key: 's', code: 'KeyS', ctrl: true, shift: false }, undefined],
  ['ctrl+shift+z', { key: 'Z', ctrl: true, shift: true }, undefined],
  ['Ctrl++', { key: '+', ctrl: true }, undefined],
  ['Shift+Tab', { key: 'Tab', code: 'Tab', shift: true }, undefined],
  ['F12', { key: 'F12', code: 'F12' }, undefined],
])('press(%j) sends what a US keyboard does', async (name, stroke, text) => {
  const { createGame, events } = probe();
  await (await launch(createGame)).press(name);
  expect(events.filter(({ type }) => type !== 'action')).toMatchObject([
    { type: 'keydown', ...stroke },
    ...(text ? [{ type: 'text', text }] : []),
    { type: 'keyup', ...stroke },
  ]);
});

test.each(['Up', 'hello', '', 'Ctrl+', 'constructor'])('press(%j) is refused', async (name) => {
  await expect((await launch(probe().createGame)).press(name)).rejects.toThrow(/Unknown key/);
});

test('held keys and buttons stay down, repeat, and modify other keys', async () => {
  const { createGame, events } = probe();
  const run = await launch(createGame);
  await run.hold('Shift', 'ArrowLeft', 'PadA');
  await run.step(5);
  expect(['left', 'confirm', 'Shift'].map((name) => run.game.input.isDown(name))).toEqual([true, true, true]);
  await run.hold('ArrowLeft');
  expect(events.findLast(({ type }) => type === 'keydown')).toMatchObject({ repeat: true, shift: true });
  await run.type('x');
  await run.release('Shift', 'ArrowLeft', 'PadA');
  await run.type('x');
  await run.paste('a\r\nb');
  expect(events.filter(({ type }) => type === 'text').map(({ text }) => text)).toEqual(['X', 'x', 'a\nb']);
  expect(run.game.input.keysDown()).toEqual([]);
  expect(run.game.input.isDown('PadA')).toBe(false);
});

test('the pointer moves, clicks a label after wide characters, drags and scrolls', async () => {
  const { createGame, events } = probe({
    render() {
      this.cli.print('日本 OK', 1, 2, { fg: 'red' });
    },
  });
  const run = await launch(createGame);
  await run.click('OK');
  await run.drag(6, 2, 8, 3);
  await run.wheel(8, 3, -2);
  expect(events.map(({ type, x, y }) => `${type} ${x},${y}`)).toEqual([
    ...['pointermove 6,2', 'pointerdown 6,2', 'pointerup 6,2'],
    ...['pointerdown 6,2', 'pointermove 8,3', 'pointerup 8,3', 'wheel 8,3'],
  ]);
  expect(run.cell(1, 2)).toMatchObject({ char: '日', width: 2, fg: 1 });
  await expect(run.click('Cancel')).rejects.toThrow(/no "Cancel" to click[\s\S]*│ 日本 OK│/);
});

test('the clock is the frames that were run', async () => {
  const run = await launch(probe({}, { targetFps: 10 }).createGame);
  await run.step(4);
  await run.wait(0.3);
  expect(run.game.time).toBeCloseTo(0.8);
  await run.until(() => run.game.time > 1.95);
  expect(run.game.time).toBeCloseTo(2);
  await expect(run.until('never', 1)).rejects.toThrow(/1 s of game time passed while waiting for "never"/);
  await expect(run.step(0.5)).rejects.toThrow(/whole number/);
});

test('the seed is fixed, and options replace those of the game', async () => {
  expect((await launch(probe().createGame)).game.seed).toBe(1);
  const { createGame } = probe({}, { seed: 5 });
  expect((await launch(createGame)).game.seed).toBe(5);
  expect((await launch(createGame, { seed: 'x', columns: 7 })).game).toMatchObject({
    seed: 'x',
    width: 7,
    height: 4,
  });
});

test('storage is fresh, preset or shared, and never the player’s', async () => {
  const home = join(temporaryFolder(), 'home');
  vi.stubEnv('PIXTERM_HOME', home);
  onTestFinished(() => vi.unstubAllEnvs());
  const { createGame } = probe({
    handleEvent(event) {
      if (event.type !== 'text') return;
      Preferences.load().set('name', event.text);
      Preferences.load().save();
    },
    render() {
      this.cli.write(Preferences.load().get('name', 'nobody'));
    },
  });
  const first = await launch(createGame);
  const second = await launch(createGame, { preferences: { name: 'Ann' } });
  await first.paste('Bo');
  await second.step();
  expect([first, second].map((run) => run.lines()[0])).toEqual(['Bo', 'Ann']);
  expect((await launch(createGame)).lines()[0]).toBe('nobody');
  expect((await launch(createGame, { storage: first })).lines()[0]).toBe('Bo');
  expect(existsSync(home)).toBe(false);
});

test('files are named from the folder of the game that the test belongs to', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'src'));
  writeFileSync(join(folder, 'index.html'), '');
  writeFileSync(join(folder, 'word.txt'), 'found');
  writeFileSync(join(folder, 'src/caller.mjs'), 'export const call = (launch, make) => launch(make);');
  const { call } = await import(join(folder, 'src/caller.mjs'));
  const { createGame } = probe({
    async onEntry() {
      this.word = (await readSource('word.txt')).bytes;
    },
    render() {
      this.cli.write(this.word);
    },
  });
  expect((await call(launch, createGame)).lines()[0]).toBe('found');
  await expect(launch(createGame)).rejects.toThrow(/word.txt: cannot be read/);
  expect((await launch(createGame, { folder })).lines()[0]).toBe('found');
});

test('a module that awaits its own run can be launched, and ends when the game stops', async () => {
  let ended = false;
  const run = await launch(async () => {
    await probe().createGame().run();
    ended = true;
  });
  expect([run.stopped, ended]).toEqual([false, false]);
  run.stop();
  await vi.waitFor(() => expect([run.stopped, ended]).toEqual([true, true]));
});

test('exceptions and misuse reach the test', async () => {
  const run = await launch(probe({ handleEvent: () => Promise.reject(new RangeError('late')) }).createGame);
  await expect(run.press('a')).rejects.toThrow(RangeError);
  await expect((await launch(probe().createGame)).resize(0, 0)).rejects.toThrow(/A grid cannot be/);
  await expect(launch(run.game)).rejects.toThrow(/Pass the function/);
  await expect(launch(() => run.game)).rejects.toThrow(/made earlier/);
  await expect(launch(() => {})).rejects.toThrow(/must return a new Game/);
  const hasty = await launch(probe().createGame);
  await expect(Promise.all([hasty.press('a'), hasty.press('b')])).rejects.toThrow(/Put await/);
});

test.each([
  [48, 24],
  [28, 14],
])('a font size of %i is the face of %i, as in a browser', async (fontSize, height) => {
  const run = await launch(probe({}, { fontSize }).createGame);
  expect(run.game.cellSize.height).toBe(height);
});
