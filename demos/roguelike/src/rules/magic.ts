import { circleCells } from 'pixterm/map';
import type { Spell } from '../content/items.ts';
import { heal, hurtMonster } from './combat.ts';
import { ALL_POINTS, distance, lineTo, lowest, type Point, same } from './geometry.ts';
import type { Run } from './run.ts';
import type { Monster } from './state.ts';

/** Wraps a spell that needs a monster in sight, and gives it the nearest. */
const aimed =
  (cast: (run: Run, target: Monster) => void) =>
  (run: Run): boolean => {
    const [target] = run.foes;
    if (target) cast(run, target);
    else run.audience.say('There is no monster in sight.', 'muted');
    return target !== undefined;
  };

/** Each returns whether it worked. One that did not costs neither the item nor the turn. */
export const SPELLS: Record<Spell, (run: Run) => boolean> = {
  heal(run) {
    if (run.hero.health === run.hero.maxHealth) {
      run.audience.say('You are not hurt.', 'muted');
      return false;
    }
    heal(run, 0.5);
    run.audience.say('Warmth spreads through you.', 'good');
    run.audience.play('heal');
    return true;
  },

  fireball: aimed((run, target) => {
    const area = circleCells(target, 2);
    run.audience.shoot(run.hero, target, 'flame');
    run.audience.blast(area, [255, 130, 20]);
    run.audience.play('fire');
    run.audience.shake(1);
    const caught = run.floor.monsters.filter((monster) => area.some((point) => same(point, monster)));
    for (const monster of caught) hurtMonster(run, monster, run.random.int(12, 16), 'Fire sears');
  }),

  lightning: aimed((run, target) => {
    run.audience.blast(lineTo(run.hero, target), [230, 230, 255]);
    run.audience.play('magic');
    hurtMonster(run, target, run.random.int(20, 28), 'Lightning strikes');
  }),

  frost: aimed((run) => {
    for (const foe of run.foes) Object.assign(foe, { frozen: 6, threat: [] });
    run.audience.blast(circleCells(run.hero, 6), [50, 130, 220]);
    run.audience.say('Frost races across the floor.', 'accent');
    run.audience.play('magic');
    return true;
  }),

  blink(run) {
    const danger = (point: Point): number =>
      -Math.min(...run.floor.monsters.map((foe) => distance(foe, point)));
    const places = run.random.shuffle(ALL_POINTS.filter((point) => run.isFree(point))).slice(0, 20);
    run.place(run.hero, lowest(places, danger) ?? run.hero);
    run.audience.blast(circleCells(run.hero, 2), [170, 70, 255]);
    run.audience.say('The world folds, and you are elsewhere.', 'accent');
    run.audience.play('magic');
    return true;
  },
};
