import { PixtermError, quote } from '../platform/errors.ts';

/** The nearest number in a range; the low end for `NaN`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? Math.min(value, high) : low;
}

/** Refuses a duration that is not a finite number from 0. */
export function checkSeconds(seconds: number, subject: string): void {
  if (Number.isFinite(seconds) && seconds >= 0) return;
  throw new PixtermError(`${subject} takes a number of seconds, 0 or more, not ${quote(seconds)}.`);
}

/** How far along, from 0 to 1. Sixty frames of 1/60 s sum to a hair under a second, which counts as done. */
export function progress(elapsed: number, seconds: number): number {
  return elapsed + 1e-9 >= seconds ? 1 : elapsed / seconds;
}
