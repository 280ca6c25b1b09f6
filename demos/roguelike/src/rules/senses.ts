// Sight and paths, which rot-js works out. It asks about the map through callbacks.
import { FOV, Path } from 'rot-js';
import { isInside, type Point } from './geometry.ts';
import { type Floor, tileAt } from './state.ts';

/** The tiles that can be seen from a point, or that a light there reaches. */
export function fieldOfView(floor: Floor, from: Point, radius: number): Point[] {
  // A torch is set in a wall, and has to shine out of it.
  const isClear = (x: number, y: number): boolean =>
    (x === from.x && y === from.y) || !tileAt(floor, { x, y }).opaque;
  const points: Point[] = [];
  new FOV.PreciseShadowcasting(isClear).compute(from.x, from.y, radius, (x, y) => {
    if (isInside({ x, y })) points.push({ x, y });
  });
  return points;
}

/** Gives the shortest way from a point to the goal, with both ends, or an empty list if there is none. */
export type Routes = (from: Point) => Point[];

/** Finds every way to a goal at once, which serves a whole floor of monsters. */
export function routesTo(goal: Point, isOpen: (point: Point) => boolean, topology: 4 | 8 = 8): Routes {
  const search = new Path.Dijkstra(goal.x, goal.y, (x, y) => isInside({ x, y }) && isOpen({ x, y }), {
    topology,
  });
  // Asking for a point that is off the map makes it search everywhere, and it remembers what it finds.
  search.compute(-1, -1, () => {});
  return (from) => {
    const route: Point[] = [];
    search.compute(from.x, from.y, (x, y) => route.push({ x, y }));
    return route;
  };
}
