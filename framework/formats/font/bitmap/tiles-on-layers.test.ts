import { encodePng, loadFont, scaleFont, withFallback } from 'pixterm/fonts';
import { Layer, squareFont } from 'pixterm/map';
import { expect, test } from 'vitest';
import { pixelsOf, show } from '../../../layer/layer.fixture.ts';
import { A, drawing, png, sheet } from '../samples.fixture.ts';

const PAPER = [0, 0, 90];
const SIZE = { tileWidth: 16, tileHeight: 16 };

/** Tile 0 is solid, like a wall. The others are clear in their right half. */
const colorOf = (index) => [200, index * 5, 100];
function pictures(columns, rows, color = colorOf) {
  const [width, height] = [columns * 16, rows * 16];
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const index = (y >> 4) * columns + (x >> 4);
    return index === 0 || x % 16 < 8 ? [...color(index), 255] : [0, 0, 0, 0];
  });
  return encodePng({ width, height, rgba: Uint8Array.from(pixels.flat()) });
}

async function painted(font, tiles, put) {
  const layer = new Layer({ columns: 3, rows: 1, font, tiles });
  put(layer);
  const run = await show((cli) => {
    cli.clear({ bg: '#00005a' });
    layer.draw(cli, undefined, { zoom: 1 });
  });
  const pixels = pixelsOf(run);
  run.stop();
  return pixels;
}

test.each([
  [8, 3],
  [8, 5],
])('a color sheet of %i by %i pictures is drawn by index, lit and flipped', async (columns, rows) => {
  const font = await loadFont(pictures(columns, rows), { ...SIZE, color: true });
  const last = columns * rows - 1;
  const { at } = await painted(font, { '#': 0, orc: { index: last, char: 'o', fg: 'green' } }, (layer) => {
    layer.put(0, 0, '#');
    layer.put(1, 0, 'orc');
    layer.put(2, 0, 'orc', { fg: '#ff0000', flipX: true });
  });
  expect([0, 15, 16, 31, 32, 47].map((x) => at(x, 8))).toEqual([
    ...[colorOf(0), colorOf(0)],
    ...[colorOf(last), PAPER],
    ...[PAPER, [200, 0, 0]],
  ]);
  expect(() => new Layer({ columns: 1, rows: 1, font, tiles: { ghost: last + 1 } })).toThrow('past the end');
});

test('a sheet of one color is tinted by fg', async () => {
  const font = await loadFont(
    pictures(8, 3, () => [255, 255, 255]),
    SIZE,
  );
  const { at } = await painted(font, { wall: 0, orc: { index: 17, fg: '#00ff00' } }, (layer) => {
    layer.put(0, 0, 'wall', { fg: '#123456' });
    layer.put(1, 0, 'orc');
  });
  expect([at(15, 0), at(16, 0), at(31, 0)]).toEqual([[0x12, 0x34, 0x56], [0, 255, 0], PAPER]);
});

test.each([
  ['alone', 1, (font) => font],
  ['scaled', 2, (font) => scaleFont(font, 2)],
  ['with a fallback', 1, (font) => withFallback(font, squareFont())],
  ['with a fallback, scaled', 2, (font) => scaleFont(withFallback(font, squareFont()), 2)],
])("a sheet's own walls are kept and tinted, and its tiles are found: %s", async (_, scale, wrap) => {
  // In code page 437, 201 is ╔.
  const font = wrap(await loadFont(png(sheet({ 65: A, 201: A, 255: A }, 256, 16, '.'))));
  const { at } = await painted(font, { last: 255 }, (layer) => {
    layer.put(0, 0, '╔', { fg: '#ff0000' });
    layer.put(1, 0, 'last', { fg: '#ff0000' });
  });
  const row = (y) =>
    [0, 1, 2, 3, 4, 5].map((x) => (at(x * scale, y * scale)[0] === 255 ? '#' : '.')).join('');
  expect([0, 1, 2].map(row)).toEqual(['.#..#.', '######', '#.##.#']);
});

test('only a sheet has tiles, and only at its places', async () => {
  const font = await loadFont(png('#. .#'), { tileWidth: 2, tileHeight: 1 });
  expect([-1, 0, 0.5, 1, 2].map((index) => drawing(font.tile(index)))).toEqual([
    undefined,
    '#.',
    undefined,
    '.#',
    undefined,
  ]);
  expect(font.tile(1)).toBe(font.tile(1));
  expect(scaleFont(withFallback(squareFont(), squareFont()), 2).tile).toBeUndefined();
});
