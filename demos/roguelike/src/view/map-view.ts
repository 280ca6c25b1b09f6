import type { Game, Rect, View } from 'pixterm';
import { contains } from 'pixterm/widgets';
import { FLOORS } from '../content/floors.ts';
import { ITEMS } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import type { Rgb } from '../content/tiles.ts';
import { ALL_POINTS, HEIGHT, indexOf, isInside, type Point, same, WIDTH } from '../rules/geometry.ts';
import type { Run } from '../rules/run.ts';
import { kindAt, monsterAt, tileAt } from '../rules/state.ts';
import { Lighting } from './lighting.ts';
import { flameTime, noise, scale, sum, toColor } from './paint.ts';

const NIGHT: Rgb = [7, 6, 14];
/** The light on whatever is in sight, and on whatever is only remembered. */
const AMBIENT: Rgb = [34, 32, 44];
const MEMORY: Rgb = [15, 17, 32];
const THREAT: Rgb = [150, 0, 0];
const TRAIL: Rgb = [35, 40, 55];
const FLASH_SECONDS = 0.4;
const FLOAT_SECONDS = 0.7;

/** A surface under a light. Bright light levels off instead of clipping, so colours keep their hue. */
function shade(surface: Rgb, light: Rgb): Rgb {
  const gain = 1.7 / (110 + Math.max(...light));
  const channel = (at: number): number => NIGHT[at] + surface[at] * light[at] * gain;
  return [channel(0), channel(1), channel(2)];
}

/** Where the camera starts along one axis: centred if the floor fits, and otherwise following the focus. */
function cameraStart(focus: number, shown: number, whole: number): number {
  if (shown >= whole) return Math.floor((whole - shown) / 2);
  return Math.max(0, Math.min(whole - shown, focus - Math.floor(shown / 2)));
}

/** Draws a floor, two cells to a tile, with its light and its passing effects. */
export class MapView {
  private area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private camera: Point = { x: 0, y: 0 };
  private readonly lighting = new Lighting();
  private flashes: { points: readonly Point[]; color: Rgb; end: number }[] = [];
  private floats: { point: Point; text: string; color: string; end: number }[] = [];

  constructor(private readonly game: Game) {}

  flash(points: readonly Point[], color: Rgb): void {
    const copies = points.filter(isInside).map(({ x, y }) => ({ x, y }));
    this.flashes.push({ points: copies, color, end: this.game.time + FLASH_SECONDS });
  }

  float({ x, y }: Point, text: string, color: string): void {
    this.floats.push({ point: { x, y }, text, color, end: this.game.time + FLOAT_SECONDS });
  }

  /** The tile under a cell of the screen, if there is one. */
  tileUnder(cell: Point): Point | undefined {
    const { area, camera } = this;
    const tile = { x: camera.x + Math.floor((cell.x - area.x) / 2), y: camera.y + cell.y - area.y };
    return contains(area, cell) && isInside(tile) ? tile : undefined;
  }

  /** The left one of a tile's two cells on the screen. */
  cellOf({ x, y }: Point): Point {
    return { x: this.area.x + 2 * (x - this.camera.x), y: this.area.y + y - this.camera.y };
  }

  /** Draws the floor around `focus`, with the tiles of `trail` lit up. */
  draw(run: Run, area: Rect, focus: Point, trail: readonly Point[]): void {
    const { game } = this;
    this.area = area;
    this.camera = {
      x: cameraStart(focus.x, Math.floor(area.width / 2), WIDTH),
      y: cameraStart(focus.y, area.height, HEIGHT),
    };
    this.flashes = this.flashes.filter(({ end }) => end > game.time);
    this.floats = this.floats.filter(({ end }) => end > game.time);
    this.lighting.update(run, flameTime(game));

    const window = game.cli.view(area);
    window.clear({ bg: toColor(NIGHT) });
    // A view of the whole floor, moved by the camera and clipped by the window.
    const view = window.view(-2 * this.camera.x, -this.camera.y, 2 * WIDTH, HEIGHT);
    const glows = this.glows(run, trail);
    for (const point of ALL_POINTS) {
      if (run.floor.seen[indexOf(point)]) this.drawTile(view, run, point, glows.get(indexOf(point)));
    }
    this.drawBodies(view, run);
  }

