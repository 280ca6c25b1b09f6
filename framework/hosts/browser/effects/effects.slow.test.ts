import { describe, expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { loseContext } from '../../../../tools/repo/test-support/webgl-context.ts';

const { open } = useBrowser();

/** Each cell of the grid's rim and middle can be told by its colour: red for the one at `window.mark`. */
const game = (options = {}) => `
  import { effectsOf, Game, Preferences, Screen } from 'pixterm';
  import { kernelOf } from './framework/game/game.ts';
  const game = window.game = new Game({ columns: 60, rows: 20, ...${JSON.stringify(options)} });
  Object.assign(window, { clock: kernelOf(game).clock, effects: () => effectsOf(game), Preferences, clicks: [], mark: [0, 0] });
  game.addScreen('main', class extends Screen {
    handleEvent(event) {
      if (event.type === 'pointerdown') clicks.push([event.x, event.y]);
      if (event.type === 'keydown' && event.key === 'f') effects().fullScreen = !effects().fullScreen;
    }
    render() {
      this.cli.clear({ bg: '#0000c0' });
      this.cli.put(mark[0], mark[1], ' ', { bg: '#ff0000' });
    }
  });
  game.addScreen('next', class extends Screen { render() { this.cli.clear({ bg: '#00ff00' }); } });
  game.switchScreen('main');
  game.run();`;

const SMALL = { viewport: { width: 480, height: 320 } };
const CRT = 'canvas[data-effect=crt]';
const channel = (shot, x, y, index) => shot.rgba[(y * shot.width + x) * 4 + index];

/** The middle of the red patch, as it is seen. */
function findMark(shot) {
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < shot.width * shot.height; at++) {
    if (shot.rgba[at * 4] < 140) continue;
    x += at % shot.width;
    y += Math.floor(at / shot.width);
    count++;
  }
  return [x / count, y / count];
}

