import type { Interest } from '../game/await-tracker.ts';
import type { Scope, ScreenPart } from '../game/scope.ts';
import { type Screen, scopeOf } from '../game/screen.ts';
import type { Timer } from '../game/timers.ts';
import { rgb, TRUE_COLOR } from '../grid/color.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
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
    readonly target: Record<string, number>,
    readonly ranges: Map<string, [from: number, to: number]>,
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
    for (const [key, [from, to]] of this.ranges) {
      const isColor = isRgb(from) && isRgb(to) && this.scope.rules >= 2;
      this.target[key] = time < 1 ? (isColor ? mixChannels : mix)(from, to, this.ease(time)) : to;
    }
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
 * Moves an object's numbers to new values over some seconds of game time. It pauses with its screen and ends
 * when that exits. A later tween of the screen takes over any number that both of them move. From one `rgb()`
 * color to another, each channel moves by itself.
 */
export function tween<Target extends object>(
  screen: Screen,
  target: Target,
  to: { [Key in keyof NoInfer<Target>]?: number },
  seconds: number,
  easing: Easing = 'inOut',
): Tween {
  const scope = scopeOf(screen);
  if (!scope)
    throw new PixtermError('A tween takes its screen first: tween(this, target, { x: 1 }, seconds).');
  checkSeconds(seconds, 'A tween');
  if (typeof easing !== 'function' && !Object.hasOwn(EASINGS, easing))
    throw unknownName('easing', easing, Object.keys(EASINGS));
  const numbers = target as Record<string, number>;
  const ranges = new Map<string, [number, number]>();
  for (const [key, end] of Object.entries(to as Record<string, number>)) {
    if (!Number.isFinite(numbers[key]) || !Number.isFinite(end)) {
      throw new PixtermError(
        `A tween moves numbers, but ${quote(key)} would go from ${quote(numbers[key])} to ${quote(end)}. For a color, use rgb() at both ends.`,
      );
    }
    ranges.set(key, [numbers[key], end]);
  }
  for (const part of scope.parts) {
    if (!(part instanceof RunningTween) || part.target !== numbers) continue;
    const taken = [...ranges.keys()].filter((key) => part.ranges.delete(key));
    if (taken.length > 0 && part.ranges.size === 0) part.cancel();
  }
  const ease = typeof easing === 'function' ? easing : EASINGS[easing];
  const running = new RunningTween(scope, numbers, ranges, seconds, ease);
  if (scope.isOver) running.onExit();
  else scope.parts.add(running);
  return running;
}
