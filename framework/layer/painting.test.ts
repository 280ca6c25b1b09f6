import fc from 'fast-check';
import { Screen } from 'pixterm';
import { Layer } from 'pixterm/map';
import { Dialog } from 'pixterm/widgets';
import { expect, test } from 'vitest';
import { Raster } from '../raster/raster.ts';
import { pixelsOf, sheetOf, show } from './layer.fixture.ts';

const [TILE_WIDTH, TILE_HEIGHT, SIDE, COLUMNS, ROWS] = [3, 2, 5, 5, 2];
const PAPER = [10, 20, 30];
const hex = (color) => color && `#${color.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
const whole = (min, max) => fc.integer({ min, max });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const maybe = (item) => fc.option(item, { nil: undefined, freq: 2 });
const byte = whole(0, 255);
const color = list(byte, 3);
const opacity = fc.constantFrom(1, 1, 0.6, 0.2);
const place = whole(-12, 40).map((eighths) => eighths / 8);
const look = { index: whole(0, 2), fg: color, flipX: fc.boolean(), flipY: fc.boolean() };
const layer = fc.record({
  pictures: list(
    list(fc.tuple(byte, byte, byte, fc.constantFrom(0, 255, 255, 90)), TILE_WIDTH * TILE_HEIGHT),
    3,
  ),
  isColor: fc.boolean(),
  tiles: list(maybe(fc.record({ ...look, bg: maybe(color) })), SIDE * SIDE),
  sprites: fc.array(fc.record({ ...look, x: place, y: place, scale: whole(1, 2), opacity }), {
    maxLength: 3,
  }),
  area: fc.record({ x: whole(-1, 2), y: whole(-1, 1), width: whole(0, 6), height: whole(1, 3) }),
  center: fc.record({ x: place, y: place }),
  zoom: whole(1, 5),
  opacity,
});
const scene = fc.record({ layers: fc.array(layer, { maxLength: 3 }), covered: whole(0, COLUMNS - 1) });

function draw(cli, { layers, covered }) {
  cli.clear({ bg: hex(PAPER) });
  for (const { pictures, isColor, tiles, sprites, area, center, zoom, opacity } of layers) {
    const font = sheetOf(TILE_WIDTH, TILE_HEIGHT, pictures, isColor);
    const layer = new Layer({ columns: SIDE, rows: SIDE, font, opacity, tiles: { t0: 0, t1: 1, t2: 2 } });
    for (const [at, tile] of tiles.entries())
      if (tile)
        layer.put(at % SIDE, Math.floor(at / SIDE), `t${tile.index}`, {
          ...tile,
          fg: hex(tile.fg),
          bg: hex(tile.bg),
        });
    layer.draw(cli, area, { center, zoom });
    for (const sprite of sprites)
      layer.sprites.put(sprite.x, sprite.y, 'abc'[sprite.index], { ...sprite, fg: hex(sprite.fg) });
  }
  cli.put(covered, 0, ' ', { bg: '#ffffff' });
}

const over = (under, color, amount) => under.map((value, at) => value + (color[at] - value) * amount);

/** One pixel, worked out from the manual's words alone. */
function expected({ layers, covered }, x, y) {
  if (y < 16 && x >> 3 === covered) return [255, 255, 255];
  let pixel = PAPER;
  for (const { pictures, isColor, tiles, sprites, area, center, zoom, opacity } of layers) {
    const [across, down] = [x - area.x * 8, y - area.y * 16];
    if (across < 0 || down < 0 || across >= area.width * 8 || down >= area.height * 16) continue;
    const [width, height] = [TILE_WIDTH * zoom, TILE_HEIGHT * zoom];
    const mapX = across - Math.floor((area.width * 8 - width) / 2) + Math.round(center.x * width);
    const mapY = down - Math.floor((area.height * 16 - height) / 2) + Math.round(center.y * height);
    const paint = ({ index, fg, bg, flipX, flipY, scale = 1, opacity: own = 1 }, left, top) => {
      const [column, row] = [mapX - left, mapY - top].map((offset) => Math.floor(offset / zoom / scale));
      if (column < 0 || row < 0 || column >= TILE_WIDTH || row >= TILE_HEIGHT) return;
      const source =
        pictures[index][
          (flipY ? TILE_HEIGHT - 1 - row : row) * TILE_WIDTH + (flipX ? TILE_WIDTH - 1 - column : column)
        ];
      const ink = isColor ? fg.map((light, at) => (light * source[at]) / 255) : fg;
      pixel = bg
        ? over(pixel, over(bg, ink, source[3] / 255), opacity)
        : over(pixel, ink, (source[3] / 255) * opacity * own);
    };
    for (const [at, tile] of tiles.entries())
      if (tile) paint(tile, (at % SIDE) * width, Math.floor(at / SIDE) * height);
    for (const sprite of sprites) paint(sprite, Math.round(sprite.x * width), Math.round(sprite.y * height));
  }
  return pixel;
}

test('any stack of layers has the pixels that a plain model gives, also when only changes are painted', async () => {
  let current = { layers: [], covered: 0 };
  const run = await show((cli) => draw(cli, current), { columns: COLUMNS, rows: ROWS });
  const raster = new Raster();
  const isAsModelled = async (next) => {
    current = next;
    await run.step();
    const { rgba, width, height } = run.host.paint(raster);
    for (let at = 0; at < width * height; at++) {
      const wanted = expected(next, at % width, Math.floor(at / width));
      if (
        wanted.some((value, channel) => Math.abs(value - rgba[at * 4 + channel]) > 3) ||
        rgba[at * 4 + 3] !== 255
      )
        return false;
    }
    return true;
  };
  await fc.assert(fc.asyncProperty(scene, isAsModelled), { seed: 1, numRuns: 150, endOnFailure: true });
});

test('a still map is not painted again, and comes back from under a sprite of the game', async () => {
  const layer = new Layer({ columns: 9, rows: 9 });
  layer.fill(0, 0, 9, 9, '#', { fg: 'red', bg: 'blue' });
  let x = 1;
  const run = await show((cli, game) => [layer.draw(cli), game.sprites.put(x, 1.5, '█')]);
  const raster = new Raster();
  run.host.paint(raster);
  await run.step();
  run.host.paint(raster);
  expect(raster.touched.includes(1)).toBe(false);
  x = 6.5;
  await run.step();
  expect(run.host.paint(raster).rgba).toEqual(run.host.paint().rgba);
});

test('a sheet falls back to the square face, stretched', async () => {
  const font = sheetOf(16, 16, []);
  const [sheet, square] = [font, undefined].map((font) => new Layer({ columns: 1, rows: 1, font }));
  const pngs = [];
  for (const layer of [sheet, square]) {
    layer.put(0, 0, '☺');
    pngs.push((await show((cli) => layer.draw(cli))).png());
  }
  expect(pngs[0]).toEqual(pngs[1]);
  expect(pngs[0]).not.toEqual((await show(() => {})).png());
});

test('a dialog fades the layers below it as it fades cells', async () => {
  const layer = new Layer({ columns: 1, rows: 1 });
  layer.put(0, 0, ' ', { bg: '#c86432' });
  const run = await show((cli) => [layer.draw(cli), cli.put(0, 1, ' ', { bg: '#c86432' })], {
    columns: 20,
    rows: 9,
  });
  run.game.pushScreen(
    class extends Dialog {
      render() {
        this.drawFrame(2, 1);
      }
    },
  );
  await run.step();
  const { at } = pixelsOf(run);
  expect(at(0, 0)).toEqual(at(0, 16));
  expect(at(0, 0)).not.toEqual([0xc8, 0x64, 0x32]);
  expect(run.cell(0, 0).bg).toBe(run.cell(0, 1).bg);
});

test('a pushed screen covers the sprites below it, to the pixel, with blank cells too', async () => {
  const run = await show((_, game) => game.sprites.fill(0.5, 0, 32, 16, { fg: '#ff0000', depth: 9 }));
  const background = pixelsOf(run).at(0, 0);
  const pushed = (render) =>
    run.game.pushScreen(
      class extends Screen {
        transparent = true;
        render = () => render(this.cli, this.game);
      },
    );
  pushed((cli, game) => [cli.put(1, 0, ' '), game.sprites.fill(3, 0, 32, 16, { fg: '#00ff00' })]);
  pushed((cli) => cli.view(5, 0, 1, 1).clear());
  await run.step();
  const { at } = pixelsOf(run);
  const [red, green] = [
    [255, 0, 0],
    [0, 255, 0],
  ];
  expect([4, 7, 8, 15, 16, 24, 39, 40, 48].map((x) => at(x, 8))).toEqual([
    red,
    red,
    background,
    background,
    red,
    green,
    green,
    background,
    green,
  ]);
});
