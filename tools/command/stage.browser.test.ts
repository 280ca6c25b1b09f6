import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMAND, serve, succeed } from '../repo/test-support/command.ts';
import { makeFolder, removeFolder } from '../repo/test-support/folders.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';
import { frames, screenshot } from '../repo/test-support/screenshot.ts';
import { host, useVisitor } from '../repo/test-support/sites.ts';
import { loseContext } from '../repo/test-support/webgl-context.ts';
import { readFolder } from '../scaffold/read-folder.ts';
import { PAPER, PLAIN_PIXI, STAGE_GAME } from './stage-game.fixture.ts';

const visit = useVisitor();
const folder = makeFolder(STAGE_GAME);
const PAINTERS = ['canvas', 'webgl'];
let command = COMMAND;
let built: Map<string, Buffer>;

beforeAll(async () => {
  command = installPackage(folder, ['colord']);
  await succeed(folder, process.execPath, command, 'build');
  built = readFolder(join(folder, 'dist'));
});
afterAll(() => removeFolder(folder));

/** Lets a test move the clock on by `window.skipped`, and see the live textures and the requests for frames. */
function instrument(): void {
  Object.assign(window, { skipped: 0, textures: 0, requests: 0 });
  const now = performance.now.bind(performance);
  performance.now = () => now() + window.skipped;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => ++window.requests && request(callback);
  window.requestsInAFrame = async () => {
    await new Promise(request);
    window.requests = 0;
    await new Promise(request);
    return window.requests;
  };
  for (const [name, change] of Object.entries({ createTexture: 1, deleteTexture: -1 })) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...given) {
      window.textures += change;
      return original.apply(this, given);
    };
  }
}

async function play(url, options, viewport = { width: 320, height: 160 }) {
  const visited = await visit(`${url}#${encodeURIComponent(JSON.stringify(options))}`, async (page) => {
    await page.setViewportSize(viewport);
    await page.addInitScript(instrument);
  });
  await visited.page.waitForSelector(`canvas[data-renderer=${options.renderer}]`);
  return visited;
}

const show = (page, scene) => page.evaluate(`scenes().then((scenes) => scenes.${scene}(game.stage))`);
const shoot = (page) =>
  screenshot({ screenshot: () => page.screenshot({ clip: { x: 0, y: 0, width: 320, height: 160 } }) });
const colors = async (page) => (await screenshot(page)).colors();
const heard = (page) => () => page.evaluate('heard');

/** The pixels of each kind of object in the scene `everything`. */
const squares = (shot, kinds) =>
  kinds.map((_, at) =>
    Array.from({ length: 1600 }, (_, pixel) =>
      shot.at((at % 8) * 40 + (pixel % 40), (at >> 3) * 40 + Math.floor(pixel / 40)),
    ),
  );

async function passMinutes(page) {
  for (let minute = 0; minute < 3; minute++) {
    await page.evaluate('skipped += 61_000');
    await frames(page);
  }
}

/** Adds and removes 100 texts, twice. PixiJS keeps the textures that it collects in a pool, so the second lot needs none. */
async function expectCollection(page) {
  const textures = [];
  for (let round = 0; round < 2; round++) {
    await show(page, 'texts');
    await frames(page);
    await page.evaluate('void game.stage.removeChildren()');
    await passMinutes(page);
    expect(await page.evaluate('unloaded')).toBe(100);
    textures.push(await page.evaluate('textures'));
  }
  expect(textures[1]).toBeLessThanOrEqual(textures[0]);
}

const judged = {};
/** What plain PixiJS makes of the scenes. */
async function judge(renderer) {
  if (judged[renderer]) return judged[renderer];
  const url = await host(new Map(Object.entries(PLAIN_PIXI)));
  const { page, problems } = await visit(`${url}#${renderer}`, (each) => each.addInitScript(instrument));
  await page.waitForSelector('canvas');
  await show(page, 'everything');
  const kinds = await page.evaluate('scenes().then(({ kinds }) => kinds)');
  let everything = [];
  const blank = async () => {
    everything = squares(await shoot(page), kinds);
    return kinds.filter((_, at) => new Set(everything[at]).size < (kinds[at] === 'AnimatedSprite' ? 3 : 2));
  };
  await expect.poll(blank).toEqual(renderer === 'canvas' ? ['Mesh'] : []);
  await show(page, 'blurred');
  await frames(page);
  const blurred = await shoot(page);
  await expectCollection(page);
  judged[renderer] = { kinds, everything, blurred };
  expect(problems).toEqual([]);
  await page.close();
  return judged[renderer];
}

async function expectEverything(page, { kinds, everything }) {
  const different = async () => {
    const shown = squares(await shoot(page), kinds);
    return kinds.filter((_, at) => shown[at].join() !== everything[at].join());
  };
  await expect.poll(different).toEqual([]);
}

/** Plays the whole game, to its quit button and into a second game. */
async function playThrough(url, renderer) {
  const plain = await judge(renderer);
  const { page, problems } = await play(url, { renderer });
  // The first frame that shows has the stage in it.
  expect(await colors(page)).toEqual([PAPER, '#ff0000']);
  expect(await page.evaluate('facts')).toEqual(['#800000', 'Container', 'Play']);
  await page.mouse.click(210, 20);
  await expect.poll(heard(page)).toEqual(['click', 'game pointerdown 26 1', 'game pointerup 26 1']);

  await page.mouse.click(290, 20);
  await page.waitForSelector('canvas', { state: 'detached' });
  expect(await page.evaluate('requestsInAFrame()')).toBe(0);
  await page.evaluate('void start()');
  await page.waitForSelector('canvas[data-renderer]');

  await show(page, 'everything');
  await expectEverything(page, plain);
  await show(page, 'blurred');
  await expect.poll(async () => Buffer.from((await shoot(page)).rgba).equals(plain.blurred.rgba)).toBe(true);

  await page.evaluate('words = "Still here"');
  await show(page, 'clear');
  await frames(page);
  const still = await shoot(page);
  expect(still.colors()).toEqual([PAPER, '#ffff00']);
  await expectCollection(page);
  // The game's own.
  expect(await page.evaluate('requestsInAFrame()')).toBe(1);
  await show(page, 'everything');
  await expectEverything(page, plain);
  await show(page, 'clear');
  await expect.poll(async () => Buffer.from((await shoot(page)).rgba).equals(still.rgba)).toBe(true);

  await show(page, 'everything');
  await frames(page);
  await page.evaluate('game.stop()');
  expect(await page.evaluate('requestsInAFrame()')).toBe(0);
  expect(await page.locator('body :not(script)').count()).toBe(0);
  expect(problems).toEqual([]);
  await page.close();
}

test('under dev, the stage does what plain PixiJS does with both painters', async () => {
  const { url } = await serve(folder, ['dev'], command);
  for (const renderer of PAINTERS) await playThrough(url, renderer);
}, 300_000);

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
