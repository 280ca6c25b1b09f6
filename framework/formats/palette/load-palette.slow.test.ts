import { expect, test } from 'vitest';
import { runCommand, serve } from '../../../tools/repo/test-support/command.ts';
import { gameFolder } from '../../../tools/repo/test-support/game-folder.ts';
import { screenshot } from '../../../tools/repo/test-support/screenshot.ts';
import { useVisitor } from '../../../tools/repo/test-support/sites.ts';

const visit = useVisitor();

const GAME = `
  import { Game, Screen } from 'pixterm';
  import { loadPalette } from 'pixterm/art';
  const game = window.game = new Game({ columns: 4, rows: 1 });
  game.switchScreen(class extends Screen {
    async onEntry() {
      this.lists = [await loadPalette('assets/my colors.hex'), await loadPalette('assets/raw.pal')];
    }
    render() { this.lists.flat().forEach((bg, x) => this.cli.put(x, 0, ' ', { bg })); }
  });
  await game.run();`;

test('palettes follow edits under dev, outlast a mistake, and load in a build', async () => {
  const folder = gameFolder({
    'main.js': GAME,
    'assets/my colors.hex': 'ff004d\r\n',
    'assets/raw.pal': Uint8Array.of(0, 228, 54),
  });
  const colorsOn = (page) => expect.poll(async () => (await screenshot(page)).colors(), { timeout: 60_000 });
  const dev = await serve(folder.root, ['dev']);
  const { page } = await visit(dev.url);
  await colorsOn(page).toEqual(expect.arrayContaining(['#ff004d', '#00e436']));
  await page.evaluate('window.isSamePage = true');

  folder.write('assets/my colors.hex', 'ff004d\n29adf\n');
  await expect.poll(dev.output, { timeout: 60_000 }).toContain('my colors.hex, line 2');
  folder.write('assets/my colors.hex', 'ffec27\n29adff\n');
  const edited = expect.arrayContaining(['#ffec27', '#29adff', '#00e436']);
  await colorsOn(page).toEqual(edited);
  expect(await page.evaluate('window.isSamePage')).toBe(true);
  await dev.stop();

  expect(await runCommand(folder.root, 'build')).toMatchObject({ status: 0 });
  const built = await visit((await serve(folder.root, ['preview'])).url);
  await colorsOn(built.page).toEqual(edited);
  expect(built.problems).toEqual([]);
});
