import { markup } from 'pixterm';
import { FLOORS } from '../content/floors.ts';
import { MONSTERS } from '../content/monsters.ts';
import { createMonster } from './generate.ts';
import { neighbours } from './geometry.ts';
import type { Run } from './run.ts';
import { armourOf, attackOf, experienceNeeded, type Monster } from './state.ts';

const roll = (run: Run, attack: number): number => run.random.int(Math.ceil(attack / 2), attack);

export function heal(run: Run, share: number): void {
  const { hero, audience } = run;
  const gain = Math.min(hero.maxHealth - hero.health, Math.ceil(hero.maxHealth * share));
  hero.health += gain;
  if (gain > 0) audience.changeHealth(hero, gain);
}

function gainExperience(run: Run, amount: number): void {
  const { hero, audience } = run;
  hero.experience += amount;
  while (hero.experience >= experienceNeeded(hero)) {
    hero.experience -= experienceNeeded(hero);
    hero.level++;
    hero.boons++;
    hero.maxHealth += 4;
    heal(run, 0.2);
    audience.say(`You reach level ${hero.level}!`, 'good');
    audience.play('level');
  }
}

export function removeMonster({ floor, audience }: Run, monster: Monster): void {
  audience.remove(monster);
  floor.monsters = floor.monsters.filter((other) => other !== monster);
}

/** `how` starts the message, as in "You hit". */
export function hurtMonster(run: Run, monster: Monster, damage: number, how: string): void {
  const { audience } = run;
  const { name, experience } = MONSTERS[monster.kind];
  monster.health -= damage;
  monster.awake = true;
  audience.changeHealth(monster, -damage);
  audience.play(monster.health > 0 ? 'hit' : 'kill');
  const end = monster.health > 0 ? '.' : ', and it falls.';
  audience.say(markup`${how} the [magenta]${name}[/] for [bold yellow]${damage}[/]${end}`);
  if (monster.health > 0) return;
  removeMonster(run, monster);
  run.hero.kills++;
  gainExperience(run, experience);
  if (monster.kind !== 'wyrm') return;
  run.floor.items.unshift({ kind: 'ember', x: monster.x, y: monster.y });
  audience.say('Something bright rolls from its jaws. Take the Ember!', 'accent');
  audience.shake(2);
}

function split(run: Run, monster: Monster): void {
  const place = neighbours(monster).find((point) => run.isFree(point));
  if (!place || monster.health < 4) return;
  monster.health = Math.ceil(monster.health / 2);
  run.floor.monsters.push({ ...createMonster(monster.kind, place), health: monster.health, awake: true });
  run.audience.say(markup`The [magenta]${MONSTERS[monster.kind].name}[/] splits in two!`, 'warning');
}

/** The hero's blow. It does double to a monster that is asleep or frozen. */
export function strike(run: Run, monster: Monster): void {
  const isHelpless = !monster.awake || monster.frozen > 0;
  const damage = roll(run, attackOf(run.hero)) * (isHelpless ? 2 : 1);
  run.audience.bump(run.hero, monster);
  hurtMonster(run, monster, damage, isHelpless ? 'You ambush' : 'You hit');
  if (MONSTERS[monster.kind].splits) split(run, monster);
}

/** A monster's blow. `verb` is what it does, as in "bites". */
export function hurtHero(run: Run, monster: Monster, verb: string, strength = 1): void {
  const { hero, audience } = run;
  const { name, attack } = MONSTERS[monster.kind];
  const damage = Math.max(1, roll(run, attack * strength) - run.random.int(0, armourOf(hero)));
  hero.health = Math.max(0, hero.health - damage);
  audience.say(markup`The [magenta]${name}[/] ${verb} you for [bold]${damage}[/].`, 'danger');
  audience.changeHealth(hero, -damage);
  audience.play('hurt');
  audience.shake(Math.min(1.5, damage / 8));
  if (hero.health === 0)
    run.state.ending = {
      won: false,
      text: `The ${name} ended your descent in ${FLOORS[run.floor.depth].name}.`,
    };
}
