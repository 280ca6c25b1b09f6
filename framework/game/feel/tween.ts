import { PixtermError, quote, unknownName } from '../../platform/errors.ts';
import type { ScreenPart } from '../scope.ts';
import { type Screen, scopeOf } from '../screen.ts';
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

class RunningTween implements ScreenPart, Tween {
  private elapsed = 0;
  private outcome: boolean | undefined;
  private abandoned = false;
  private readonly waiters: ((arrived: boolean) => void)[] = [];

  constructor(
    private readonly screen: Screen,
    readonly target: Record<string, number>,
    readonly ranges: Map<string, [from: number, to: number]>,
    private readonly seconds: number,
    private readonly ease: (time: number) => number,
  ) {}

  update(dt: number): void {
    this.elapsed += dt;
    const time = progress(this.elapsed, this.seconds);
    for (const [key, [from, to]] of this.ranges) {
      this.target[key] = time < 1 ? from + (to - from) * this.ease(time) : to;
    }
    if (time === 1) this.finish(true);
  }

  onExit(): void {
    this.abandoned = true;
    scopeOf(this.screen).parts.delete(this);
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
    return scopeOf(this.screen).wait<boolean>((resolve) => this.waiters.push(resolve));
  }

  private finish(arrived: boolean): void {
    if (!scopeOf(this.screen).parts.delete(this)) return;
    this.outcome = arrived;
    for (const resolve of this.waiters) resolve(arrived);
  }
}

/**
 * Moves an object's numbers to new values over some seconds of game time. It pauses with its screen and ends
 * when that exits. A later tween of the screen takes over any number that both of them move.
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
        `A tween moves numbers, but ${quote(key)} would go from ${quote(numbers[key])} to ${quote(end)}.`,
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
  const running = new RunningTween(screen, numbers, ranges, seconds, ease);
  scope.parts.add(running);
  return running;
}
