import { PixtermError, quote } from '../platform/errors.ts';

/** The heights in pixels in which Terminus is bundled. */
export const TERMINUS_SIZES: readonly number[] = [12, 14, 16, 18, 20, 22, 24];

/** The height of a cell in CSS pixels: a bundled size or a whole multiple of one, or `'auto'` to fit the window. */
export type FontSize = number | 'auto';

const LARGEST = 192;

/** Whether a value is a size in which the grid can be shown. */
export function isFontSize(size: unknown): size is FontSize {
  if (typeof size !== 'number') return size === 'auto';
  return size > 0 && size <= LARGEST && TERMINUS_SIZES.some((bundled) => size % bundled === 0);
}

/** Refuses a size in which the grid cannot be shown. */
export function checkFontSize(size: unknown): FontSize {
  if (isFontSize(size)) return size;
  throw new PixtermError(
    `The font size ${quote(size)} is not "auto", one of ${TERMINUS_SIZES.join(', ')}, or a whole multiple of one up to ${LARGEST}.`,
  );
}
