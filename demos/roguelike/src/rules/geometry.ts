import { lineCells, type Point } from 'pixterm/map';

export type { Point };

/** The size of every floor, in tiles. */
export const WIDTH = 45;
export const HEIGHT = 31;

/** The steps, under the names of the actions that take them. */
export const DIRECTIONS: Record<string, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  upLeft: { x: -1, y: -1 },
  upRight: { x: 1, y: -1 },
  downLeft: { x: -1, y: 1 },
  downRight: { x: 1, y: 1 },
};

export const ALL_POINTS: readonly Point[] = Array.from({ length: WIDTH * HEIGHT }, (_, index) => ({
  x: index % WIDTH,
  y: Math.floor(index / WIDTH),
}));

/** A point's place in the arrays that hold something for each tile. */
export const indexOf = ({ x, y }: Point): number => y * WIDTH + x;
export const isInside = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x < WIDTH && y < HEIGHT;
export const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const steps = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const neighbours = (point: Point): Point[] =>
  Object.values(DIRECTIONS).map((step) => add(point, step));

/** The four neighbors that share an edge with a tile. */
export const sides = (point: Point): Point[] => neighbours(point).slice(0, 4);

/** The points of a straight line, without its start. */
export const lineTo = (from: Point, to: Point): Point[] => lineCells(from, to).slice(1);

/** The item with the lowest score. */
export function lowest<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.min(...scores))];
}
