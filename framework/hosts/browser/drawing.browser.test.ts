import { describe, expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../../tools/repo/test-support/browser.ts';
import { pretendGpu } from '../../../tools/repo/test-support/pretend-gpu.ts';
import { BDFFont } from '../../font/bdf-font.ts';
import { game, largestDifference } from './drawing.fixture.ts';

const { open } = useBrowser();

const colors = async (page) => (await screenshot(page)).colors();

/** Counts, in `window.work`, every call that draws or uploads. */
const countWork = (page) =>
  page.addInitScript(() => {
    window.work = 0;
    const calls = [
      [CanvasRenderingContext2D, 'putImageData drawImage fillRect clearRect'],
      [WebGL2RenderingContext, 'drawElements drawArrays texImage2D texSubImage2D bufferData bufferSubData'],
    ];
    for (const [type, names] of calls) {
      for (const name of names.split(' ')) {
        const original = type.prototype[name];
        type.prototype[name] = function (...args) {
          window.work++;
          return original.apply(this, args);
        };
      }
    }
  });

describe.each(['canvas', 'webgl'])('the %s painter', (renderer) => {
  test("draws a font's own pixels, and the bold face for bold", async () => {
    const page = await open(game({ renderer }, `cli.write('\\x1b[3;2H\\x1b[93;44mg\\x1b[1mg')`));
    expect(await page.getAttribute('canvas', 'data-renderer')).toBe(renderer);
    for (const bold of [false, true]) {
      const glyph = (await BDFFont.getFont(16, { bold })).glyph(0x67);
      const shown = async () => {
        const shot = await screenshot(page);
        const left = (bold ? 16 : 8) + glyph.left;
        return [...glyph.alpha].map((_, at) =>
          shot.at(left + (at % glyph.width), 32 + 12 - glyph.top + Math.floor(at / glyph.width)),
        );
      };
      await expect.poll(shown).toEqual([...glyph.alpha].map((ink) => (ink ? '#ffff55' : '#0000aa')));
    }
  });

  test.each([1, 1.25, 1.5, 2])('is crisp and seamless at pixel ratio %s', async (deviceScaleFactor) => {
    const text = `for (let y = 0; y < 40; y++) cli.print('Sphinx of quartz, '.repeat(7), 0, y, { fg: '#ffffff' });`;
    const page = await open(game({ renderer }, text), {
      deviceScaleFactor,
      viewport: { width: 1004, height: 700 },
    });
    expect(await colors(page)).toEqual(['#000000', '#ffffff']);
    await page.evaluate(() => {
      window.draw = (cli) => cli.fill(0, 0, 120, 40, '█', { fg: '#ffffff', bg: '#ff0000' });
    });
    await frames(page);
    expect(await colors(page)).toEqual(['#000000', '#ffffff']);
  });

  test('stays crisp when the ratio and the window change with the page open', async () => {
    const page = await open(game({ renderer }, `cli.fill(0, 0, 120, 40, '▒', { fg: '#ffffff' });`));
    const session = await page.context().newCDPSession(page);
    // 1500 by 1050 device pixels hold the 12 by 24 face; 2000 by 1400 hold the 8 by 16 one twice over.
    for (const [deviceScaleFactor, width] of [
      [1.5, 1440],
      [2, 1920],
    ]) {
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 1000,
        height: 700,
        deviceScaleFactor,
        mobile: false,
      });
      await expect
        .poll(() =>
          page.evaluate(
            () => document.querySelector('canvas').getBoundingClientRect().width * devicePixelRatio,
          ),
        )
        .toBeCloseTo(width, 0);
      const { data } = await session.send('Page.captureScreenshot');
      expect(await colors({ screenshot: () => Buffer.from(data, 'base64') })).toEqual(['#000000', '#ffffff']);
    }
  });

  test('does no work on a still screen, and leaves nothing behind when stopped', async () => {
    const page = await open(game({ renderer }, `cli.print('still', 0, 0); game.sprites.put(1.5, 1, '@');`), {
      prepare: countWork,
    });
    await frames(page);
    const before = await page.evaluate(() => window.work);
    await frames(page, 20);
    expect(before).toBeGreaterThan(0);
    expect(await page.evaluate(() => window.work)).toBe(before);

    const left = await page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let requests = 0;
      window.game.stop();
      await window.done;
      window.requestAnimationFrame = (callback) => ++requests && request(callback);
      for (let frame = 0; frame < 5; frame++) await new Promise(request);
      return { requests, elements: document.querySelectorAll('body :not(script)').length };
    });
    expect(left).toEqual({ requests: 0, elements: 0 });
    const session = await page.context().newCDPSession(page);
    for (const expression of ['window', 'document']) {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      expect(
        listeners
          .map(({ type }) => type)
          .filter((type) => /key|blur|focus|resize|visib|paste|wheel|full/.test(type)),
      ).toEqual([]);
    }
  });

  test('recolours at once for a new theme, blinks, and shows the cursor', async () => {
    const page = await open(
      game(
        { renderer },
        `cli.put(0, 0, '█', { fg: 1 }); cli.put(1, 0, '█', { blink: true }); cli.write('\\x1b[1;3H\\x1b[?25h');`,
      ),
    );
    await page.evaluate(() => window.game.setTheme('dracula'));
    const cell = (x) => async () => (await screenshot(page)).at(x * 8 + 4, 8);
    await expect.poll(cell(0)).toBe('#ff5555');
    expect([await cell(2)(), await cell(3)()]).toEqual(['#f8f8f2', '#282a36']);
    await expect.poll(cell(1)).toBe('#282a36');
    await expect.poll(cell(1)).toBe('#f8f8f2');
  });

  test("draws the game's own PixiJS objects above the grid, and takes them away again", async () => {
    const script = `import { Graphics } from 'pixi.js'; window.Graphics = Graphics; ${game({ renderer }, `cli.clear({ bg: '#0000ff' })`)}`;
    const page = await open(script);
    await page.evaluate(
      () => void window.game.stage.addChild(new window.Graphics().rect(8, 8, 16, 16).fill(0x00ff00)),
    );
    await expect.poll(() => colors(page)).toEqual(['#0000ff', '#00ff00']);
    await page.evaluate(() => void window.game.stage.removeChildren());
    await expect.poll(() => colors(page)).toEqual(['#0000ff']);
  });

  test('lets two games share a page, and one outlive the other', async () => {
    const script = `
      import { Game, Screen } from 'pixterm';
      window.games = ['#a', '#b'].map((parent, index) => {
        const game = new Game({ parent, renderer: '${renderer}', columns: 20, rows: 5 });
        game.switchScreen(class extends Screen { render() { this.cli.fill(0, 0, 20, 5, '█', { fg: window.tint ?? index + 1 }); } });
        game.run();
        return game;
      });`;
    const page = await open(script, {
      html: '<div id="a" style="width:160px"></div><div id="b" style="width:160px"></div>',
    });
    await expect.poll(() => colors(page)).toEqual(['#00aa00', '#aa0000', '#ffffff']);
    await page.evaluate(() => {
      window.games[0].stop();
      window.tint = '#123456';
    });
    await expect.poll(() => colors(page)).toEqual(['#123456', '#ffffff']);
  });
});

