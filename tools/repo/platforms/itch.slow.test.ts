import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { COMMAND, succeed } from '../test-support/command.ts';
import { folderAt, gameFolder } from '../test-support/game-folder.ts';
import { installPackage } from '../test-support/installed-package.ts';
import { screenshot } from '../test-support/screenshot.ts';
import { useVisitor } from '../test-support/sites.ts';
import { mockItch } from './itch.ts';

const visit = useVisitor();

const SCREEN = `import { Preferences, Saves, Screen } from 'pixterm';
import { loadXp } from 'pixterm/art';
import { SettingsScreen } from 'pixterm/widgets';
const best = Preferences.load().get('best', 0);
export class HelloScreen extends Screen {
  async onEntry() {
    window.game = this.game;
    this.art = await loadXp('assets/sign.xp');
    this.saves = new Saves(this.game);
    const loaded = await this.saves.load('auto');
    this.gold = loaded.ok ? loaded.data : 0;
    this.notice = loaded.ok ? 'loaded' : loaded.problem;
  }
  async handleEvent(event) {
    if (event.type !== 'keydown') return;
    if (event.key === 'o') this.game.pushScreen(SettingsScreen);
    if (event.key === 'g') this.gold++;
    if (event.key !== 'k') return;
    Preferences.load().set('best', this.gold);
    Preferences.load().save();
    this.notice = (await this.saves.save('auto', this.gold)).problem ?? 'saved';
  }
  render() {
    this.cli.blit(this.art, 0, 0);
    this.cli.print(this.gold + ' gold, ' + this.notice + ', best ' + best, 0, 1);
  }
}`;

/** A REXPaint file of one row, white on #123456: its version, layers, width and height, then ten bytes a cell. */
function xp(text: string): Buffer {
  const cells = [...text].flatMap((char) => [char.charCodeAt(0), 0, 0, 0, 255, 255, 255, 0x12, 0x34, 0x56]);
  return gzipSync(Buffer.from([...new Uint8Array(Int32Array.of(-1, 1, text.length, 1).buffer), ...cells]));
}

async function zipOfNewGame(sign: string): Promise<Buffer> {
  const { root } = gameFolder();
  await succeed(root, process.execPath, COMMAND, 'new', 'my-game', '--template', 'hello', '--no-install');
  const game = folderAt(join(root, 'my-game'));
  game.write('src/screens/hello.ts', SCREEN);
  game.write('assets/sign.xp', xp(sign));
  await succeed(game.root, process.execPath, installPackage(game.root), 'build', '--zip');
  return readFileSync(join(game.root, 'dist/my-game.zip'));
}

test('two new games of one name play on itch.io, and keep their saves and settings apart', async () => {
  const itch = await mockItch();
  const zips = await Promise.all(['FIRST', 'SECOND'].map(zipOfNewGame));
  const [first, second, firstUpdated] = [...zips, zips[0]].map(itch.upload);
  const encodings: string[] = [];
  const { page, problems } = await visit('about:blank');
  page.on(
    'response',
    (answer) => answer.url().endsWith('.xp') && encodings.push(answer.headers()['content-encoding']),
  );

  const inGame = (expression: string) => page.frames()[1].evaluate(expression);
  const shows = (text: string | RegExp) =>
    expect.poll(() => inGame('window.game?.cli.lines().join("\\n")'), { timeout: 90_000 }).toMatch(text);
  const look = () => inGame('({ theme: game.cli.theme.name, cell: game.cellSize.height })');
  async function open(url: string, text: RegExp): Promise<void> {
    await page.goto(url);
    await shows(text);
    await page.mouse.click(480, 600);
  }
  async function press(...keys: string[]): Promise<void> {
    for (const key of keys) await page.keyboard.press(key);
  }

  await open(first, /^FIRST\s+0 gold, missing/);
  await expect.poll(async () => (await screenshot(page)).colors()).toContain('#123456');
  expect(encodings).toEqual(['gzip']);
  const original = await look();
  await press('g', 'g', 'g', 'k');
  await shows('3 gold, saved');
  await press('o');
  await shows('Font size');
  // The next theme, and the size after "auto".
  await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'Escape');
  await expect.poll(look).toEqual({ theme: expect.not.stringMatching(original.theme), cell: 12 });
  await expect.poll(() => inGame('game.screens.stack')).toEqual(['hello']);
  const chosen = await look();
  expect(original.cell).not.toBe(12);

  await open(second, /^SECOND\s+0 gold, missing, best 0/);
  expect(await look()).toEqual(original);
  await press('g', 'k');
  await shows('1 gold, saved');

  await open(firstUpdated, /^FIRST\s+3 gold, loaded, best 3/);
  expect(await look()).toEqual(chosen);
  await open(second, /^SECOND\s+1 gold, loaded, best 1/);
  expect(await look()).toEqual(original);
  expect(problems).toEqual([]);
});
