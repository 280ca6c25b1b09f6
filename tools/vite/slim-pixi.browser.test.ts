import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../repo/test-support/chromium.ts';
import { COMMAND, succeed } from '../repo/test-support/command.ts';
import { pretendGpu } from '../repo/test-support/pretend-gpu.ts';
import { frames, screenshot } from '../repo/test-support/screenshot.ts';
import { loseContext } from '../repo/test-support/webgl-context.ts';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'pixterm-slim-'));
const GPUS = { canvas: 'llvmpipe', webgl: 'Some Graphics Card' };
let server = null;

// Enough characters to outgrow the first atlas, sprites, and a change of font: all that the painters do.
const BUSY_GAME = `
  import { Game, Screen } from 'pixterm';
  const game = window.game = new Game();
  game.switchScreen(class extends Screen {
    render() {
      for (let i = 0; i < 2000; i++) this.cli.put(i % 120, i / 120, String.fromCharCode(33 + i % 94), { fg: i % 256, bg: i % 7, italic: i % 3, underline: i % 5, strike: i % 11 });
      game.sprites.put(3.5, 20.5, '@', { scale: 4, fg: 'red' });
    }
  });
  await game.run();`;

const isSame = (a, b) => Buffer.from(a.rgba).equals(b.rgba);

const build = (name) => succeed(folder, process.execPath, COMMAND, 'build', name);

async function visit(name, renderer, viewport = { width: 960, height: 640 }) {
  // A browser for each visit, so that one test's lost WebGL contexts cannot reach the next.
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(90_000);
  const seen = { page, paths: [], problems: [] };
  page.on('request', (request) => seen.paths.push(new URL(request.url()).pathname));
  page.on('pageerror', (error) => seen.problems.push(error.message));
  page.on(
    'console',
    (message) => /pixterm|PixiJS/.test(message.text()) && seen.problems.push(message.text()),
  );
  await pretendGpu(page, GPUS[renderer]);
  await page.goto(`${server.resolvedUrls.local[0]}${name}/dist/index.html`);
  await page.waitForSelector(`canvas[data-renderer=${renderer}]`);
  await frames(page, 10);
  return seen;
}

beforeAll(async () => {
  for (const demo of ['hello', 'art'])
    cpSync(join(repository, 'demos', demo), join(folder, demo), { recursive: true });
  const staged = `import { Graphics } from 'pixi.js'; window.Graphics = Graphics; ${BUSY_GAME}`;
  const tinted = BUSY_GAME.replace('render() {', "render() { game.stage.tint = 'red';");
  for (const [name, script] of Object.entries({ busy: BUSY_GAME, staged, tinted })) {
    mkdirSync(join(folder, name));
    writeFileSync(
      join(folder, name, 'main.js'),
      script.replace("'pixi.js'", JSON.stringify(join(repository, 'node_modules/pixi.js/lib/index.mjs'))),
    );
  }
  writeFileSync(join(folder, 'staged/package.json'), '{ "dependencies": { "pixi.js": "8" } }');
  for (const name of ['hello', 'art', 'busy', 'staged', 'tinted']) await build(name);
  server = await preview({
    configFile: false,
    root: folder,
    build: { outDir: '.' },
    preview: { host: '127.0.0.1' },
    logLevel: 'error',
  });
});

afterAll(async () => {
  await server?.close();
  rmSync(folder, { recursive: true });
});

test.each(Object.keys(GPUS))(
  'the hello game downloads at most 120 kB gzipped with the %s painter',
  async (renderer) => {
    const { page, paths, problems } = await visit('hello', renderer, { width: 1440, height: 960 });
    const bytes = paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0);
    console.log(
      `The hello game with the ${renderer} painter: ${bytes} bytes gzipped in ${paths.length} files.`,
    );
    expect(problems).toEqual([]);
    // This window takes the heaviest face.
    expect(paths.filter((path) => path.includes('ter-u'))).toEqual([expect.stringContaining('ter-u24n')]);
    expect(bytes).toBeLessThanOrEqual(120_000);
    await page.close();
  },
);

test.each(Object.keys(GPUS))(
  'the slim %s painter draws what the whole of PixiJS does, which a game that imports it gets',
  async (renderer) => {
    const shots = [];
    for (const name of ['busy', 'staged']) {
      const { page, problems } = await visit(name, renderer);
      await page.evaluate('game.setFont(12)');
      await page.waitForFunction('document.querySelector("canvas").width === 720');
      shots.push(await screenshot(page));
      if (name === 'staged') {
        await page.evaluate('void game.stage.addChild(new Graphics().rect(0, 0, 9, 9).fill("#123456"))');
        await expect.poll(async () => (await screenshot(page)).colors()).toContain('#123456');
      }
      if (name === 'busy' && renderer === 'webgl') {
        await (await loseContext(page))();
        await expect.poll(async () => isSame(await screenshot(page), shots[0])).toBe(true);
        await loseContext(page);
        await page.waitForSelector('canvas[data-renderer=canvas]');
        expect(isSame(await screenshot(page), shots[0])).toBe(true);
      }
      await page.evaluate('game.stop()');
      expect(problems).toEqual([]);
      await page.close();
    }
    expect(shots[0].colors().length).toBeGreaterThan(200);
    expect(isSame(shots[0], shots[1])).toBe(true);
  },
);

test.each(Object.keys(GPUS))(
  'a built game has its art and the CRT look with the slim %s painter',
  async (renderer) => {
    const { page, problems } = await visit('art', renderer);
    const crt = page.locator('[data-effect=crt]');
    const colors = async () => (await screenshot(page)).colors();
    await crt.waitFor();
    // The first picture has VGA's sixteen colours, of which scanlines and glow make thousands.
    await expect.poll(async () => (await colors()).length).toBeGreaterThan(2000);
    await page.keyboard.press('c');
    await crt.waitFor({ state: 'detached' });
    expect(await colors()).toEqual(expect.arrayContaining(['#55ffff', '#aa00aa']));
    expect(problems).toEqual([]);
    await page.close();
  },
);

test('a game that uses the stage without importing PixiJS gets all of it', async () => {
  const { page, problems } = await visit('tinted', 'canvas');
  expect([await page.evaluate('game.stage.tint'), problems]).toEqual([0xff0000, []]);
});
