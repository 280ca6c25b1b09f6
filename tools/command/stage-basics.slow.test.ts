import { describe, expect, test } from 'vitest';
import { frames } from '../repo/test-support/screenshot.ts';
import { host } from '../repo/test-support/sites.ts';
import { loseContext } from '../repo/test-support/webgl-context.ts';
import {
  built,
  expectEverything,
  heard,
  judge,
  PAINTERS,
  play,
  playThrough,
  shoot,
  show,
} from './stage-checks.fixture.ts';

describe.each(PAINTERS)('a built game with the %s painter', (renderer) => {
  test('has a stage that does what plain PixiJS does', async () => {
    await playThrough(await host(built), renderer);
  });

  test('hears the pointer on its stage and its grid, enlarged and between bars', async () => {
    const { page, problems } = await play(
      await host(built),
      { renderer, fontSize: 32 },
      { width: 700, height: 400 },
    );
    // The grid is 640 by 320, and so 30 and 40 pixels from the edges.
    const move = (x, y) => page.mouse.move(30 + 2 * x, 40 + 2 * y);
    const cursor = () => page.evaluate(`getComputedStyle(document.querySelector('canvas')).cursor`);
    const expectHeard = async (stage, game) => {
      const isGames = (line) => line.startsWith('game');
      await expect
        .poll(async () => (await heard(page)()).filter(isGames))
        .toEqual(game.map((line) => `game ${line}`));
      expect((await page.evaluate('heard.splice(0)')).filter((line) => !isGames(line))).toEqual(stage);
    };
    await move(99, 20);
    expect(await cursor()).toBe('auto');
    await move(101, 20);
    expect(await cursor()).toBe('pointer');
    await page.mouse.down();
    await page.mouse.up();
    await expectHeard(['pointerdown 101 20', 'pointertap 101 20'], ['pointerdown 12 1', 'pointerup 12 1']);
    await page.mouse.down();
    await move(101, -10);
    await page.mouse.up();
    await expectHeard(
      ['pointerdown 101 20', 'pointerupoutside 101 -10'],
      ['pointerdown 12 1', 'pointerup 12 0'],
    );

    // Two and a half device pixels to a CSS pixel keep the grid's size, and make each of its pixels five.
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 700,
      height: 400,
      deviceScaleFactor: 2.5,
      mobile: false,
    });
    await frames(page, 5);
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: 30 + 2 * 123, y: 40 + 2 * 39 }],
    });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectHeard(['pointerdown 123 39', 'pointertap 123 39'], ['pointerdown 15 2', 'pointerup 15 2']);

    await show(page, 'field');
    const box = () => page.locator('input').boundingBox();
    await expect.poll(box).toEqual({ x: 30 + 80, y: 40 + 40, width: 160, height: 60 });
    await page.click('input');
    await page.keyboard.type('name');
    expect(await page.inputValue('input')).toBe('name');

    // An object that moves under a pointer that does not.
    await show(page, 'slider');
    await move(60, 10);
    await page.evaluate('game.stage.children[0].x = 50');
    await expect.poll(heard(page)).toContain('over');
    expect(problems).toEqual([]);
  });
});

test('the stage comes back with a lost WebGL context, or goes over to the canvas painter', async () => {
  const plain = { webgl: await judge('webgl'), canvas: await judge('canvas') };
  const { page, problems } = await play(await host(built), { renderer: 'webgl' });
  await page.evaluate('words = "Still here"');
  await frames(page);
  const before = await shoot(page);
  await (await loseContext(page))();
  await expect.poll(async () => Buffer.from((await shoot(page)).rgba).equals(before.rgba)).toBe(true);
  await show(page, 'everything');
  await expectEverything(page, plain.webgl);
  await loseContext(page);
  await page.waitForSelector('canvas[data-renderer=canvas]');
  await expectEverything(page, plain.canvas);
  await show(page, 'slider');
  await page.mouse.move(60, 10);
  await page.evaluate('game.stage.children[0].x = 50');
  await expect.poll(heard(page)).toContain('over');
  expect(problems).toEqual([]);
});
