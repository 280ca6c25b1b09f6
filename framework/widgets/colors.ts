import { CLI } from '../ansi/cli.ts';
import { terminalOf, View } from '../ansi/view.ts';
import { type Color, packColor, toHex } from '../grid/color.ts';
import { type Palette, paletteOf, resolveColor } from '../grid/palette.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { getTheme } from '../theme/registry.ts';

/** The colours that widgets draw in. Each one for text is readable on `background`, `surface` and `raised`. */
export interface ThemeColors {
  /** Whether the background is dark. */
  readonly dark: boolean;
  /** The theme's background. */
  readonly background: string;
  /** Behind panels and dialogs. */
  readonly surface: string;
  /** Behind buttons, fields, tracks and a selection that lacks the focus. */
  readonly raised: string;
  /** Lines. */
  readonly border: string;
  /** Ordinary text. */
  readonly text: string;
  /** Hints, and whatever is disabled. */
  readonly muted: string;
  /** Titles, and the background of what has the focus. */
  readonly accent: string;
  /** Text on `accent`, `good`, `warning` or `danger`. */
  readonly onAccent: string;
  /** The theme's green. */
  readonly good: string;
  /** The theme's yellow. */
  readonly warning: string;
  /** The theme's red. */
  readonly danger: string;
}

/** What WCAG AA asks of text. */
const READABLE = 4.5;
const WHITE = 0xffffff;
const [RED, GREEN, YELLOW, BLUE, CYAN] = [1, 2, 3, 4, 6];
const ROLES: readonly Color[] = ['text', 'muted', 'accent', 'good', 'warning', 'danger'];
const cache = new WeakMap<Palette, ThemeColors>();

const channels = (color: number): number[] => [(color >> 16) & 255, (color >> 8) & 255, color & 255];
const chroma = (color: number): number => Math.max(...channels(color)) - Math.min(...channels(color));

function luminance(color: number): number {
  const [red, green, blue] = channels(color).map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio of two 0xrrggbb colors. */
export function contrast(first: number, second: number): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const isDark = (color: number): boolean => contrast(color, WHITE) > contrast(color, 0);

/** The 0xrrggbb that lies `amount` of the way from one to another. */
export function blend(from: number, to: number, amount: number): number {
  let mixed = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const start = (from >> shift) & 255;
    mixed |= Math.round(start + (((to >> shift) & 255) - start) * amount) << shift;
  }
  return mixed;
}

/** The colour, lightened or darkened no more than it takes to stand out from `behind`. */
export function standOut(color: number, behind: number, ratio = READABLE): number {
  const extreme = isDark(behind) ? WHITE : 0;
  for (let step = 0; step < 32; step++) {
    const candidate = blend(color, extreme, step / 32);
    if (contrast(candidate, behind) >= ratio) return candidate;
  }
  return extreme;
}

function derive({ foreground, background, cursor, colors }: Palette): ThemeColors {
  const dark = isDark(background);
  const ink = standOut(foreground, background, 7);
  const raised = blend(background, ink, dark ? 0.17 : 0.12);
  const hue = (index: number): number => {
    const [normal, bright] = [colors[index], colors[index + 8]];
    // Some themes, such as Solarized, keep greys in the places of the bright colours.
    const takesBright = contrast(normal, raised) < READABLE && dark && chroma(bright) > chroma(normal) / 2;
    return standOut(takesBright ? bright : normal, raised);
  };
  return Object.freeze({
    dark,
    background: toHex(background),
    surface: toHex(blend(background, ink, dark ? 0.06 : 0.035)),
    raised: toHex(raised),
    border: toHex(blend(background, ink, 0.42)),
    text: toHex(standOut(foreground, raised, 7)),
    muted: toHex(standOut(blend(background, ink, 0.5), raised)),
    // A theme with a vivid cursor has named its own accent.
    accent: toHex(chroma(cursor) > 110 ? standOut(cursor, raised) : hue(dark ? CYAN : BLUE)),
    onAccent: toHex(background),
    good: toHex(hue(GREEN)),
    warning: toHex(hue(YELLOW)),
    danger: toHex(hue(RED)),
  });
}

function paletteFor(view: View): Palette {
  if (!(view instanceof View))
    throw new PixtermError(`Widgets take a grid or a view first, such as this.cli, not ${quote(view)}.`);
  return paletteOf(view instanceof CLI ? view.theme : getTheme(terminalOf(view).themeName));
}

/** The widgets' colours in the theme of a grid or a view. Ask in each `render()`, and they follow a change of theme. */
export function themeColors(view: View): ThemeColors {
  const palette = paletteFor(view);
  const colors = cache.get(palette) ?? derive(palette);
  cache.set(palette, colors);
  return colors;
}

/**
 * Any colour as `'#rrggbb'`, lightened or darkened if text in it would be hard to read in the grid's theme.
 * Like every widget's `color`, it also takes `'text'`, `'muted'`, `'accent'`, `'good'`, `'warning'` and `'danger'`.
 */
export function readableColor(view: View, color: Color): string {
  if (ROLES.includes(color)) return themeColors(view)[color as 'text'];
  const palette = paletteFor(view);
  const value = (given: Color): number => resolveColor(packColor(given), palette, palette.foreground);
  return toHex(standOut(value(color), value(themeColors(view).raised)));
}
