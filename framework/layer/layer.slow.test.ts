import { Screen } from 'pixterm';
import * as map from 'pixterm/map';
import { checkReplay } from 'pixterm/testing';
import { describe, expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';
import { loseContext } from '../../tools/repo/test-support/webgl-context.ts';
import { largestDifference } from '../hosts/browser/drawing.fixture.ts';
import { gameThat, show } from './layer.fixture.ts';
import { SCENE } from './scene.fixture.ts';

const pages = useBrowser();
const SIZE = { columns: 40, rows: 12 };

const pageOf = (options, setup, members) => `
  import { Game, record, Screen } from 'pixterm';
  import * as map from 'pixterm/map';
  window.recorder = record();
  window.Screen = Screen;
  const game = window.game = new Game(${JSON.stringify(options)});
  ${setup}
  game.switchScreen(class extends Screen { ${members} });
  game.run();`;

const panel = (Screen) =>
  class extends Screen {
    transparent = true;
    render() {
      this.cli.box(28, 7, 8, 3, { title: 'up' });
    }
  };

const openScene = (renderer) =>
  pages.open(
    pageOf(
      { ...SIZE, renderer },
      `import { Graphics } from 'pixi.js'; window.Graphics = Graphics;`,
      `render() { (${SCENE})(this.cli, game, map, 0); }`,
    ),
    { viewport: { width: 320, height: 192 } },
  );

test('a still map comes back after WebGL is lost, with either painter', async () => {
  const page = await openScene('webgl');
  const before = await screenshot(page);
  await (await loseContext(page))();
  await expect.poll(async () => largestDifference(await screenshot(page), before)).toBe(0);
  await loseContext(page);
  await page.waitForSelector('canvas[data-renderer=canvas]');
  expect(largestDifference(await screenshot(page), before)).toBe(0);
});

describe.each(['canvas', 'webgl'])('the %s painter', (renderer) => {
  test('shows what png() does, as the map scrolls, is covered and goes', async () => {
    const scene = new Function(`return ${SCENE}`)();
    let shift = 0;
    const run = await show((cli, game) => shift >= 0 && scene(cli, game, map, shift), SIZE);
    const page = await pages.open(
      pageOf(
        { ...SIZE, renderer },
        'window.shift = 0;',
        `render() { if (shift >= 0) (${SCENE})(this.cli, game, map, shift); }`,
      ),
      { viewport: { width: 320, height: 192 } },
    );
    const isSame = async () => {
      await Promise.all([run.step(), frames(page)]);
      expect(largestDifference(await screenshot(page), run.host.paint())).toBe(0);
    };
    await isSame();
    shift = await page.evaluate('shift = 1.4');
    await isSame();
    run.game.pushScreen(panel(Screen));
    await page.evaluate(`void game.pushScreen((${panel})(Screen))`);
    await isSame();
    shift = await page.evaluate('shift = -1');
    await isSame();
  });

  test('keeps the layers under the stage, once that is used', async () => {
    const page = await openScene(renderer);
    const before = await screenshot(page);
    await page.evaluate(`void game.stage.addChild(new Graphics().rect(99, 99, 2, 2).fill('#123456'))`);
    await expect.poll(async () => (await screenshot(page)).at(100, 100)).toBe('#123456');
    await page.evaluate('void game.stage.removeChildren()');
    await frames(page);
    expect(largestDifference(await screenshot(page), before)).toBe(0);
  });

  test.each([
    [801, 603, 1],
    [700, 500, 1.5],
    [390, 700, 3],
    [1111, 611, 1.25],
  ])(
    'has square tiles with no gap or blur in a window of %i by %i at a ratio of %d',
    async (width, height, deviceScaleFactor) => {
      const setup = `const board = new map.Layer({ columns: 200, rows: 200 });
      for (let at = 0; at < 40000; at++)
        board.put(at % 200, at / 200, '█', { fg: (at + Math.floor(at / 200)) % 2 ? '#ff0000' : '#0000ff' });`;
      const page = await pages.open(
        pageOf(
          { renderer, fit: 'fill' },
          setup,
          'render() { board.draw(this.cli, undefined, { center: { x: 99.37, y: 99.81 } }); }',
        ),
        { viewport: { width, height }, deviceScaleFactor },
      );
      await frames(page);
      const shot = await screenshot(page);
      const background = await page.evaluate('game.cli.theme.background');
      expect(shot.colors().filter((color) => color !== background)).toEqual(['#0000ff', '#ff0000']);
      const runsOf = (colors) =>
        colors
          .map((color) => (color === background ? ' ' : color[1]))
          .join('')
          .trim()
          .match(/(.)\1*/g)
          .slice(1, -1);
      const across = runsOf(Array.from({ length: shot.width }, (_, x) => shot.at(x, shot.height >> 1)));
      const down = runsOf(Array.from({ length: shot.height }, (_, y) => shot.at(shot.width >> 1, y)));
      const sides = new Set([...across, ...down].map((run) => run.length));
      expect(sides.size).toBe(1);
      expect([...sides][0] % 8).toBe(0);
    },
  );
});

test('the mouse finds the tile whose pixels it is over, and its replay does so again without a browser', async () => {
  const render = (cli, game, layer) => {
    layer.draw(cli, undefined, { zoom: 3 });
    const tile = layer.tileAt(game.input.pointer);
    cli.print(JSON.stringify([tile, tile && layer.areaOf(tile).x]), 0, 11);
  };
  const page = await pages.open(
    pageOf(
      { ...SIZE, seed: 1 },
      'const layer = new map.Layer({ columns: 9, rows: 9 });',
      `render() { (${render})(this.cli, game, layer); }`,
    ),
    { viewport: { width: 400, height: 240 } },
  );
  // Cells are 10 by 20 pixels and tiles 24, so these two points share a cell.
  for (const [x, shown] of [
    [23, '[{"x":0,"y":2},0]'],
    [25, '[{"x":1,"y":2},2]'],
  ]) {
    await page.mouse.move(x, 50);
    await expect.poll(() => page.evaluate('game.cli.lines()[11].slice(0, 17)')).toBe(shown);
  }
  const layer = new map.Layer({ columns: 9, rows: 9 });
  const run = await checkReplay(
    gameThat((cli, game) => render(cli, game, layer)),
    await page.evaluate('recorder.toText()'),
  );
  expect(run.lines()[11]).toBe('[{"x":1,"y":2},2]');
});
