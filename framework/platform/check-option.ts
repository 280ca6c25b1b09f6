import { PixtermError, quote, unknownName } from './errors.ts';

/** Refuses an option that is given and is not a whole number in a range. */
export function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new PixtermError(`${name} must be a whole number from ${least} to ${most}, not ${quote(value)}.`);
}

/** Refuses an option that is given and is none of the known names. */
export function checkChoice(name: string, value: string | undefined, known: readonly string[]): void {
  if (value !== undefined && !known.includes(value)) throw unknownName(name, value, known);
}
