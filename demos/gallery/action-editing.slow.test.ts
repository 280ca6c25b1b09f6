import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { serve } from '../../tools/repo/test-support/command.ts';
import { screenshot } from '../../tools/repo/test-support/screenshot.ts';
import { readFolder } from '../../tools/scaffold/read-folder.ts';
import { useEditing } from '../../tools/vite/editing.fixture.ts';

const { visit, installedCommand, gameInProject } = useEditing();

test("under dev, edits to the action template's level and numbers show without a reload, and keep the place", async () => {
  const game = gameInProject(
    Object.fromEntries(readFolder(fileURLToPath(new URL('../action', import.meta.url)))),
  );
  game.edit('src/main.ts', 'createGame()', '(window.game = createGame())');
  const server = await serve(game.root, ['dev'], installedCommand);
  const { page, shows, problems } = await visit(server.url);
  const hero = 'game.screens.top.world.hero';
  await shows('Bring the fox home.');
  await page.keyboard.press('Enter');
  await shows('Meadow');
  await page.keyboard.down('ArrowRight');
  await shows('$ 3');
  await page.waitForFunction(`${hero}.speedX === 0`);
  await page.keyboard.up('ArrowRight');
  const { x, y } = await page.evaluate(`window.isSamePage = true, ${hero}`);

  // A row of water in the sky, as a Windows editor saves it. This is the color of the water's tile.
  const hasWater = async () => (await screenshot(page)).colors().includes('#2f6cc4');
  expect(await hasWater()).toBe(false);
  const rows = game.read('assets/level-1.txt').split('\n');
  game.write('assets/level-1.txt', ['', ...rows.with(-10, '~'.repeat(30))].join('\r\n'));
  await expect.poll(hasWater).toBe(true);
  expect(await page.evaluate(hero)).toMatchObject({ x, y });
  expect(await page.evaluate(`game.screens.top.world.things.filter((thing) => thing.touchedAt).length`)).toBe(
    3,
  );

  game.edit('src/hero.ts', /RUN_SPEED = .*/, 'RUN_SPEED = 1.25;');
  await expect.poll(server.output).toContain('Swapped src/hero.ts');
  expect(await page.evaluate(hero)).toMatchObject({ x, y });
  await page.keyboard.down('ArrowLeft');
  await page.waitForFunction(`${hero}.speedX === -1.25`);
  expect(await page.evaluate('window.isSamePage')).toBe(true);
  expect(problems).toEqual([]);
});
