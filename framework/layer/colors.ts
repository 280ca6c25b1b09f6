import { COLOR_MASK, TRUE_COLOR } from '../grid/color.ts';
import { type Palette, resolveColor } from '../grid/palette.ts';
import { mix } from '../raster/cell-tracker.ts';

const product = (a: number, b: number): number => {
  const scaled = a * b + 128;
  return (scaled + (scaled >> 8)) >> 8;
};

/** One color under the light of another: their channels multiplied. Both are three bytes, in the same order. */
export function multiply(color: number, light: number): number {
  return (
    (product((color >> 16) & 255, (light >> 16) & 255) << 16) |
    (product((color >> 8) & 255, (light >> 8) & 255) << 8) |
    product(color & 255, light & 255)
  );
}

/** The same for packed colors. With only one of them it is that one, which then still follows the theme. */
export function lit(color: number, light: number, palette: Palette): number {
  if (color === 0 || light === 0) return color | light;
  return TRUE_COLOR | multiply(resolveColor(color, palette, 0), resolveColor(light, palette, 0));
}

/** A tile's packed background: that of its word, or else its named tile's own under the light. 0 if it has none. */
export function paperOf(word: number, own: number | undefined, light: number, palette: Palette): number {
  return word & COLOR_MASK || (own ? lit(own, light, palette) : 0);
}

/** A packed color part of the way to 0xrrggbb. `fallback` stands for the default. */
export function blended(
  color: number,
  fallback: number,
  to: number,
  amount: number,
  palette: Palette,
): number {
  return TRUE_COLOR | mix(resolveColor(color, palette, fallback), to, Math.round(amount * 255));
}
