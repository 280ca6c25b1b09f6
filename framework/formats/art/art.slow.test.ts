import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { serve, succeed } from '../../../tools/repo/test-support/command.ts';
import { gameFolder } from '../../../tools/repo/test-support/game-folder.ts';
import { installPackage } from '../../../tools/repo/test-support/installed-package.ts';
import { screenshot } from '../../../tools/repo/test-support/screenshot.ts';
import { host, useVisitor } from '../../../tools/repo/test-support/sites.ts';
import { readFolder } from '../../../tools/scaffold/read-folder.ts';
import { dos, flf, sauced, xbin } from './art.fixture.ts';

const visit = useVisitor();

const MAIN = `import { Game, Screen } from 'pixterm';
import { banner, loadAnsi, loadFiglet } from 'pixterm/art';
import { Layer, pixelFont } from 'pixterm/map';
class Title extends Screen {
  async onEntry() {
    this.font = await loadFiglet('assets/a.flf');
    this.xbin = await loadAnsi('assets/a.xb');
    this.bin = await loadAnsi('assets/a.bin');
    this.layer = new Layer({ columns: 1, rows: 1, font: this.xbin.font });
  }
  render() {
    this.layer.blit(this.xbin);
    this.layer.draw(this.cli, { x: 0, y: 0, width: 4, height: 2 }, { zoom: 1 });
    this.cli.blit(this.font.banner('A'), 0, 2);
    this.cli.blit(this.bin, 0, 4);
    this.cli.blit(banner('xxx', pixelFont()), 0, 5);
  }
}
const game = (globalThis.game = new Game({ columns: 20, rows: 6 }));
game.switchScreen(Title);
await game.run();`;

/** One cell in pure magenta on black, in a font whose every row is one byte. */
const picture = (row: number) =>
  xbin(1, 1, [65, 1], {
    font: Buffer.alloc(4096, row),
    palette: Object.assign(Buffer.alloc(48), { 3: 63, 5: 63 }),
  });

const FILES = {
  'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
  'main.ts': MAIN,
  'assets/a.flf': zipSync({ a: dos(flf({ A: ['first', 'font'] })) }),
  'assets/a.xb': picture(0b1110_0000),
  'assets/a.bin': sauced(dos('\x84\x07\xa0\x07'), { type: [5, 1], font: 'IBM VGA 866' }),
};

async function magentaPixels(page) {
  const { rgba } = await screenshot(page);
  return rgba.filter((red, at) => at % 4 === 0 && red === 255 && rgba[at + 1] === 0 && rgba[at + 2] === 255)
    .length;
}

/** A window in which a pixel of the game is a pixel of the page. */
const exactly = (page) => page.setViewportSize({ width: 160, height: 96 });

test('banners, a BIN and an XBin in its own font show under dev, and follow edits', async () => {
  const folder = gameFolder(FILES);
  const server = await serve(folder.root, ['dev'], installPackage(folder.root));
  const { page, shows, problems } = await visit(server.url, exactly);
  for (const text of ['first', 'Да', '▀▀▀']) await shows(text);
  await expect.poll(() => magentaPixels(page)).toBe(3 * 16);
  folder.write('assets/a.flf', flf({ A: ['second', 'font'] }));
  await shows('second');
  folder.write('assets/a.xb', picture(0b1111_1000));
  await expect.poll(() => magentaPixels(page)).toBe(5 * 16);
  expect(problems).toEqual([]);
});

test("they show in a build, which has none of the figlet package's fonts", async () => {
  const folder = gameFolder(FILES);
  await succeed(folder.root, process.execPath, installPackage(folder.root), 'build');
  const files = readFolder(join(folder.root, 'dist'));
  const { page, shows, problems } = await visit(await host(files), exactly);
  for (const text of ['first', 'Да', '▀▀▀']) await shows(text);
  await expect.poll(() => magentaPixels(page)).toBe(3 * 16);
  expect(problems).toEqual([]);
  const fonts = [...files].filter(([, bytes]) => /flf2a. (?!1 1 1 )\d/.test(String(bytes)));
  expect(fonts.map(([name]) => name)).toEqual([]);
});
