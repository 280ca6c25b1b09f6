import { ITEMS } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import type { Light, Rgb } from '../content/tiles.ts';
import { ALL_POINTS, distance, indexOf, type Point } from '../rules/geometry.ts';
import type { Run } from '../rules/run.ts';
import { fieldOfView } from '../rules/senses.ts';
import { type Floor, tileAt } from '../rules/state.ts';
import { noise, scale, sum } from './paint.ts';

const HERO_TORCH: Light = { color: [255, 150, 60], radius: 9, flicker: 0.18 };
const DARK: Rgb = [0, 0, 0];

/** The tiles that a light reaches, each with the share of it that arrives. */
type Footprint = [index: number, share: number][];

/** Adds up the coloured lights of a floor. Walls and closed doors cast shadows. */
export class Lighting {
  /** For each tile, the light on it now. */
  live: Rgb[] = [];
  /** For each tile, the steady light of what never moves, which is how the hero remembers it. */
  steady: Rgb[] = [];
  private readonly footprints = new Map<string, Footprint>();
  private layout = '';

  update({ floor, hero }: Run, time: number): void {
    const layout = floor.tiles.join();
    const isNewLayout = layout !== this.layout;
    this.layout = layout;
    if (isNewLayout) {
      this.footprints.clear();
      this.steady = ALL_POINTS.map(() => DARK);
      for (const point of ALL_POINTS) this.shine(this.steady, floor, point, tileAt(floor, point).light);
    }
    this.live = ALL_POINTS.map(() => DARK);
    for (const point of ALL_POINTS) this.shine(this.live, floor, point, tileAt(floor, point).light, time);
    for (const item of floor.items) this.shine(this.live, floor, item, ITEMS[item.kind].light, time);
    for (const foe of floor.monsters) this.shine(this.live, floor, foe, MONSTERS[foe.kind].light, time);
    this.shine(this.live, floor, hero, HERO_TORCH, time);
  }

  private shine(onto: Rgb[], floor: Floor, from: Point, light: Light | undefined, time = 0): void {
    if (!light) return;
    // Two waves out of step make a flame, and each place has its own phase.
    const phase = light === HERO_TORCH ? 0 : noise(from.x, from.y) * 100;
    const wave = (Math.sin(time * 7 + phase) + Math.sin(time * 17 + 2 * phase)) / 4;
    const color = scale(light.color, 1 + light.flicker * wave);
    for (const [index, share] of this.footprint(floor, from, light.radius))
      onto[index] = sum(onto[index], scale(color, share));
  }

  private footprint(floor: Floor, from: Point, radius: number): Footprint {
    const key = `${indexOf(from)} ${radius}`;
    const fade = (point: Point): number => Math.max(0, 1 - distance(point, from) / (radius + 1)) ** 1.6;
    const footprint: Footprint =
      this.footprints.get(key) ??
      fieldOfView(floor, from, radius).map((point) => [indexOf(point), fade(point)]);
    this.footprints.set(key, footprint);
    return footprint;
  }
}