describe('the two painters', () => {
  const styles = `
    const flags = ['dim', 'italic', 'underline', 'inverse', 'hidden', 'strike'];
    for (let i = 0; i < 2400; i++) {
      const codePoint = i < 160 ? 0x2500 + i : i < 220 ? 0x1fb00 + i - 160 : 33 + ((i + (window.shift ?? 0)) % 94);
      cli.put(i % 120, i / 120, String.fromCodePoint(codePoint), { fg: i % 256, bg: rgb(i % 255, 40, i / 10), [flags[i % 7]]: true });
    }
    game.sprites.put(3.3 + (window.shift ?? 0), 2.6, '@', { fg: 'red', scale: 3 });`;
  const both = async (body, options, change) => {
    const shots = [];
    for (const renderer of ['canvas', 'webgl']) {
      const page = await open(game({ renderer }, body), options);
      await page.evaluate(change ?? (() => {}));
      await frames(page, 6);
      shots.push(await screenshot(page));
      await page.close();
    }
    expect(shots[0].colors().length).toBeGreaterThan(100);
    return largestDifference(...shots);
  };

  test.each([1, 2])(
    'give the same pixels for a one-bit font at scale %s, also after a change',
    async (deviceScaleFactor) => {
      expect(await both(styles, { deviceScaleFactor }, 'window.shift = 5')).toBe(0);
    },
  );

  test('agree within 2 where a grey font, colour tiles and see-through sprites blend', async () => {
    const body = `
      const picture = (code) => {
        const alpha = Uint8Array.from({ length: 128 }, (_, at) => (at * 37 + code * 11) % 256);
        const rgba = code % 3 ? undefined : Uint8Array.from({ length: 512 }, (_, at) => (at % 4 === 3 ? alpha[at >> 2] : at * 7));
        return { width: 8, height: 16, left: 0, top: 12, advance: 8, alpha, rgba };
      };
      if (!window.font) game.setFont(window.font = { cellWidth: 8, metrics: { ascent: 12, descent: 4, xHeight: 6 }, glyph: picture });
      ${styles}
      game.sprites.put(10, 30, 'B', { fg: 'yellow', opacity: 0.5, scale: 4 });`;
    expect(await both(body)).toBeLessThanOrEqual(2);
  });

  test('agree when ever-new characters outgrow the atlas', async () => {
    const body = `
      const picture = (code) => ({ width: 8, height: 16, left: 0, top: 12, advance: 8,
        alpha: Uint8Array.from({ length: 128 }, (_, at) => ((code >> (at % 20)) & 1) * 255) });
      if (!window.font) game.setFont(window.font = { cellWidth: 8, metrics: { ascent: 12, descent: 4 }, glyph: picture });
      window.round = Math.min(4, (window.round ?? 0) + 1);
      for (let i = 0; i < 4800; i++) cli.put(i % 120, i / 120, String.fromCodePoint(0xf0000 + window.round * 4800 + i), { fg: i % 256 });`;
    expect(await both(body)).toBe(0);
  });
});

