import { PixtermError, quote, unknownName } from './errors.ts';

/** Refuses an option that is given and is not a whole number in a range. */
export function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new PixtermError(`${name} must be a whole number from ${least} to ${most}, not ${quote(value)}.`);
}

/** Refuses an option that is none of the known names. One that is not given is the first of them. */
export function checkChoice<Name extends string>(
  kind: string,
  name: Name | undefined,
  known: readonly Name[],
): Name {
  if (name === undefined) return known[0];
  if (!known.includes(name)) throw unknownName(kind, name, known);
  return name;
}
