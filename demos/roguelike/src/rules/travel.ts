// Walking more than one step at a time: to a tile that was clicked, or to whatever is left to explore.
import { ALL_POINTS, distance, indexOf, isInside, lowest, neighbours, type Point, same } from './geometry.ts';
import type { Run } from './run.ts';
import { routesTo } from './senses.ts';
import { itemAt, kindAt, type Monster, monsterAt, tileAt } from './state.ts';

const isKnown = ({ floor }: Run, point: Point): boolean => isInside(point) && floor.seen[indexOf(point)];

/** The steps to the nearest of some goals, over tiles that the hero has seen. The last may be a bump. */
export function pathToNearest(run: Run, goals: readonly Point[]): Point[] {
  const routeFrom = routesTo(run.hero, (point) => isKnown(run, point) && !tileAt(run.floor, point).solid);
  const routes = goals
    .filter((goal) => isKnown(run, goal) && !same(goal, run.hero))
    .flatMap((goal) => neighbours(goal).map((next) => [goal, ...routeFrom(next)]))
    .filter((route) => route.length > 1);
  return (lowest(routes, (route) => route.length) ?? []).reverse().slice(1);
}

/** The steps to the nearest item or unseen corner or, when there are none, to the stairs. */
export function pathToExplore(run: Run): Point[] {
  const { floor } = run;
  const edges = ALL_POINTS.filter(
    (point) => !tileAt(floor, point).solid && neighbours(point).some((next) => !isKnown(run, next)),
  );
  const path = pathToNearest(run, [...floor.items, ...edges]);
  if (path.length > 0) return path;
  return pathToNearest(
    run,
    ALL_POINTS.filter((point) => kindAt(floor, point) === 'stairs'),
  );
}

/** What a finger on a tile is aiming at. A tile is smaller than a fingertip, so a foe, an item or the stairs beside it count too. */
export function aimAt(run: Run, point: Point): Point {
  const near = [point, ...neighbours(point)].filter((tile) => isKnown(run, tile) && !same(tile, run.hero));
  const targets = near.filter(
    (tile) =>
      run.foes.some((foe) => same(foe, tile)) ||
      itemAt(run.floor, tile) ||
      ['stairs', 'coldBrazier'].includes(kindAt(run.floor, tile)),
  );
  return same(point, run.hero) ? point : (lowest(targets, (tile) => distance(tile, point)) ?? point);
}

/** A walk to a goal or, without one, into the unknown. It halts at the first sign of trouble. */
export class Journey {
  private readonly health: number;
  private readonly knownFoes: Monster[];
  private hasBegun = false;
  private hasArrived = false;

  constructor(
    private readonly run: Run,
    private readonly goal?: Point,
  ) {
    this.health = run.hero.health;
    this.knownFoes = run.foes;
  }

  /** The next step, or `undefined` once the walk is over. */
  next(): Point | undefined {
    const { run, goal } = this;
    const isAlarmed =
      run.hero.health < this.health || run.foes.some((foe) => foe.awake || !this.knownFoes.includes(foe));
    // The first step is always taken, so that a click can also approach a monster, or strike it.
    if (this.hasArrived || (this.hasBegun && isAlarmed)) return undefined;
    const path = pathToNearest(run, goal ? [goal] : run.foes);
    const [step] = path.length > 0 || goal ? path : pathToExplore(run);
    if (!step || (this.hasBegun && monsterAt(run.floor, step))) return undefined;
    this.hasBegun = true;
    this.hasArrived = goal !== undefined && same(step, goal);
    return step;
  }
}
