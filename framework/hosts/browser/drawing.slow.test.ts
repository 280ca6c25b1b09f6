import { describe, expect, test } from 'vitest';
import { frames, launchBrowser, screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';
import { loseContext } from '../../../tools/repo/test-support/webgl-context.ts';
import { game, largestDifference } from './drawing.fixture.ts';

const { open } = useBrowser();

describe.each(['canvas', 'webgl'])('the %s painter', (renderer) => {
  test.each([1.1, 1.25, 1.5])(
    'puts each font pixel on one device pixel of a real display at ratio %s',
    async (ratio) => {
      const browser = await launchBrowser([`--force-device-scale-factor=${ratio}`, '--window-size=901,803']);
      try {
        const url = (
          await open(
            game(
              { renderer, columns: 37, rows: 11, fontSize: 14 },
              `cli.fill(0, 0, 37, 11, '▒', { fg: '#ffffff', bg: '#ff0000' });`,
            ),
          )
        ).url();
        const page = await browser.newPage({ viewport: null });
        await page.goto(url);
        await page.waitForSelector('canvas[data-renderer]');
        const { data } = await (await page.context().newCDPSession(page)).send('Page.captureScreenshot');
        const shot = await screenshot({ screenshot: () => Buffer.from(data, 'base64') });
        const drawn = await page.evaluate(
          () => document.querySelector('canvas').width * document.querySelector('canvas').height,
        );
        const inked = shot.rgba.filter((red, at) => at % 4 === 0 && red === 255).length;
        expect([shot.colors(), inked]).toEqual([['#000000', '#ff0000', '#ffffff'], drawn]);
      } finally {
        await browser.close();
      }
    },
  );
});

describe('a lost WebGL context', () => {
  const DRAW = `cli.print('Still here', 2, 2, { fg: 'yellow', bg: 'blue' }); window.stages?.add(game.stage);`;
  const openGame = () => open(game({ renderer: 'webgl' }, DRAW));
  const showsAgain = (page, before) =>
    expect.poll(async () => largestDifference(before, await screenshot(page))).toBe(0);

  test('comes back with its picture, or the canvas painter takes over', async () => {
    const page = await openGame();
    const before = await screenshot(page);
    await (await loseContext(page))();
    await showsAgain(page, before);
    expect(await page.getAttribute('canvas', 'data-renderer')).toBe('webgl');

    await loseContext(page);
    await page.waitForSelector('canvas[data-renderer=canvas]');
    expect(largestDifference(before, await screenshot(page))).toBe(0);
    expect(await page.locator('canvas').count()).toBe(1);
  });

  test('leaves the new canvas marked when no frame falls within the handover', async () => {
    const page = await openGame();
    await page.evaluate(async () => {
      const request = requestAnimationFrame;
      const tick = await new Promise((resolve) => Object.assign(window, { requestAnimationFrame: resolve }));
      window.resume = () =>
        Object.assign(window, { requestAnimationFrame: request }).requestAnimationFrame(tick);
      window.lost = document.querySelector('canvas');
    });
    await loseContext(page);
    await expect
      .poll(() => page.evaluate(`!lost.isConnected && !!document.querySelector('canvas')`))
      .toBe(true);
    await page.evaluate('resume()');
    await expect.poll(() => page.getAttribute('canvas', 'data-renderer')).toBe('canvas');
  });

  test('leaves the game its stage in every frame of the handover, and what is on it', async () => {
    const page = await open(`
      import { Graphics } from 'pixi.js';
      window.Graphics = Graphics;
      ${game({ renderer: 'webgl' }, DRAW)}`);
    await page.evaluate(() => {
      window.stages = new Set();
      window.game.stage.addChild(new window.Graphics().rect(0, 0, 9, 9).fill('#123456'));
    });
    await loseContext(page);
    await page.waitForSelector('canvas[data-renderer=canvas]');
    expect(await page.evaluate(() => [...window.stages].map(Boolean))).toEqual([true]);
    expect((await screenshot(page)).at(4, 4)).toBe('#123456');
  });

  test("does not freeze the page when it comes just as the stage's renderer starts", async () => {
    const page = await open(`
      import { Graphics, WebGLRenderer } from 'pixi.js';
      ${game({ renderer: 'webgl' }, DRAW)}
      window.useStage = () => {
        const { init } = WebGLRenderer.prototype;
        WebGLRenderer.prototype.init = function (options) {
          const loser = options.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
          // The very next task, so that any download within init comes after it.
          scheduler.postTask(() => loser.loseContext(), { priority: 'user-blocking' });
          return init.call(this, options);
        };
        game.stage.addChild(new Graphics().rect(0, 0, 9, 9).fill('#123456'));
      };`);
    await page.evaluate('useStage()');
    await page.waitForSelector('canvas[data-renderer=canvas]');
    expect((await screenshot(page)).at(4, 4)).toBe('#123456');
  });

  test('leaves nothing behind when the game stops before the handover', async () => {
    const page = await openGame();
    const warnings = [];
    page.on('console', (message) => message.text().includes('pixterm') && warnings.push(message.text()));
    const stage = await page.evaluateHandle(() => window.game.stage);
    await page.clock.install();
    await loseContext(page);
    await page.evaluate(() => window.game.stop());
    await page.clock.runFor(3000);
    await frames(page);
    expect(await stage.evaluate(({ destroyed }) => destroyed)).toBe(true);
    expect(await page.locator('canvas').count()).toBe(0);
    expect(warnings).toEqual([]);
  });
});
