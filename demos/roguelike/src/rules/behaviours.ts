import { type Behaviour, MONSTERS } from '../content/monsters.ts';
import { hurtHero, removeMonster } from './combat.ts';
import { distance, lineTo, lowest, neighbours, type Point, same, steps } from './geometry.ts';
import type { Run } from './run.ts';
import { type Routes, routesTo } from './senses.ts';
import { type Monster, tileAt } from './state.ts';

/** What a monster knows on its turn. */
interface Turn {
  run: Run;
  monster: Monster;
  routeFrom: Routes;
}

const isAdjacent = ({ run, monster }: Turn): boolean => steps(monster, run.hero) === 1;
const exits = ({ run, monster }: Turn): Point[] => neighbours(monster).filter((point) => run.isFree(point));

/** Steps to the neighbouring tile with the lowest score, if that beats staying. Returns whether it did. */
function stepBy(turn: Turn, score: (point: Point) => number): boolean {
  const best = lowest([turn.monster, ...exits(turn)], score);
  if (!best || best === turn.monster) return false;
  turn.run.place(turn.monster, best);
  return true;
}

function chase(turn: Turn, verb = 'hits'): void {
  const { run, monster, routeFrom } = turn;
  if (isAdjacent(turn)) {
    run.audience.bump(monster, run.hero);
    hurtHero(run, monster, verb);
  } else {
    // Many routes are equally short, and the straightest looks the most purposeful.
    stepBy(turn, (point) => routeFrom(point).length + distance(point, run.hero) / 100);
  }
}

/** Marks tiles for a blast, which gives the hero one turn to leave them. */
function threaten({ run, monster }: Turn, points: Point[], warning: string): void {
  monster.threat = points.filter((point) => !tileAt(run.floor, point).solid);
  run.audience.say(warning, 'warning');
  run.audience.play('warning');
}

function blast({ run, monster }: Turn, strength: number): void {
  run.audience.blast(monster.threat, MONSTERS[monster.kind].light?.color ?? [255, 255, 255]);
  run.audience.play('fire');
  if (monster.threat.some((point) => same(point, run.hero))) hurtHero(run, monster, 'scorches', strength);
  monster.threat = [];
}

const BEHAVIOURS: Record<Behaviour, (turn: Turn) => void> = {
  chase,

  cower(turn) {
    const { run, monster } = turn;
    const isScared = monster.health < MONSTERS[monster.kind].health && run.random.chance(0.6);
    if (!isScared || !stepBy(turn, (point) => -turn.routeFrom(point).length)) chase(turn, 'bites');
  },

  flutter(turn) {
    chase(turn, 'nips');
    if (turn.run.random.chance(0.6)) stepBy(turn, () => turn.run.random.next());
  },

  snipe(turn) {
    const { run, monster } = turn;
    const hasShot = (from: Point): boolean =>
      (from.x === run.hero.x || from.y === run.hero.y) &&
      steps(from, run.hero) <= 5 &&
      lineTo(run.hero, from).every((point) => same(point, monster) || (run.isFree(point) && run.sees(point)));
    if (isAdjacent(turn) && monster.cooldown === 0 && stepBy(turn, (point) => -steps(point, run.hero))) {
      monster.cooldown = 3;
    } else if (!hasShot(monster)) {
      if (!stepBy(turn, (point) => (hasShot(point) ? 0 : 1))) chase(turn);
    } else if (monster.cooldown <= 1) {
      run.audience.shoot(monster, run.hero, 'arrow');
      hurtHero(run, monster, 'shoots');
      monster.cooldown = 3;
    }
  },

  lumber(turn) {
    if (turn.monster.cooldown > 0) return;
    chase(turn, 'clubs');
    turn.monster.cooldown = 2;
  },

  detonate(turn) {
    const { run, monster } = turn;
    if (monster.threat.length > 0) {
      blast(turn, 1);
      removeMonster(run, monster);
    } else if (isAdjacent(turn))
      threaten(
        turn,
        [{ x: monster.x, y: monster.y }, ...neighbours(monster)],
        'The wisp swells, about to burst!',
      );
    else chase(turn);
  },

  breathe(turn) {
    const { run, monster } = turn;
    const range = distance(monster, run.hero);
    if (monster.threat.length > 0) {
      blast(turn, 2);
      monster.cooldown = 4;
    } else if (monster.cooldown === 0 && range < 7 && run.sees(monster)) {
      const reach = (axis: 'x' | 'y'): number =>
        monster[axis] + Math.round(((run.hero[axis] - monster[axis]) * 9) / range);
      const beyond = lineTo(run.hero, { x: reach('x'), y: reach('y') });
      threaten(turn, [...lineTo(monster, run.hero), ...beyond], 'The Wyrm draws a deep breath!');
    } else chase(turn, 'mauls');
  },
};

/** Gives every monster its turn. */
export function moveMonsters(run: Run): void {
  let routeFrom: Routes | undefined;
  for (const monster of [...run.floor.monsters]) {
    if (run.state.ending) return;
    if (monster.frozen > 0) {
      monster.frozen--;
    } else if (!monster.awake) {
      // The nearer the hero comes, the likelier it is to wake.
      monster.awake = run.sees(monster) && run.random.chance(1.8 / (1 + distance(monster, run.hero)));
    } else {
      monster.cooldown = Math.max(0, monster.cooldown - 1);
      routeFrom ??= routesTo(run.hero, (point) => !tileAt(run.floor, point).solid);
      BEHAVIOURS[MONSTERS[monster.kind].behaviour]({ run, monster, routeFrom });
    }
  }
}
