import type { Font } from '../../../font/font.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { BitmapOptions } from './options.ts';

/** One font of a file that may hold several. */
export interface SizedFont {
  font: Font;
  /** The height in pixels of each. */
  sizes?: number[];
}

/** The font at `index`, or else the one whose height is nearest to `size`, or else the first. */
export function chooseSize<Entry extends { height: number }>(
  fonts: readonly Entry[],
  { size, index }: BitmapOptions,
  file: string,
): Entry {
  if (index !== undefined) {
    if (Number.isInteger(index) && fonts[index]) return fonts[index];
    const heights = fonts.map(({ height }) => height).join(', ');
    throw new PixtermError(
      `index is from 0 to ${fonts.length - 1}, not ${quote(index)}: the file's fonts are ${heights} pixels high`,
      { file },
    );
  }
  if (size === undefined) return fonts[0];
  if (!(Number.isFinite(size) && size > 0))
    throw new PixtermError(`size is a height in pixels, not ${quote(size)}`, { file });
  return fonts.reduce((best, next) =>
    Math.abs(next.height - size) < Math.abs(best.height - size) ? next : best,
  );
}