  /** The colour that is added to tiles by flashes, threats and the trail. */
  private glows(run: Run, trail: readonly Point[]): Map<number, Rgb> {
    const glows = new Map<number, Rgb>();
    const glow = (points: readonly Point[], color: Rgb): void => {
      for (const index of points.map(indexOf)) glows.set(index, sum(glows.get(index) ?? [0, 0, 0], color));
    };
    glow(trail, TRAIL);
    glow(trail.slice(-1), TRAIL);
    for (const monster of run.floor.monsters) glow(monster.threat, THREAT);
    for (const { points, color, end } of this.flashes)
      glow(points, scale(color, (end - this.game.time) / FLASH_SECONDS));
    return glows;
  }

  private drawTile(view: View, run: Run, point: Point, glow: Rgb = [0, 0, 0]): void {
    const { x, y } = point;
    const { stone, shape } = FLOORS[run.floor.depth];
    const tile = tileAt(run.floor, point);
    const inSight = run.sees(point);
    const light = inSight
      ? sum(AMBIENT, this.lighting.live[indexOf(point)])
      : sum(MEMORY, scale(this.lighting.steady[indexOf(point)], 0.3));
    const isWall = tile.opaque && tile.solid;
    // A body casts a shadow on its tile, which keeps its glyph clear in the brightest light.
    const shadow = same(point, run.hero) || (inSight && monsterAt(run.floor, point)) ? 0.4 : 1;
    const beat = tile.animated && inSight ? flameTime(this.game) * (tile.solid ? 4 : 1.5) : 0;
    const glyph = tile.glyphs[Math.floor(noise(x, y) * 60 + beat) % tile.glyphs.length];

    for (const half of [0, 1]) {
      const column = 2 * x + half;
      const grain = 0.9 + 0.2 * noise(isWall && shape === 'cave' ? column : x, y + 99);
      const bg = shade(scale(tile.ground ?? scale(stone, isWall ? 1 : 0.48), grain * shadow), light);
      let char = glyph[half];
      let fg = tile.ink ? shade(tile.ink, sum(light, scale(AMBIENT, tile.light ? 3 : 1))) : scale(bg, 1.9);
      if (kindAt(run.floor, point) === 'wall') {
        char =
          shape === 'rooms' ? '┬─┴─'[(column + 2 * y) % 4] : ' ░▖▝ ▚░▗'[Math.floor(noise(column, y) * 8)];
        fg = scale(bg, shape === 'rooms' ? 0.55 : 0.8);
      }
      view.put(column, y, char, { fg: toColor(fg), bg: toColor(sum(bg, glow)) });
    }
  }

  /** Items, monsters and the hero. `print` keeps the background that the tile has given each cell. */
  private drawBodies(view: View, run: Run): void {
    const { hero, floor } = run;
    for (const item of floor.items.toReversed()) {
      const { glyph, color } = ITEMS[item.kind];
      if (floor.seen[indexOf(item)])
        view.print(glyph, 2 * item.x, item.y, { fg: color, bold: true, dim: !run.sees(item) });
    }
    for (const foe of run.foes) {
      const { glyph, color } = MONSTERS[foe.kind];
      view.print(glyph, 2 * foe.x, foe.y, { fg: foe.frozen > 0 ? '#a0e8ff' : color, bold: true });
    }
    view.put(2 * hero.x, hero.y, '@', { fg: '#ffffff', bold: true });
    view.put(2 * hero.x + 1, hero.y, '¡', { fg: '#ffdc60', bold: true });
    for (const { point, text, color, end } of this.floats) {
      const rise = end - this.game.time > FLOAT_SECONDS / 2 || this.game.reducedMotion ? 1 : 2;
      view.print(text, 2 * point.x, point.y - rise, { fg: color, bold: true });
    }
  }
}
