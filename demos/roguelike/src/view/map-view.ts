import type { Game, Rect } from 'pixterm';
import { Camera, Layer, pixelFont } from 'pixterm/map';
import { FLOORS, STONEWORK } from '../content/floors.ts';
import { ALL_POINTS, add, DIRECTIONS, HEIGHT, indexOf, type Point, WIDTH } from '../rules/geometry.ts';
import type { Run } from '../rules/run.ts';
import { kindAt, tileAt } from '../rules/state.ts';
import { Lighting } from './lighting.ts';
import { flameTime, noise } from './paint.ts';
import { NAMED_TILES, tileOf } from './sheet.ts';

const FLOOR = { columns: WIDTH, rows: HEIGHT, tiles: NAMED_TILES };

/** Draws a floor as three layers: the bare stone, what stands on it, and see-through marks. */
export class MapView {
  readonly ground = new Layer(FLOOR);
  readonly things = new Layer(FLOOR);
  private readonly marks = new Layer({ ...FLOOR, opacity: 0.6 });
  readonly layers = [this.ground, this.things, this.marks];
  readonly minimap = new Layer({ columns: WIDTH, rows: HEIGHT, font: pixelFont(), opacity: 0.8 });
  readonly camera = new Camera({ deadZone: { width: 2, height: 1 }, bounds: false });
  readonly lighting = new Lighting();
  private filledAt = '';

  constructor(private readonly game: Game) {}

  /** Draws the floor, with a trail that ends in a cursor, and the minimap in a corner. */
  draw(run: Run, area: Rect, trail: readonly Point[]): void {
    const { game, marks } = this;
    // Layers keep their tiles, so they are filled only after a turn, and as the flames flicker.
    const moment = `${run.state.turn} ${Math.floor(game.time * 10)}`;
    if (moment !== this.filledAt) this.fill(run);
    this.filledAt = moment;
    marks.clear();
    for (const point of trail)
      marks.put(point.x, point.y, tileOf(point === trail.at(-1) ? 'cursor' : 'trail'));
    for (const { x, y } of run.floor.monsters.flatMap((foe) => foe.threat)) marks.put(x, y, tileOf('threat'));
    // The zoom is the largest that shows this many tiles. A low window shows fewer, or they would be tiny.
    this.camera.span = { width: 12, height: area.height < 19 ? 9 : 11 };
    game.cli.view(area).clear({ bg: '#0a0912' });
    for (const layer of this.layers) layer.draw(game.cli, area, this.camera);
    const width = Math.max(12, Math.floor(area.width / 6));
    const corner = { x: area.x + area.width - width, y: area.y, width, height: Math.ceil(width / 2.6) };
    this.minimap.draw(game.cli, corner, { zoom: 'fit' });
  }

  private fill(run: Run): void {
    const { ground, things, minimap, lighting } = this;
    const { floor, foes, hero } = run;
    const isSeen = (point: Point): boolean => floor.seen[indexOf(point)];
    lighting.update(run, flameTime(this.game));
    ground.fill(0, 0, WIDTH, HEIGHT, tileOf('unseen'), { fg: '#100e1c' });
    things.clear();
    minimap.clear({ bg: '#181424' });
    for (const point of ALL_POINTS.filter(isSeen)) this.putTile(run, point);
    for (const item of floor.items.filter(isSeen).reverse()) {
      things.put(item.x, item.y, tileOf(item.kind), { fg: lighting.on(run, item, 400) });
      minimap.put(item.x, item.y, '█', { fg: '#ffd84a' });
    }
    for (const { x, y } of foes) minimap.put(x, y, '█', { fg: '#ff4040' });
    minimap.put(hero.x, hero.y, '█', { fg: '#40ffff' });
  }

  private putTile(run: Run, point: Point): void {
    const { floor } = run;
    const { x, y } = point;
    const { stone, shape } = FLOORS[floor.depth];
    const [kind, tile, below] = [kindAt(floor, point), tileAt(floor, point), add(point, DIRECTIONS.down)];
    // A wall shows its face to the open ground below it.
    const side = kindAt(floor, below) !== 'wall' && floor.seen[indexOf(below)] ? 'face' : 'top';
    const base = STONEWORK[shape][tile.opaque && tile.solid ? side : 'floor'];
    const variant = noise(x, y) * 12;
    this.ground.put(x, y, tileOf(base, variant), { fg: this.lighting.on(run, point, 0, stone) });
    this.minimap.put(x, y, '█', { fg: tile.ground });
    if (kind === 'wall' || kind === 'floor') return;
    const beat = tile.animated && run.sees(point) ? flameTime(this.game) * (tile.solid ? 5 : 2) : 0;
    this.things.put(x, y, tileOf(kind, variant + beat), {
      fg: this.lighting.on(run, point, tile.light && tile.solid ? 400 : 60),
    });
  }
}
