import { Random } from 'pixterm';
import type { SoundName } from '../content/sounds.ts';
import type { Rgb } from '../content/tiles.ts';
import { generateFloor } from './generate.ts';
import { distance, indexOf, isInside, type Point, same, steps } from './geometry.ts';
import { fieldOfView } from './senses.ts';
import { type Body, type Floor, type Hero, type Monster, monsterAt, type State, tileAt } from './state.ts';

export type Tone = 'text' | 'muted' | 'good' | 'warning' | 'danger' | 'accent';

/** How the rules tell the player what happened. They know nothing of screens, so a test can pass anything. */
export interface Audience {
  /** The text may have colors from `markup`. */
  say(text: string, tone?: Tone): void;
  play(sound: SoundName): void;
  move(body: Body, from: Point): void;
  bump(body: Body, target: Point): void;
  shoot(from: Point, to: Point, missile: 'arrow' | 'flame'): void;
  /** Tells of a wound or, with a positive `change`, of healing. */
  changeHealth(body: Body, change: number): void;
  remove(monster: Monster): void;
  blast(points: readonly Point[], color: Rgb): void;
  shake(strength: number): void;
}

const SIGHT = 13;

export function newState(source: Random): State {
  const random = new Random(source.next());
  const { floor, start } = generateFloor(0, random);
  const body = { health: 30, maxHealth: 30, strength: 4, toughness: 0 };
  const record = { level: 1, experience: 0, boons: 0, gold: 0, kills: 0 };
  return { hero: { ...start, ...body, ...record, pack: ['potion'] }, floor, turn: 0, random };
}

/** One descent: its state, and what follows from that. */
export class Run {
  private visible = new Set<number>();

  constructor(
    readonly state: State,
    readonly audience: Audience,
  ) {
    this.look();
  }

  get random(): Random {
    return this.state.random;
  }

  get hero(): Hero {
    return this.state.hero;
  }

  get floor(): Floor {
    return this.state.floor;
  }

  /** The monsters in sight, nearest first. */
  get foes(): Monster[] {
    const foes = this.floor.monsters.filter((monster) => this.sees(monster));
    return foes.sort((a, b) => distance(a, this.hero) - distance(b, this.hero));
  }

  sees(point: Point): boolean {
    return isInside(point) && this.visible.has(indexOf(point));
  }

  /** Whether a monster could step here. */
  isFree(point: Point): boolean {
    return !tileAt(this.floor, point).solid && !monsterAt(this.floor, point) && !same(point, this.hero);
  }

  /** Moves the hero or a monster. A door opens for either. */
  place(body: Body, { x, y }: Point): void {
    const from = { x: body.x, y: body.y };
    Object.assign(body, { x, y });
    if (steps(from, body) === 1) this.audience.move(body, from);
    if (this.floor.tiles[indexOf(body)] !== 'door') return;
    this.floor.tiles[indexOf(body)] = 'doorway';
    this.audience.play('door');
  }

  /** Works out what the hero sees now, and remembers it. */
  look(): void {
    this.visible = new Set(fieldOfView(this.floor, this.hero, SIGHT).map(indexOf));
    for (const index of this.visible) this.floor.seen[index] = true;
  }
}
