import { type ErrorPlace, PixtermError } from '../../platform/errors.ts';

/** The most colors in a palette. */
export const MOST_COLORS = 8192;
/** The most colors in a PNG. One with more is a picture. */
export const MOST_SWATCHES = 256;
/** The largest palette file. */
export const MOST_BYTES = 500_000;

/** Refuses a palette with no colors or too many. */
export function checkCount(count: number, place: ErrorPlace): void {
  if (count === 0) throw new PixtermError('the palette has no colors', place);
  if (count > MOST_COLORS)
    throw new PixtermError(`the palette has ${count} colors; the limit is ${MOST_COLORS}`, place);
}
