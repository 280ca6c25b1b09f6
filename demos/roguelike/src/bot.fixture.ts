// A player for the tests. It decides from what the hero can see, as a person would.
import type { ItemKind } from './content/items.ts';
import { ALL_POINTS, distance, indexOf, neighbours, type Point, same, steps } from './rules/geometry.ts';
import type { Audience, Run } from './rules/run.ts';
import { type Floor, kindAt } from './rules/state.ts';
import { pathToExplore, pathToNearest } from './rules/travel.ts';

/** A step or an item. With neither, the hero waits or takes the stairs. */
export interface Move {
  step?: Point;
  use?: ItemKind;
}

const nothing = (): void => {};
/** The audience of a run that has no screen. */
export const NOBODY: Audience = {
  say: nothing,
  play: nothing,
  move: nothing,
  bump: nothing,
  shoot: nothing,
  changeHealth: nothing,
  remove: nothing,
  blast: nothing,
  shake: nothing,
};

const WEAPONS: readonly ItemKind[] = ['fireball', 'lightning', 'frost'];

export class Bot {
  /** It keeps after a monster that has gone out of sight, or it would dither at the corner. */
  private quarry: { point: Point; floor: Floor } | undefined;

  private route: Point[] = [];

  /** A careless bot fights everything, dodges nothing and uses nothing. */
  constructor(private readonly isCareful: boolean) {}

  decide(run: Run): Move {
    const precaution = this.isCareful ? this.takeCare(run) : undefined;
    if (precaution) return precaution;
    return { step: this.hunt(run) ?? this.explore(run) };
  }

  private takeCare(run: Run): Move | undefined {
    const { hero, floor, foes } = run;
    const isThreatened = (point: Point): boolean =>
      floor.monsters.some((foe) => foe.threat.some((tile) => same(tile, point)));
    const refuge = neighbours(hero).find((point) => run.isFree(point) && !isThreatened(point));
    if (isThreatened(hero) && refuge) return { step: refuge };
    if (hero.health < hero.maxHealth * 0.4 && hero.pack.includes('potion')) return { use: 'potion' };

    const near = foes.filter((foe) => foe.awake && distance(foe, hero) < 4);
    const scroll = hero.pack.find((kind) => WEAPONS.includes(kind));
    const isHard = near.length > 2 || near.some((foe) => foe.health > 25);
    if (scroll && isHard && !near.some((foe) => foe.frozen > 0)) return { use: scroll };

    if (near.length > 0 || hero.health >= hero.maxHealth * 0.7) return undefined;
    const braziers = ALL_POINTS.filter(
      (point) => floor.seen[indexOf(point)] && kindAt(floor, point) === 'coldBrazier',
    );
    const [step] = pathToNearest(run, braziers);
    return step && { step };
  }

  private hunt(run: Run): Point | undefined {
    const { hero, floor, foes } = run;
    const adjacent = foes.find((foe) => steps(foe, hero) === 1);
    if (adjacent) return adjacent;
    if (foes.length > 0) this.quarry = { point: { x: foes[0].x, y: foes[0].y }, floor };
    const [step] = this.quarry?.floor === floor ? pathToNearest(run, [this.quarry.point]) : [];
    if (!step) this.quarry = undefined;
    return step;
  }

  /** Keeps to a route for as long as it leads on from where the hero stands. */
  private explore(run: Run): Point | undefined {
    const [next] = this.route;
    if (!next || steps(next, run.hero) !== 1 || !run.isFree(next)) this.route = pathToExplore(run);
    return this.route.shift();
  }
}