test('a game that uses no effect and no sound fetches the code of neither', async () => {
  const scripts: Promise<string>[] = [];
  const page = await open(game(), {
    prepare: (page) => page.on('response', (response) => scripts.push(response.text())),
  });
  await frames(page);
  // The bundler heads each module with its path.
  const modules = (await Promise.all(scripts)).flatMap((text) => text.match(/^\/\/(#region)? \S+$/gm) ?? []);
  expect(modules.some((path) => path.includes('browser-host'))).toBe(true);
  expect(modules.filter((path) => /browser\/(sound|effects)\/|zzfx/.test(path))).toEqual([]);
});

describe.each(['webgl', 'auto'])('the CRT look with renderer %s', (renderer) => {
  test('has scanlines, glow and curvature, and comes and goes on a still screen', async () => {
    const page = await open(game({ renderer }), SMALL);
    await page.evaluate('mark = [30, 10]');
    await frames(page);
    const flat = await screenshot(page);
    await page.evaluate('effects().crt = true');
    await page.waitForSelector(CRT);
    const tube = await screenshot(page);
    const blues = [0, 1, 2].map((row) => channel(tube, 100, 160 + row, 2));
    expect(Math.max(...blues) - Math.min(...blues)).toBeGreaterThan(20);
    expect(channel(tube, 238, 168, 0)).toBeGreaterThan(channel(tube, 200, 168, 0) + 10);
    expect([flat.at(2, 2), tube.at(2, 2)]).toEqual(['#0000c0', '#000000']);
    expect(channel(tube, 240, 2, 2)).toBeGreaterThan(90);

    await page.evaluate('effects().crt = false');
    await page.waitForSelector(CRT, { state: 'detached' });
    expect((await screenshot(page)).rgba).toEqual(flat.rgba);
  });

  test('lets clicks hit the cell that is seen under them', async () => {
    const page = await open(game({ renderer, crt: true }), SMALL);
    await page.waitForSelector(CRT);
    const cells = [
      [0, 0],
      [59, 0],
      [0, 19],
      [59, 19],
      [30, 10],
      [7, 2],
    ];
    const seen = [];
    for (const cell of cells) {
      await page.evaluate(`mark = [${cell}]`);
      await frames(page, 4);
      const [x, y] = findMark(await screenshot(page));
      seen.push(Math.floor(x / 8));
      await page.mouse.click(x, y);
    }
    await expect.poll(() => page.evaluate('clicks'), { timeout: 30_000 }).toEqual(cells);
    // On a flat picture, that first click would have been on another cell.
    expect(seen[0]).toBe(1);
  });
});

test("the player's saved choice of the CRT look is in force at the next start", async () => {
  const page = await open(game(), SMALL);
  await page.evaluate('effects().crt = true; Preferences.load().save()');
  await page.reload();
  await page.waitForSelector(CRT);
});

test('the plain picture returns when the CRT loses its WebGL context', async () => {
  const page = await open(game({ crt: true }), SMALL);
  await page.waitForSelector(CRT);
  await loseContext(page, CRT);
  await page.waitForSelector(CRT, { state: 'detached' });
  expect((await screenshot(page)).at(2, 2)).toBe('#ff0000');
});

/** Where the canvas is and how clear, in each of some display frames. */
const watch = (page, count) =>
  page.evaluate(async (left) => {
    const canvas = document.querySelector('canvas');
    const seen = [];
    while (left--) {
      await new Promise(requestAnimationFrame);
      seen.push({
        x: canvas.getBoundingClientRect().x,
        opacity: getComputedStyle(canvas.parentElement).opacity,
      });
    }
    return seen;
  }, count);

test('a shake moves the picture by whole pixels, and leaves it where it was', async () => {
  const page = await open(game(), SMALL);
  await page.evaluate('effects().shake(2, 1e6)');
  await page.waitForFunction('document.querySelector("canvas").getBoundingClientRect().x !== 0');
  const places = (await watch(page, 20)).map(({ x }) => x);
  expect(new Set(places).size).toBeGreaterThan(2);
  expect(places.every((x) => Number.isInteger(x) && Math.abs(x) <= 16)).toBe(true);
  await page.evaluate('effects().motion = false');
  await page.waitForFunction('document.querySelector("canvas").parentElement.style.translate === ""');
});

test('a fade dims the old screen, and then shows the new one in full', async () => {
  const page = await open(game(), SMALL);
  await page.evaluate('effects().fadeTo("next", undefined, 1e6); clock.time += 25e4');
  await expect
    .poll(async () => channel(await screenshot(page), 99, 99, 2), { timeout: 30_000 })
    .toBeLessThan(100);
  expect(channel(await screenshot(page), 99, 99, 2)).toBeGreaterThan(90);
  await page.evaluate('clock.time += 25e4');
  await page.waitForFunction('game.currentScreen === "next"');
  await page.evaluate('clock.time += 5e5');
  await expect.poll(async () => (await screenshot(page)).colors(), { timeout: 30_000 }).toEqual(['#00ff00']);
});

test('reduced motion stills shakes and fades', async () => {
  const page = await open(game({ crt: true }), { ...SMALL, reducedMotion: 'reduce' });
  await page.waitForSelector(CRT);
  await page.evaluate('effects().shake(5, 1e6); effects().fadeTo("next", undefined, 10)');
  expect(await watch(page, 10)).toEqual(Array(10).fill({ x: 0, opacity: '1' }));
});

test('a key enters and leaves full screen, and the game hears when the browser ends it', async () => {
  const page = await open(game(), SMALL);
  const isFull = 'document.fullscreenElement?.contains(document.querySelector("canvas")) === true';
  for (const leave of [() => page.keyboard.press('f'), () => page.evaluate('document.exitFullscreen()')]) {
    await page.keyboard.press('f');
    await page.waitForFunction(isFull);
    await frames(page, 5);
    await leave();
    await page.waitForFunction(`!(${isFull}) && !effects().fullScreen`);
    await frames(page, 5);
  }
});

test('the game hears when full screen is refused', async () => {
  const page = await open(
    `Element.prototype.requestFullscreen = () => (window.asked = Promise.reject(new TypeError()));${game()}`,
  );
  await page.keyboard.press('f');
  await page.waitForFunction('"asked" in window && !effects().fullScreen');
});
