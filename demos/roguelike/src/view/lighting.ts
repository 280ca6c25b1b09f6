import { ITEMS } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import type { Light, Rgb } from '../content/tiles.ts';
import { ALL_POINTS, distance, indexOf, type Point } from '../rules/geometry.ts';
import type { Run } from '../rules/run.ts';
import { fieldOfView } from '../rules/senses.ts';
import { type Floor, tileAt } from '../rules/state.ts';
import { noise, scale, sum, toColor } from './paint.ts';

const HERO_TORCH: Light = { color: [400, 285, 165], radius: 8, flicker: 0.18 };
/** The light on whatever is in sight, and on whatever is only remembered. */
const AMBIENT: Rgb = [30, 30, 52];
const MEMORY: Rgb = [20, 23, 48];

/** Adds up the colored lights of a floor. Walls and closed doors cast shadows. */
export class Lighting {
  private live: Rgb[] = [];
  /** The tiles that a light reaches from a place, for as long as the layout stays the same. */
  private readonly reach = new Map<string, Point[]>();
  private layout = '';

  update({ floor, hero }: Run, time: number): void {
    const layout = floor.tiles.join();
    if (layout !== this.layout) this.reach.clear();
    this.layout = layout;
    this.live = ALL_POINTS.map(() => AMBIENT);
    for (const point of ALL_POINTS) this.shine(floor, point, tileAt(floor, point).light, time);
    for (const item of floor.items) this.shine(floor, item, ITEMS[item.kind].light, time);
    for (const foe of floor.monsters) this.shine(floor, foe, MONSTERS[foe.kind].light, time);
    this.shine(floor, hero, HERO_TORCH, time);
  }

  /** The `fg` for a tile, with a white `glow` of its own. Bright light levels off, so colors keep their hue. */
  on(run: Run, point: Point, glow: number, tint: Rgb = [255, 255, 255]): number {
    const light = run.sees(point)
      ? sum(this.live[indexOf(point)], [glow, glow, glow])
      : scale(MEMORY, 1 + glow / 200);
    const gain = Math.min(1.4 / (150 + Math.max(...light)), 1 / Math.max(...light));
    return toColor(scale([light[0] * tint[0], light[1] * tint[1], light[2] * tint[2]], gain));
  }

  private shine(floor: Floor, from: Point, light: Light | undefined, time: number): void {
    if (!light) return;
    // Two waves out of step make a flame, and each place has its own phase.
    const phase = time + (light === HERO_TORCH ? 0 : noise(from.x, from.y) * 100);
    const strength = 1 + (light.flicker * (Math.sin(phase * 7) + Math.sin(phase * 17))) / 4;
    const key = `${indexOf(from)} ${light.radius}`;
    const points = this.reach.get(key) ?? fieldOfView(floor, from, light.radius);
    this.reach.set(key, points);
    for (const point of points) {
      const share = Math.max(0, 1 - distance(point, from) / (light.radius + 1)) ** 2;
      this.live[indexOf(point)] = sum(this.live[indexOf(point)], scale(light.color, strength * share));
    }
  }
}
