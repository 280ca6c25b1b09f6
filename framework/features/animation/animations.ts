import type { Screen } from '../../game/screen.ts';
import { type Color, packColor } from '../../grid/color.ts';
import type { Point } from '../../grid/point.ts';
import { Surface } from '../../grid/surface.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import { checkSeconds } from '../numbers.ts';
import {
  checkChar,
  checkTarget,
  type DrawStyle,
  type DrawTarget,
  isStill,
  placeOf,
  putOn,
} from './drawing.ts';
import { Playback } from './playback.ts';
import type { Action } from './schedule.ts';

/** The settings of one animation. */
export interface AnimationOptions {
  /** How long it takes. Without this it is brief, and briefer still when many are waiting. */
  seconds?: number;
}

/** Where and how to draw something in this frame. */
export interface Look extends Point {
  /** The color of its flash, while it has one. */
  fg?: Color;
}

const SECONDS = { move: 0.1, bump: 0.12, flash: 0.12, vanish: 0.2 };
const TILES_PER_SECOND = 30;
/** In tiles. It is less than half of one, so a terminal shows the attacker in its own place. */
const BUMP_REACH = 0.4;
const LONGEST_TRAIL = 256;

const between = (from: Point, to: Point, amount: number): Point => ({
  x: from.x + (to.x - from.x) * amount,
  y: from.y + (to.y - from.y) * amount,
});

const distance = (from: Point, to: Point): number =>
  Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));

function checkFunction(value: unknown, call: string): void {
  if (typeof value !== 'function')
    throw new PixtermError(`${call} takes a function, as in ${call}(() => …), not ${quote(value)}.`);
}

/**
 * A queue of animations for a turn-based game. The rules change their objects at once and say here what happened; the
 * queue shows it in order, and never writes to those objects. Awaiting an animation gives true once it has played, and
 * false if it was skipped.
 */
export class Animations {
  /** Whether a press skips what is queued, as it does by default. */
  skippable = true;
  readonly #playback = new Playback(this);

  /** Plays on a screen's time. At the top level of a module, leave the screen out and call `attach`. */
  constructor(screen?: Screen) {
    if (screen !== undefined) this.attach(screen);
  }

  /** Whether anything is playing or waiting to. */
  get busy(): boolean {
    return this.#playback.schedule.clips.size > 0;
  }

  /** Plays on this screen's time until it exits; call it in `onEntry`. With no screen, animations end at once. */
  attach(screen: Screen): void {
    this.#playback.attach(screen);
  }

  /** Glides something from where it was to where it is now. Moves that are queued in a row play together. */
  move(thing: Point, from: Point, options?: AnimationOptions): PromiseLike<boolean> {
    const call = 'animations.move';
    const action = { thing, to: placeOf(thing, call), from: placeOf(from, `${call}'s second argument`) };
    if (from === thing)
      throw new PixtermError(`${call} takes a copy of the old place: const from = { x: orc.x, y: orc.y }.`);
    return this.#play({ kind: 'move', ...action }, SECONDS.move, options);
  }

  /** Lunges toward a place and back, as for an attack. */
  bump(thing: Point, toward: Point, options?: AnimationOptions): PromiseLike<boolean> {
    const from = placeOf(thing, 'animations.bump');
    const goal = placeOf(toward, "animations.bump's second argument");
    const to = between(from, goal, BUMP_REACH / (distance(from, goal) || 1));
    return this.#play({ kind: 'bump', thing, from, to }, SECONDS.bump, options);
  }

  /** Shows something in another color for a moment; `fg` is bright red by default. */
  flash(thing: Point, options?: AnimationOptions & { fg?: Color }): PromiseLike<boolean> {
    placeOf(thing, 'animations.flash');
    const color = options?.fg ?? 'brightRed';
    packColor(color);
    return this.#play({ kind: 'flash', thing, color }, SECONDS.flash, options);
  }

