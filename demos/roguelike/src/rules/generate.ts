import type { Random } from 'pixterm';
import { circleCells } from 'pixterm/map';
import { Map as Maps, RNG } from 'rot-js';
import { FLOORS } from '../content/floors.ts';
import { SCROLLS } from '../content/items.ts';
import { MONSTERS, type MonsterKind } from '../content/monsters.ts';
import { TILES, type TileKind } from '../content/tiles.ts';
import { ALL_POINTS, add, distance, HEIGHT, indexOf, lowest, type Point, sides, WIDTH } from './geometry.ts';
import { routesTo } from './senses.ts';
import { type Floor, kindAt, type Monster, tileAt } from './state.ts';

/** No monster starts nearer to the hero than this. */
const SAFE_DISTANCE = 8;

export function createMonster(kind: MonsterKind, { x, y }: Point): Monster {
  return { kind, x, y, health: MONSTERS[kind].health, awake: false, frozen: 0, cooldown: 0, threat: [] };
}

/** Turns `{ rat: 2, bat: 1 }` into `['rat', 'rat', 'bat']`. */
function expand<Kind extends string>(counts: Partial<Record<Kind, number>>): Kind[] {
  return Object.entries(counts).flatMap(([kind, count]) => Array<Kind>(count as number).fill(kind as Kind));
}

const pointsOf = (floor: Floor, kind: TileKind): Point[] =>
  ALL_POINTS.filter((point) => kindAt(floor, point) === kind);

function digRooms(floor: Floor, random: Random): void {
  const digger = new Maps.Uniform(WIDTH, HEIGHT, {
    roomWidth: [6, 13],
    roomHeight: [4, 9],
    roomDugPercentage: 0.44,
    // It gives up by the clock otherwise, and a slow machine would dig another floor from the same seed.
    timeLimit: Number.POSITIVE_INFINITY,
  });
  digger.create((x, y, isWall) => {
    if (!isWall) floor.tiles[indexOf({ x, y })] = 'floor';
  });
  for (const room of digger.getRooms()) {
    room.getDoors((x, y) => {
      const around = sides({ x, y }).map((point) => kindAt(floor, point));
      const fits = around.filter((kind) => kind === 'wall').length === 2 && !around.includes('door');
      if (fits && random.chance(0.5)) floor.tiles[indexOf({ x, y })] = 'door';
    });
  }
}

function digCave(floor: Floor): void {
  const cave = new Maps.Cellular(WIDTH - 2, HEIGHT - 2);
  cave.randomize(0.53);
  for (let round = 0; round < 4; round++) cave.create();
  cave.connect((x, y, isOpen) => {
    if (isOpen) floor.tiles[indexOf({ x: x + 1, y: y + 1 })] = 'floor';
  }, 1);
}

/** Changes tiles, unless that would cut off a part of the floor, or leave only a diagonal way to it. */
function paint(floor: Floor, points: Point[], kind: TileKind): void {
  const before = [...floor.tiles];
  for (const point of points) floor.tiles[indexOf(point)] = kind;
  if (!TILES[kind].solid) return;
  const isOpen = (point: Point): boolean => !tileAt(floor, point).solid;
  const open = ALL_POINTS.filter(isOpen);
  const routeFrom = routesTo(open[0], isOpen, 4);
  if (open.some((point) => routeFrom(point).length === 0)) floor.tiles = before;
}

function decorate(floor: Floor, random: Random): void {
  const { patches, features } = FLOORS[floor.depth];
  const isBare = (point: Point): boolean => kindAt(floor, point) === 'floor';
  for (const kind of expand(patches)) {
    const centre = random.pick(pointsOf(floor, 'floor'));
    const blob = circleCells(centre, 3).filter(
      (point) => distance(point, centre) < 1.6 + random.next() * 1.4,
    );
    paint(floor, blob.filter(isBare), kind);
  }
  const placed: Point[] = [];
  for (const kind of expand(features)) {
    const places =
      kind === 'torch'
        ? pointsOf(floor, 'wall').filter((point) => isBare(add(point, { x: 0, y: 1 })))
        : pointsOf(floor, 'floor').filter((point) => !TILES[kind].solid || sides(point).every(isBare));
    // The loneliest of a few places keeps the lights apart, so that each has its own pool of colour.
    const crowding = (point: Point): number =>
      -Math.min(WIDTH, ...placed.map((other) => distance(point, other)));
    const place = lowest(random.shuffle(places).slice(0, 6), crowding);
    if (!place) continue;
    placed.push(place);
    paint(floor, [place], kind);
  }
}

/** Puts in the way down, the monsters and the items. Returns where the hero starts. */
function populate(floor: Floor, random: Random): Point {
  const { monsters, items } = FLOORS[floor.depth];
  const isRoomy = (point: Point): boolean => sides(point).every((next) => !tileAt(floor, next).solid);
  const [start, ...places] = random.shuffle(pointsOf(floor, 'floor').filter(isRoomy));
  const routeFrom = routesTo(start, (point) => !tileAt(floor, point).solid, 4);
  const farthest = lowest(places, (point) => -routeFrom(point).length) as Point;
  if (floor.depth < FLOORS.length - 1) floor.tiles[indexOf(farthest)] = 'stairs';
  else floor.monsters.push(createMonster('wyrm', farthest));

  const free = places.filter((point) => point !== farthest);
  const lairs = free.filter((point) => distance(point, start) >= SAFE_DISTANCE);
  floor.monsters.push(...expand(monsters).map((kind, index) => createMonster(kind, lairs[index])));
  const loot = [...expand({ ...items, gold: 5 }), random.pick(SCROLLS), random.pick(SCROLLS)];
  floor.items = loot.map((kind, index) => ({ kind, ...free[free.length - 1 - index] }));
  return start;
}

export function generateFloor(depth: number, random: Random): { floor: Floor; start: Point } {
  // rot-js has random numbers of its own. Seeding them from ours makes every run repeatable.
  RNG.setSeed(random.int(1, 2 ** 30));
  const floor: Floor = {
    depth,
    tiles: ALL_POINTS.map(() => 'wall'),
    seen: ALL_POINTS.map(() => false),
    monsters: [],
    items: [],
  };
  if (FLOORS[depth].shape === 'rooms') digRooms(floor, random);
  else digCave(floor);
  if (pointsOf(floor, 'floor').length < ALL_POINTS.length * 0.38) return generateFloor(depth, random);
  decorate(floor, random);
  return { floor, start: populate(floor, random) };
}
