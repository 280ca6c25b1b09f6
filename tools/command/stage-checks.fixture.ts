import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { COMMAND, succeed } from '../repo/test-support/command.ts';
import { makeFolder, removeFolder } from '../repo/test-support/folders.ts';
import { installPackage } from '../repo/test-support/installed-package.ts';
import { frames, screenshot } from '../repo/test-support/screenshot.ts';
import { host, useVisitor } from '../repo/test-support/sites.ts';
import { readFolder } from '../scaffold/read-folder.ts';
import { PAPER, PLAIN_PIXI, STAGE_GAME } from './stage-game.fixture.ts';

// A test file that imports this gets one browser and one build of the game.
const visit = useVisitor();
export const folder = makeFolder(STAGE_GAME);
export const PAINTERS = ['canvas', 'webgl'];
export let command = COMMAND;
export let built: Map<string, Buffer>;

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

export async function play(url, options, viewport = { width: 320, height: 160 }) {
  const visited = await visit(`${url}#${encodeURIComponent(JSON.stringify(options))}`, async (page) => {
    await page.setViewportSize(viewport);
    await page.addInitScript(instrument);
  });
  await visited.page.waitForSelector(`canvas[data-renderer=${options.renderer}]`);
  return visited;
}

export const show = (page, scene) => page.evaluate(`scenes().then((scenes) => scenes.${scene}(game.stage))`);
export const shoot = (page) =>
  screenshot({ screenshot: () => page.screenshot({ clip: { x: 0, y: 0, width: 320, height: 160 } }) });
export const colors = async (page) => (await screenshot(page)).colors();
export const heard = (page) => () => page.evaluate('heard');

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
export async function judge(renderer) {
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

export async function expectEverything(page, { kinds, everything }) {
  const different = async () => {
    const shown = squares(await shoot(page), kinds);
    return kinds.filter((_, at) => shown[at].join() !== everything[at].join());
  };
  await expect.poll(different).toEqual([]);
}

/** Plays the whole game, to its quit button and into a second game. */
export async function playThrough(url, renderer) {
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
