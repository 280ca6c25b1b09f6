import type { Interest } from '../game/await-tracker.ts';
import type { Scope, ScreenPart } from '../game/scope.ts';
import { type Screen, scopeOf } from '../game/screen.ts';
import type { Timer } from '../game/timers.ts';
import { type Color, packColor, rgb, TRUE_COLOR, toHex } from '../grid/color.ts';
import { paletteOf, resolveColor } from '../grid/palette.ts';
import { messageOf, PixtermError, quote, unknownName } from '../platform/errors.ts';
import { checkSeconds, progress } from './numbers.ts';

/** How a tween speeds up and slows down: by name, or as a function from time to distance, both from 0 to 1. */
export type Easing = 'linear' | 'in' | 'out' | 'inOut' | 'back' | 'bounce' | ((time: number) => number);

/** A running tween. Awaiting it gives true once it has arrived, and false if it was cancelled or taken over. */
export interface Tween extends PromiseLike<boolean> {
  /** Stops it where it is. */
  cancel(): void;
}

function bounce(time: number): number {
  // A fall, and then three arcs that are each half as long as the last.
  const at = time * 2.75;
  const [middle, reach] = at < 1 ? [0, 1] : at < 2 ? [1.5, 0.5] : at < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - reach ** 2 + (at - middle) ** 2;
}

const EASINGS: Record<Extract<Easing, string>, (time: number) => number> = {
  linear: (time) => time,
  in: (time) => time * time,
  out: (time) => time * (2 - time),
  inOut: (time) => time * time * (3 - 2 * time),
  back: (time) => 1 + (time - 1) * (time - 1) * (2.7 * time - 1),
  bounce,
};

const isRgb = (value: number): boolean =>
  Number.isInteger(value) && value >= TRUE_COLOR && value <= TRUE_COLOR + 0xffffff;

function mix(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

function mixChannels(from: number, to: number, amount: number): number {
  const channel = (shift: number): number => mix((from >> shift) & 255, (to >> shift) & 255, amount);
  return rgb(channel(16), channel(8), channel(0));
}

/** One property's way: its value at some distance along it, and at the end. */
interface Track {
  at(amount: number): unknown;
  end: unknown;
}

function trackOf(screen: Screen, key: string, from: unknown, end: unknown): Track {
  if (Number.isFinite(from) && Number.isFinite(end)) {
    const [first, last] = [from as number, end as number];
    const mixer = isRgb(first) && isRgb(last) && scopeOf(screen).rules >= 2 ? mixChannels : mix;
    return { at: (amount) => mixer(first, last, amount), end };
  }
  const refusal = `A tween moves numbers and colors, but ${quote(key)} would go from ${quote(from)} to ${quote(end)}.`;
  // A plain number is no color here: from 0 to '10' is a mistake.
  if (![from, end].every((value) => typeof value === 'string' || isRgb(value as number)))
    throw new PixtermError(refusal);
  const palette = paletteOf(screen.cli.theme);
  try {
    const [first, last] = [from, end].map((color) => resolveColor(packColor(color as Color), palette, 0));
    const spell = typeof end === 'string' ? toHex : Number;
    return { at: (amount) => spell(mixChannels(first, last, amount)), end };
  } catch (error) {
    throw new PixtermError(`${refusal} ${messageOf(error)}`);
  }
}

class RunningTween implements ScreenPart, Tween {
  private elapsed = 0;
  private outcome: boolean | undefined;
  private abandoned = false;
  private readonly waiters: ((arrived: boolean) => void)[] = [];
  private readonly start: number;
  private readonly calls: readonly Interest[];
  /** Ends it at the exact moment, between frames, so that a chain of tweens does not drift. */
  private readonly timer: Timer | undefined;

  constructor(
    private readonly scope: Scope,
    readonly target: Record<string, unknown>,
    readonly tracks: Map<string, Track>,
    private readonly seconds: number,
    private readonly ease: (time: number) => number,
  ) {
    this.start = scope.timers.now;
    this.calls = scope.calls;
    if (seconds > 0 && scope.rules >= 2) this.timer = scope.addTimer(seconds, false, () => this.show(1));
  }

  update(dt: number): void {
    this.elapsed = this.timer ? this.scope.timers.now - this.start : this.elapsed + dt;
    this.show(progress(this.elapsed, this.seconds));
  }

  onExit(): void {
    this.abandoned = true;
    this.timer?.cancel();
    this.scope.parts.delete(this);
  }

  cancel(): void {
    this.finish(false);
  }

  // biome-ignore lint/suspicious/noThenProperty: only a tween that is awaited may count as a script's wait; one that is merely started in a loading `onEntry` must not let game time run.
  then<Kept = boolean, Broken = never>(
    onArrival?: ((arrived: boolean) => Kept | PromiseLike<Kept>) | null,
    onError?: ((error: unknown) => Broken | PromiseLike<Broken>) | null,
  ): Promise<Kept | Broken> {
    return this.ending().then(onArrival, onError);
  }

  private ending(): Promise<boolean> {
    if (this.abandoned) return new Promise(() => undefined);
    if (this.outcome !== undefined) return Promise.resolve(this.outcome);
    return this.scope.wait<boolean>((resolve) => this.waiters.push(resolve), this.calls);
  }

  private show(time: number): void {
    for (const [key, { at, end }] of this.tracks) this.target[key] = time < 1 ? at(this.ease(time)) : end;
    if (time === 1) this.finish(true);
  }

  private finish(arrived: boolean): void {
    if (!this.scope.parts.delete(this)) return;
    this.timer?.cancel();
    this.outcome = arrived;
    for (const resolve of this.waiters) resolve(arrived);
  }
}

/**
 * Moves an object's numbers and colors to new values over some seconds of game time. It pauses with its screen and ends
 * when that exits. A later tween of the screen takes over any property that both of them move. A color is
 * a string or what `rgb()` returns, and each of its channels moves by itself.
 */
export function tween<Target extends object>(
  screen: Screen,
  target: Target,
  to: { [Key in keyof NoInfer<Target>]?: number | (NoInfer<Target>[Key] & string) },
  seconds: number,
  easing: Easing = 'inOut',
): Tween {
  const scope = scopeOf(screen);
  if (!scope)
    throw new PixtermError('A tween takes its screen first: tween(this, target, { x: 1 }, seconds).');
  checkSeconds(seconds, 'A tween');
  if (typeof easing !== 'function' && !Object.hasOwn(EASINGS, easing))
    throw unknownName('easing', easing, Object.keys(EASINGS));
  const values = target as Record<string, unknown>;
  const tracks = new Map(
    Object.entries(to).map(([key, end]) => [key, trackOf(screen, key, values[key], end)]),
  );
  for (const part of scope.parts) {
    if (!(part instanceof RunningTween) || part.target !== values) continue;
    const taken = [...tracks.keys()].filter((key) => part.tracks.delete(key));
    if (taken.length > 0 && part.tracks.size === 0) part.cancel();
  }
  const ease = typeof easing === 'function' ? easing : EASINGS[easing];
  const running = new RunningTween(scope, values, tracks, seconds, ease);
  if (scope.isOver) running.onExit();
  else scope.parts.add(running);
  return running;
}
