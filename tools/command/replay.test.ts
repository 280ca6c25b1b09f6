import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import omggif from 'omggif';
import { expect, test } from 'vitest';
import { record } from '../../framework/entries/core.ts';
import { launch } from '../../framework/entries/testing.ts';
import { decodePng } from '../../framework/formats/image/png.ts';
import { COMMAND } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { GifWriter } from './replay/gif.ts';

const ONE_FILE = `
import { Game, loadAsset, Preferences, Screen } from 'pixterm';
class Typing extends Screen {
  text: string = '';
  async onEntry() { this.text = (await loadAsset('assets/prompt.txt')).text; }
  handleEvent(event) { if (event.type === 'text') this.text += event.text; }
  render() { this.cli.print(this.text, 0, 1, { fg: 'green' }); }
}
const game = new Game({ columns: 12, rows: 3, targetFps: 10, title: 'A\\x1b[2J' });
game.addScreen('typing', Typing);
game.switchScreen('typing');
Preferences.load().set('played', true);
Preferences.load().save();
await game.run();
`;

/** A one-file game and a recording of it: a key in the second frame and in the sixth, ten frames a second. */
async function recorded() {
  const game = gameFolder({ 'main.ts': ONE_FILE, 'assets/prompt.txt': '> ' });
  const core = new URL('../../framework/entries/core.ts', import.meta.url).pathname;
  game.write('copy.mjs', ONE_FILE.replace("'pixterm'", JSON.stringify(core)).replace(': string', ''));
  const recorder = record();
  const run = await launch(() => import(join(game.root, 'copy.mjs')), { folder: game.root });
  const pictures = [run.png()];
  await run.press('h');
  pictures.push(run.png());
  await run.step(3);
  await run.press('i');
  pictures.push(run.png());
  game.write('run.json', await recorder.toText());
  const env = { ...process.env, PIXTERM_HOME: join(game.root, 'home') };
  const pixterm = (...words) =>
    spawnSync(process.execPath, [COMMAND, ...words], { cwd: game.root, env, encoding: 'utf8' });
  return { game, pixterm, pictures: pictures.map((png) => Buffer.from(decodePng(png, 'png').rgba)) };
}

function readGif(bytes) {
  const reader = new omggif.GifReader(bytes);
  const canvas = new Uint8Array(reader.width * reader.height * 4);
  const frames = Array.from({ length: reader.numFrames() }, (_, at) => {
    reader.decodeAndBlitFrameRGBA(at, canvas);
    return { delay: reader.frameInfo(at).delay, rgba: Buffer.from(canvas) };
  });
  return { width: reader.width, height: reader.height, loops: reader.loopCount(), frames };
}

test('exports a GIF with the game’s pixels and an asciicast that a terminal plays', async () => {
  const { game, pixterm, pictures } = await recorded();
  const result = pixterm('replay', 'run.json', '--gif', 'out/run.gif', '--cast', 'run.cast');
  expect(result).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('6 frames played as recorded'),
  });
  expect(existsSync(join(game.root, 'home'))).toBe(false);

  const gif = readGif(readFileSync(join(game.root, 'out/run.gif')));
  expect(gif).toMatchObject({ width: 96, height: 48, loops: 0 });
  expect(gif.frames.map(({ delay }) => delay)).toEqual([10, 40, 100]);
  expect(gif.frames.map(({ rgba }, at) => rgba.equals(pictures[at]))).toEqual([true, true, true]);

  const [header, ...events] = game
    .read('run.cast')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(header).toMatchObject({ version: 2, width: 12, height: 3, title: 'A [2J' });
  expect(events.map(([time]) => time)).toEqual([0, 0.1, 0.5, 1.5]);
  const terminal = new xterm.Terminal({ cols: 12, rows: 3, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(events.map(([, , text]) => text).join(''), resolve));
  expect(terminal.buffer.active.getLine(1).translateToString().trimEnd()).toBe('> hi');

  expect(pixterm('replay', 'run.json', '--gif', 'out/run.gif').stderr).toContain('already exists');
  pixterm('replay', 'run.json', '--gif', 'out/run.gif', '--force', '--from', '0.25', '--speed', '2');
  expect(readGif(readFileSync(join(game.root, 'out/run.gif'))).frames.map(({ delay }) => delay)).toEqual([
    15, 100,
  ]);
});

test('a changed game, a broken game and a wrong file each get a plain message', async () => {
  const { game, pixterm } = await recorded();
  const failure = (...words) => {
    const { status, stderr } = pixterm(...words);
    expect(stderr).not.toMatch(/\n\s+at /);
    return `${status} ${stderr}`;
  };
  game.edit('main.ts', '+= event.text', "+= event.text.replace('i', 'o')");
  expect(failure('replay', 'run.json', '--gif', 'run.gif')).toMatch(
    /^1 .*run.json: frame 6 of 6 [\s\S]*│> ho│/,
  );
  expect(existsSync(join(game.root, 'run.gif'))).toBe(false);
  game.edit('main.ts', 'class Typing', 'class class');
  expect(failure('replay', 'run.json')).toMatch(/^1 [\s\S]*main\.ts/);
  expect(failure('replay', 'assets/prompt.txt')).toMatch(/^1 .*prompt.txt, line 1: not valid JSON/);
  expect(failure('replay', 'run.json', '--speed', '0')).toMatch(/^2 .*at least 0.01/);
  expect(failure('play')).toMatch(/^1 .*needs a terminal/);
});

test('a GIF takes pictures that grow, and more colours than it has room for', () => {
  const picture = (width, height, colorAt) => ({
    width,
    height,
    rgba: Uint8Array.from({ length: width * height * 4 }, (_, at) =>
      at % 4 === 3 ? 255 : colorAt((at >> 2) % width, Math.floor(at / 4 / width))[at % 4],
    ),
  });
  const gradient = picture(64, 64, (x, y) => [x * 4, y * 4, 128]);
  const writer = new GifWriter();
  writer.add(
    picture(2, 2, () => [255, 0, 0]),
    0,
  );
  writer.add(gradient, 1);
  const { width, frames } = readGif(writer.finish(2));
  expect(width).toBe(64);
  expect([...frames[0].rgba.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
  // 255 colours can cover this square with cells 17 levels wide.
  expect(Math.max(...frames[1].rgba.map((value, at) => Math.abs(value - gradient.rgba[at])))).toBeLessThan(
    20,
  );
});
