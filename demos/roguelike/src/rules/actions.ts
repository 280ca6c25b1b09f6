// What the player can do. Whatever takes time ends with `endTurn`.
import { markup } from 'pixterm';
import { circleCells } from 'pixterm/map';
import { FLOORS } from '../content/floors.ts';
import { ITEMS, type ItemKind } from '../content/items.ts';
import { moveMonsters } from './behaviours.ts';
import { heal, strike } from './combat.ts';
import { generateFloor } from './generate.ts';
import { indexOf, type Point } from './geometry.ts';
import { SPELLS } from './magic.ts';
import type { Run } from './run.ts';
import { bonusOf, type Hero, type Item, itemAt, kindAt, monsterAt, tileAt } from './state.ts';

/** The rewards of a new level, of which the player picks one. */
export const BOONS = [
  { label: 'Might', hint: '+1 attack', stat: 'strength', gain: 1 },
  { label: 'Vigour', hint: '+7 health', stat: 'maxHealth', gain: 7 },
  { label: 'Grit', hint: '+1 armour', stat: 'toughness', gain: 1 },
] as const satisfies { label: string; hint: string; stat: keyof Hero; gain: number }[];

function endTurn(run: Run): void {
  run.state.turn++;
  run.look();
  moveMonsters(run);
  // A monster may have opened a door.
  run.look();
}

function equip({ hero, audience }: Run, kind: ItemKind, slot: 'weapon' | 'armour'): void {
  if (bonusOf(kind) <= bonusOf(hero[slot])) {
    audience.say(`You have better than this ${ITEMS[kind].name}.`, 'muted');
    return;
  }
  hero[slot] = kind;
  audience.say(markup`You ${slot === 'weapon' ? 'wield' : 'put on'} the [cyan]${ITEMS[kind].name}[/].`);
}

function pickUp(run: Run, item: Item): void {
  const { hero, floor, audience } = run;
  const { name, gear } = ITEMS[item.kind];
  floor.items = floor.items.filter((other) => other !== item);
  audience.play(item.kind === 'gold' ? 'coin' : 'take');
  if (item.kind === 'ember') {
    run.state.ending = {
      won: true,
      text: 'You carry the Ember up into the dawn, and every hearth is lit again.',
    };
  } else if (item.kind === 'gold') {
    const amount = run.random.int(10, 25) * (floor.depth + 1);
    hero.gold += amount;
    audience.say(markup`You find [yellow]${amount} gold[/].`);
  } else if (gear) {
    equip(run, item.kind, gear.slot);
  } else {
    hero.pack.push(item.kind);
    audience.say(markup`You pick up a [cyan]${name}[/].`);
  }
}

function kindle(run: Run, brazier: Point): void {
  run.audience.bump(run.hero, brazier);
  run.floor.tiles[indexOf(brazier)] = 'brazier';
  heal(run, 0.4);
  run.audience.say('The brazier roars to life, and its warmth mends you.', 'good');
  run.audience.blast(circleCells(brazier, 1), [200, 110, 20]);
  run.audience.play('fire');
}

/** Attacks, kindles or walks onto a neighbouring tile, as what is there calls for. */
export function stepTo(run: Run, point: Point): void {
  const { floor, audience } = run;
  const monster = monsterAt(floor, point);
  if (monster) strike(run, monster);
  else if (kindAt(floor, point) === 'coldBrazier') kindle(run, point);
  else if (tileAt(floor, point).solid) return;
  else {
    run.place(run.hero, point);
    audience.play('step');
    const item = itemAt(floor, point);
    if (item) pickUp(run, item);
  }
  endTurn(run);
}

export const isOnStairs = (run: Run): boolean => kindAt(run.floor, run.hero) === 'stairs';

/** Takes the stairs if the hero is on them, and otherwise lets a turn pass. */
export function waitOrDescend(run: Run): void {
  if (isOnStairs(run)) {
    const { floor, start } = generateFloor(run.floor.depth + 1, run.random);
    run.state.floor = floor;
    run.place(run.hero, start);
    heal(run, 0.35);
    run.audience.say(FLOORS[floor.depth].greeting, 'accent');
    run.audience.play('stairs');
  }
  endTurn(run);
}

export function useItem(run: Run, kind: ItemKind): void {
  const { spell } = ITEMS[kind];
  const { pack } = run.hero;
  if (!spell || !SPELLS[spell](run)) return;
  pack.splice(pack.indexOf(kind), 1);
  endTurn(run);
}

export function takeBoon({ hero }: Run, index: number): void {
  const { stat, gain } = BOONS[index];
  hero.boons--;
  hero[stat] += gain;
  if (stat === 'maxHealth') hero.health += gain;
}
