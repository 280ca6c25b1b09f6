import { type Font, Random, type Surface } from 'pixterm';
import { Layer, type LayerView } from 'pixterm/map';
import type { Level } from './levels.ts';
import { TILES } from './tiles.ts';
import type { World } from './world.ts';

/** The rows of earth under a level, which fill an upright phone. */
export const DEPTH = 12;
/** The fewest tiles that any window shows. */
export const SPAN = { width: 16, height: 14 };

export function paintMap(world: World, level: Level, font: Font): Layer {
  const map = new Layer({ columns: world.width, rows: world.rows.length + DEPTH, font, tiles: TILES });
  for (let y = 0; y < map.rows; y++) {
    for (let x = 0; x < map.columns; x++) {
      const [tile, above] = [world.at(x, y), world.at(x, y - 1)];
      if (tile === '#') map.put(x, y, above === '#' ? level.ground : level.top);
      else if (tile === '~' && above !== '~') map.put(x, y, 'wave');
      else if (tile === ' ' && world.at(x, y + 1) === '#' && (x * x) % 7 === 2) map.put(x, y, level.plant);
      else map.put(x, y, tile);
    }
  }
  for (const { home } of world.things) map.put(home.x, home.y, ' ');
  return map;
}

/** A sky, clouds or stars, and two ranges of hills, from far to near. */
export function paintBackdrop({ hue, light, hills }: Level, font: Font, columns: number): Layer[] {
  const random = new Random(hue);
  const [sky, clouds, ...ranges] = [0, 1, 2, 3].map(
    () => new Layer({ columns, rows: 100, font, tiles: TILES }),
  );
  for (let y = 0; y < sky.rows; y++) {
    const haze = Math.max(-10, Math.min(2, y - 46));
    sky.fill(0, y, columns, 1, 'fill', { fg: `hsl(${hue + 4 * haze} 65% ${light + 1.5 * haze}%)` });
  }
  clouds.opacity = 0.5;
  for (let count = 0; count < columns * (light > 40 ? 0.8 : 5); count++) {
    const [x, y] = [2 * random.int(0, columns >> 1), random.int(0, 43)];
    clouds.put(x, y, light > 40 ? 'cloud1' : 'star');
    if (light > 40) clouds.put(x + 1, y, 'cloud2');
  }
  ranges.forEach((range, nearness) => {
    const fg = `hsl(${hills} 30% ${light * (0.85 - 0.22 * nearness)}%)`;
    const heightAt = (x: number): number =>
      Math.round(
        45.5 + 6.5 * nearness + (2 - nearness) * (Math.sin(x / 3.5) + 0.5 * Math.sin(x / 2.4 + hue)),
      );
    for (let x = 0; x < columns; x++) {
      const [left, right] = [heightAt(x), heightAt(x + 1)];
      const top = Math.max(left, right);
      range.fill(x, top, 1, range.rows, 'fill', { fg });
      if (left !== right) range.put(x, top - 1, 'slope', { fg, flipX: left < right });
      else if (random.chance(0.6 * nearness)) range.put(x, top - 1, 'pine', { fg });
    }
  });
  return [sky, clouds, ...ranges];
}

/** Parallax: the farther a layer is, the less it scrolls. */
export function drawBackdrop(cli: Surface, layers: Layer[], view: LayerView): void {
  for (const [index, x] of [0.05, 0.05, 0.2, 0.45].entries())
    layers[index].draw(cli, undefined, { ...view, parallax: { x, y: 0.55 + x / 2 } });
}
