import type { Color } from '../../grid/color.ts';
import { checkChoice, checkWhole } from '../../platform/check-option.ts';
import { PixtermError } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';

/** How a big title is set. */
export interface BannerOptions {
  /** The most cells across. Longer lines wrap between words, and a longer word between letters. */
  columns?: number;
  /** Where the shorter lines lie; `'left'` by default. */
  align?: 'left' | 'center' | 'right';
  /** The color of the letters; by default the theme's. */
  fg?: Color;
}

/** The most UTF-16 units in a banner's text. docs/limits.md states it. */
export const BANNER_LENGTH = 4096;

/** Refuses a text that is too long, and options that make no sense. */
export function checkBanner(text: string, { columns, align }: BannerOptions): void {
  checkWhole('columns', columns, 1, LIMITS.gridSide);
  checkChoice('align', align, ['left', 'center', 'right']);
  if (text.length > BANNER_LENGTH)
    throw new PixtermError(`A banner has at most ${BANNER_LENGTH} characters, not ${text.length}.`);
}