test('without a GPU the canvas painter is chosen, and only the face that shows is downloaded', async () => {
  const faces = [];
  const page = await open(game({}, `cli.print('plain', 0, 0)`), {
    prepare: async (page) => {
      page.on('request', (request) => faces.push(...(request.url().match(/ter-u\d+\w/) ?? [])));
      await pretendGpu(page, 'llvmpipe');
    },
  });
  expect(await page.getAttribute('canvas', 'data-renderer')).toBe('canvas');
  expect(faces).toEqual(['ter-u16n']);
  await page.evaluate(() => window.game.setFont(12));
  await expect.poll(() => page.evaluate(() => document.querySelector('canvas').width)).toBe(720);
});

test('with a GPU the WebGL painter is chosen', async () => {
  const prepare = (page) => pretendGpu(page, 'Some Graphics Card');
  expect(await (await open(game({}, ''), { prepare })).getAttribute('canvas', 'data-renderer')).toBe('webgl');
});

test("fit: 'fill' gives the grid the window's size", async () => {
  const page = await open(game({ fit: 'fill', fontSize: 16 }, `cli.box(0, 0, game.width, game.height)`), {
    viewport: { width: 803, height: 485 },
  });
  const size = () => page.evaluate(() => [window.game.width, window.game.height]);
  expect(await size()).toEqual([100, 30]);
  await page.setViewportSize({ width: 400, height: 320 });
  await expect.poll(size).toEqual([50, 20]);
  await expect.poll(async () => (await screenshot(page)).at(400 - 5, 100)).toBe('#aaaaaa');
});

test('an exception shows on the grid and is logged once', async () => {
  const logged = [];
  const prepare = (page) =>
    page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  const page = await open(game({}, `throw new Error('out of cheese')`), { prepare });
  await frames(page, 10);
  const text = await page.evaluate(() => window.game.cli.lines().join('\n'));
  expect(text).toMatch(/render of the screen "main"[\s\S]*out of cheese[\s\S]*test-page/);
  expect(await colors(page)).toContain('#b3202c');
  expect(logged).toEqual([expect.stringContaining('out of cheese')]);
});
