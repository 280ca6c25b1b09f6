import { PixtermError } from 'pixterm';
import { overlaps, type Point, rectCells, type Side } from 'pixterm/map';
import { Hero } from './hero.ts';
import { KINDS, Thing } from './things.ts';

const SPRING_HEIGHT = 7.6;
/** Small fixed steps make every jump the same at any frame rate. */
const STEP = 1 / 240;
/** Sky is added above a level to make up this many rows. */
const HEIGHT = 64;

/** The rules. They draw nothing, and list what happened in `effects`. */
export class World {
  text = '';
  rows: string[][] = [];
  width = 0;
  things: Thing[] = [];
  hero = new Hero(0, 0);
  effects: (Point & { name: string })[] = [];
  time = 0;
  timeOwed = 0;
  isWon = false;

  /** Reads a level. After an edit, the hero stays put and keeps the coins and checkpoints. */
  load(text: string, file: string): void {
    if (!text.includes('@')) throw new PixtermError('A level needs an @, where the hero starts.', { file });
    const touched = new Map(this.things.map((thing) => [thing.id, thing.touchedAt]));
    const lines = text.trimEnd().split('\n');
    this.rows = [...Array(Math.max(0, HEIGHT - lines.length)).fill(''), ...lines].map((row) => [...row]);
    this.width = Math.max(...this.rows.map((row) => row.length));
    this.things = this.rows.flatMap((row, y) =>
      row.flatMap((kind, x) => (kind in KINDS ? [new Thing(kind, { x, y })] : [])),
    );
    for (const thing of this.things) thing.touchedAt = touched.get(thing.id);
    if (!this.text || this.hero.x >= this.width) this.respawn();
    this.text = text;
    while (rectCells(this.hero).some(({ x, y }) => this.at(x, y) === '#')) this.hero.y--;
  }

  at(x: number, y: number): string {
    return this.rows[Math.min(y, this.rows.length - 1)]?.[x] ?? ' ';
  }

  isSolid(x: number, y: number, side: Side): boolean {
    const tile = this.at(x, y);
    if (tile === '%') return !this.things.find(({ id }) => id === `%${x},${y}`)?.isGone(this.time);
    return tile === '#' || (tile === '=' && side === 'bottom') || x < 0 || x >= this.width;
  }

  emit(name: string, { x, y }: Point): void {
    this.effects.push({ name, x, y });
  }

  respawn(): void {
    const flags = this.things.filter(({ kind, touchedAt }) => kind === '@' || (kind === 'F' && touchedAt));
    const [latest] = flags.sort((a, b) => (b.touchedAt ?? 0) - (a.touchedAt ?? 0));
    this.hero = new Hero(latest.home.x + 0.2, latest.home.y);
  }

  update(dt: number, direction: number, isJumpHeld: boolean): void {
    const isSolid = this.isSolid.bind(this);
    for (this.timeOwed += dt; this.timeOwed > STEP / 2 && !this.isWon; this.timeOwed -= STEP) {
      const { hero } = this;
      this.time += STEP;
      for (const thing of this.things) thing.update(STEP, this.time, isSolid);
      if (hero.diedAt) {
        if (this.time > hero.diedAt + 0.6) this.respawn();
        continue;
      }
      const effect = hero.update(STEP, direction, isJumpHeld, isSolid);
      if (effect) this.emit(effect, hero);
      for (const thing of this.things)
        if (overlaps(hero, thing.box) && !thing.isGone(this.time)) this.touch(thing);
      if (hero.y > this.rows.length || this.at(Math.floor(hero.x), Math.floor(hero.y + 0.3)) === '~')
        this.die();
    }
  }

  touch(thing: Thing): void {
    const { hero } = this;
    const { kind } = thing;
    const isStomp = KINDS[kind].is === 'foe' && hero.y + hero.height < thing.box.y + 0.45;
    if (KINDS[kind].is === 'harm' || (KINDS[kind].is === 'foe' && !isStomp)) this.die();
    if (hero.diedAt || thing.touchedAt) return;
    if (isStomp) hero.launch();
    if (kind === '!') hero.launch(SPRING_HEIGHT, false);
    if (kind === 'D') this.isWon = true;
    thing.touchedAt = this.time;
    this.emit(isStomp ? 'stomp' : kind, isStomp ? thing.box : thing.home);
  }

  die(): void {
    if (!this.hero.diedAt) this.emit('die', this.hero);
    this.hero.diedAt = this.time;
  }
}
