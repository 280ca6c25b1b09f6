import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

// Tiles of 16 pixels, with an orc at (5, 5), all under a red sprite.
const pageOf = (renderer) => `
  import { Game, Screen } from 'pixterm';
  import { Layer } from 'pixterm/map';
  import { Tooltip } from 'pixterm/widgets';
  const game = window.game = new Game({ columns: 30, rows: 8, renderer: '${renderer}' });
  const map = new Layer({ columns: 15, rows: 8 });
  map.fill(0, 0, 15, 8, '█', { fg: '#ff0000' });
  map.put(5, 5, 'o');
  game.switchScreen(class extends Screen {
    tooltip = new Tooltip(this);
    render() {
      map.draw(this.cli, undefined, { zoom: 2 });
      game.sprites.fill(0, 0, 240, 128, { fg: '#ff0000' });
      const tile = map.tileAt(game.input.pointer);
      if (tile && map.cell(tile.x, tile.y).char === 'o') this.tooltip.draw(map.areaOf(tile), 'An orc', { title: 'Foe' });
    }
  });
  game.run();`;

/** The first and the last pixel that is not red, and how many there are. */
async function boxOn(page) {
  const { at, width, height } = await screenshot(page);
  const points = Array.from({ length: width * height }, (_, index) => [
    index % width,
    Math.floor(index / width),
  ]).filter(([x, y]) => at(x, y) !== '#ff0000');
  return [points[0], points.at(-1), points.length];
}

test.each([
  ['canvas', 'mouse', 'move'],
  ['webgl', 'mouse', 'move'],
  ['canvas', 'touchscreen', 'tap'],
])(
  'with the %s painter and a %s, it covers a map and a sprite, is read out, and goes',
  async (renderer, device, act) => {
    const page = await open(pageOf(renderer), {
      viewport: { width: 240, height: 128 },
      hasTouch: act === 'tap',
    });
    await page.waitForFunction('game.time > 0.1');
    await page[device][act](88, 88);
    // Ten cells by three, centered above cells 10 and 11 of row 5.
    await expect.poll(() => boxOn(page)).toEqual([[48, 32], [127, 79], 80 * 48]);
    await expect.poll(() => page.getByRole('log').textContent()).toBe('Foe: An orc');
    await page[device][act](200, 20);
    await expect.poll(() => boxOn(page)).toEqual([undefined, undefined, 0]);
  },
);
