import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { serve, succeed } from '../repo/test-support/command.ts';
import { host } from '../repo/test-support/sites.ts';
import {
  built,
  colors,
  command,
  expectEverything,
  folder,
  heard,
  judge,
  PAINTERS,
  play,
  playThrough,
  show,
} from './stage-checks.fixture.ts';
import { PAPER } from './stage-game.fixture.ts';

test('under dev, the stage does what plain PixiJS does with both painters', async () => {
  const { url } = await serve(folder, ['dev'], command);
  for (const renderer of PAINTERS) await playThrough(url, renderer);
});

describe.each(PAINTERS)('a built game with the %s painter', (renderer) => {
  test('with an empty stage asks only for its own frames, and can use the stage later under a strict policy', async () => {
    const url = await host(built, { 'content-security-policy': "script-src 'self'; worker-src blob:" });
    const { page, problems } = await play(url, { renderer, empty: true });
    expect(await page.evaluate('requestsInAFrame()')).toBe(1);
    const canvas = await page.$('canvas');
    await show(page, 'everything');
    await expectEverything(page, await judge(renderer));
    expect(await canvas.evaluate(({ isConnected }) => isConnected)).toBe(true);
    expect(problems).toEqual([]);
  });
});

test('an empty stage hears the pointer where the CRT look shows it', async () => {
  const { page, problems } = await play(await host(built), { renderer: 'webgl', empty: true, crt: true });
  await page.waitForSelector('[data-effect=crt]');
  await page.evaluate(() => {
    const { game, heard } = window;
    Object.assign(game.stage, { eventMode: 'static', hitArea: { contains: () => true } });
    game.stage.on('pointertap', ({ global }) => heard.push(`${global.x.toFixed(1)} ${global.y.toFixed(1)}`));
    game.stage.once('pointermove', () => Object.assign(window, { listens: true }));
  });
  await expect.poll(() => page.mouse.move(16, 16).then(() => page.evaluate('window.listens'))).toBe(true);
  await page.mouse.click(16, 16);
  // With a curvature of 0.04: 160 - 144 * (1 + 0.04 * 0.8 ** 2), and 80 - 64 * (1 + 0.04 * 0.9 ** 2).
  await expect.poll(heard(page)).toEqual(['12.3 13.9', 'game pointerdown 1 0', 'game pointerup 1 0']);
  // Scanlines make shades of the grid's one color.
  expect((await colors(page)).length).toBeGreaterThan(10);
  expect(problems).toEqual([]);
});

test('a game goes on, with a warning, when the code for its stage cannot be fetched', async () => {
  const { page } = await play(
    await host(new Map([...built].filter(([name]) => !name.includes('stage-renderer')))),
    { renderer: 'canvas', empty: true },
  );
  const warning = page.waitForEvent('console', (message) =>
    message.text().includes('goes without its stage'),
  );
  await page.evaluate('game.stage.eventMode = "static"; words = "Still here"');
  await warning;
  await expect.poll(() => colors(page)).toEqual([PAPER, '#ffff00']);
});

test('a single file has the stage and its images, from file://', async () => {
  await succeed(folder, process.execPath, command, 'build', '--single-file');
  const { page, problems } = await play(pathToFileURL(join(folder, 'dist/index.html')).href, {
    renderer: 'canvas',
  });
  await show(page, 'everything');
  await expectEverything(page, await judge('canvas'));
  expect(problems).toEqual([]);
});
