// A saved game is just a `State`. Any class that it holds must be listed in storage.ts.
import type { Random } from 'pixterm';
import { ITEMS, type ItemKind } from '../content/items.ts';
import type { MonsterKind } from '../content/monsters.ts';
import { TILES, type TileKind, type TileType } from '../content/tiles.ts';
import { indexOf, isInside, type Point, same } from './geometry.ts';

export interface Hero extends Point {
  health: number;
  maxHealth: number;
  strength: number;
  toughness: number;
  level: number;
  experience: number;
  /** Levels whose reward has yet to be chosen. */
  boons: number;
  gold: number;
  kills: number;
  pack: ItemKind[];
  weapon?: ItemKind;
  armour?: ItemKind;
}

export interface Monster extends Point {
  kind: MonsterKind;
  health: number;
  awake: boolean;
  /** Turns that it must sit out. */
  frozen: number;
  /** Turns until its special move is ready. */
  cooldown: number;
  /** The tiles that it will blast on its next turn. */
  threat: Point[];
}

export type Body = Hero | Monster;

export interface Item extends Point {
  kind: ItemKind;
}

export interface Floor {
  /** Counted from 0. */
  depth: number;
  tiles: TileKind[];
  seen: boolean[];
  monsters: Monster[];
  items: Item[];
}

export interface State {
  hero: Hero;
  floor: Floor;
  turn: number;
  /** The run's own random numbers, so that reloading a save changes no luck. */
  random: Random;
  ending?: { won: boolean; text: string };
}

export const kindAt = (floor: Floor, point: Point): TileKind =>
  isInside(point) ? floor.tiles[indexOf(point)] : 'wall';

export const tileAt = (floor: Floor, point: Point): TileType => TILES[kindAt(floor, point)];

export const monsterAt = (floor: Floor, point: Point): Monster | undefined =>
  floor.monsters.find((monster) => same(monster, point));

export const itemAt = (floor: Floor, point: Point): Item | undefined =>
  floor.items.find((item) => same(item, point));

export const bonusOf = (kind: ItemKind | undefined): number => (kind && ITEMS[kind].gear?.bonus) ?? 0;
export const attackOf = (hero: Hero): number => hero.strength + bonusOf(hero.weapon);
export const armourOf = (hero: Hero): number => hero.toughness + bonusOf(hero.armour);
export const experienceNeeded = (hero: Hero): number => 6 + 7 * hero.level;

export function scoreOf({ hero, floor, turn, ending }: State): number {
  const triumph = ending?.won ? 1000 + Math.max(0, 2500 - turn) : 0;
  return hero.gold + 10 * hero.kills + 200 * floor.depth + triumph;
}