  /** Flies a character or a named tile from one place to another. `draw` shows it. */
  projectile(
    from: Point,
    to: Point,
    char: string,
    options?: AnimationOptions & DrawStyle,
  ): PromiseLike<boolean> {
    const call = 'animations.projectile';
    const action = { from: placeOf(from, call), to: placeOf(to, call), char, style: { ...options } };
    checkChar(char, call);
    packColor(options?.fg);
    return this.#play(
      { kind: 'projectile', ...action },
      Math.max(0.1, distance(from, to) / TILES_PER_SECOND),
      options,
    );
  }

  /** Fades out something that the rules have removed. Until then `draw` shows it as `char`, and `put` leaves it out. */
  vanish(thing: Point, char: string, options?: AnimationOptions & DrawStyle): PromiseLike<boolean> {
    const action = { thing, from: placeOf(thing, 'animations.vanish'), char, style: { ...options } };
    checkChar(char, 'animations.vanish');
    packColor(options?.fg);
    return this.#play({ kind: 'vanish', ...action }, SECONDS.vanish, options);
  }

  /** Queues a pause. `await animations.wait()` waits for everything that is queued. */
  wait(seconds = 0): PromiseLike<boolean> {
    return this.#play({ kind: 'wait' }, 0, { seconds });
  }

  /** Calls back when the animation before it ends or is skipped, as for a sound or a burst of particles. */
  call(callback: () => unknown): PromiseLike<boolean> {
    checkFunction(callback, 'animations.call');
    return this.#play({ kind: 'call', callback }, 0);
  }

  /** Plays all that a function queues at the same time. One thing's moves and bumps still follow each other. */
  together(queue: () => unknown): PromiseLike<boolean> {
    checkFunction(queue, 'animations.together');
    if (Object(queue)[Symbol.toStringTag] === 'AsyncFunction')
      throw new PixtermError(
        'animations.together takes a function that is not async. Await together itself.',
      );
    return this.#playback.together(queue);
  }

  /** Ends everything that is queued. Callbacks still run, in order. */
  skip(): void {
    this.#playback.schedule.end(false);
  }

  /** Where and how something shows now, as for a camera or a health bar. With nothing queued, that is where it is. */
  lookOf(thing: Point): Look {
    const { schedule, attachment } = this.#playback;
    const still = isStill(attachment.gameFor('animations.lookOf'));
    let place: Point | undefined;
    let fg: Color | undefined;
    for (const clip of schedule.clipsOf(thing)) {
      const { action } = clip;
      const time = schedule.progressOf(clip);
      if (action.kind === 'flash' && time !== undefined) fg ??= action.color;
      if (action.kind === 'vanish') place ??= action.from;
      if (action.kind === 'move')
        place ??= between(action.from, action.to, time === undefined ? 0 : still ? 1 : time);
      if (action.kind === 'bump')
        place ??= between(
          action.from,
          action.to,
          time === undefined || still ? 0 : 1 - Math.abs(2 * time - 1),
        );
    }
    const { x, y } = place ?? placeOf(thing, 'animations.lookOf');
    return fg === undefined ? { x, y } : { x, y, fg };
  }

  /** Draws something where and as it shows now; call it in `render()`, in place of the target's own `put`. */
  put(target: DrawTarget, thing: Point, char: string, style: DrawStyle = {}): void {
    const { schedule, attachment } = this.#playback;
    attachment.gameFor('animations.put');
    checkTarget(target, 'animations.put');
    placeOf(thing, "animations.put's second argument");
    if (!schedule.clipsOf(thing).some(({ action }) => action.kind === 'vanish'))
      this.#show(target, thing, char, style);
  }

  /** Draws the projectiles and what is vanishing; call it in `render()`. */
  draw(target: DrawTarget): void {
    const { schedule, attachment } = this.#playback;
    const still = isStill(attachment.gameFor('animations.draw'));
    checkTarget(target, 'animations.draw');
    for (const clip of schedule.clips) {
      const { action } = clip;
      if (action.kind !== 'vanish') continue;
      const opacity = (action.style.opacity ?? 1) * (1 - (still ? 0 : (schedule.progressOf(clip) ?? 0)));
      this.#show(target, action.thing, action.char, { ...action.style, opacity });
    }
    for (const clip of schedule.clips) {
      const { action } = clip;
      const time = schedule.progressOf(clip);
      if (action.kind !== 'projectile' || time === undefined) continue;
      // Under reduced motion its whole path shows at once, so the player still sees who shot whom.
      const count = still ? Math.min(LONGEST_TRAIL, Math.ceil(distance(action.from, action.to)) || 1) : 1;
      for (let step = 1; step <= count; step++) {
        const { x, y } = between(action.from, action.to, still ? step / count : time);
        putOn(target, x, y, action.char, action.style);
      }
    }
  }

  #show(target: DrawTarget, thing: Point, char: string, style: DrawStyle): void {
    const { schedule } = this.#playback;
    const { x, y, ...flash } = this.lookOf(thing);
    // A lunge is too short to reach another cell.
    const isMarked =
      target instanceof Surface &&
      schedule
        .clipsOf(thing)
        .some((clip) => clip.action.kind === 'bump' && schedule.progressOf(clip) !== undefined);
    putOn(target, x, y, char, { ...style, ...flash, ...(isMarked && { inverse: !style.inverse }) });
  }

  #play(action: Action, usual: number, options: AnimationOptions = {}): PromiseLike<boolean> {
    const call = `animations.${action.kind}`;
    if (typeof options !== 'object')
      throw new PixtermError(`${call} takes options last, such as { seconds: 0.2 }, not ${quote(options)}.`);
    const { seconds = usual } = options;
    checkSeconds(seconds, call);
    return this.#playback.play(action, seconds, options.seconds !== undefined);
  }
}
