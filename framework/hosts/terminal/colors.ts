import { COLOR_MASK, PALETTE, TRUE_COLOR } from '../../grid/color.ts';
import { type Palette, resolveColor } from '../../grid/palette.ts';
import { INVERSE } from '../../grid/style.ts';

/** The bits of colour that a terminal has: none, 16 colours, 256, or all. */
export type ColorDepth = 1 | 4 | 8 | 24;

const FORCED: Record<string, ColorDepth | undefined> = { 0: 1, false: 1, 1: 4, 2: 8, 3: 24 };

/** The 16 colours that xterm starts with, which stand for those of a terminal that has no more. */
const BASIC_COLORS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
  0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** What a terminal has, by the variables that it sets. */
export function colorDepthOf(env: NodeJS.ProcessEnv, system: string): ColorDepth {
  const { NO_COLOR, FORCE_COLOR = '', COLORTERM = '', TERM = '' } = env;
  if (NO_COLOR) return 1;
  if (Object.hasOwn(FORCED, FORCE_COLOR)) return FORCED[FORCE_COLOR] as ColorDepth;
  if (/^(dumb|vt\d+)$|-(m|mono)$/.test(TERM)) return 1;
  if (/^(truecolor|24bit)$/i.test(COLORTERM) || /direct|kitty|ghostty|alacritty|wezterm|^foot/.test(TERM))
    return 24;
  if (system === 'win32' || env.WT_SESSION) return 24;
  return TERM.includes('256') ? 8 : 4;
}

function distance(one: number, other: number): number {
  const apart = (shift: number): number => (((one >> shift) & 0xff) - ((other >> shift) & 0xff)) ** 2;
  return apart(16) + apart(8) + apart(0);
}

/** The index, from `first` on, of the colour in a list that is nearest to one. */
export function nearestColor(color: number, colors: ArrayLike<number>, first = 0): number {
  let best = first;
  let least = Number.POSITIVE_INFINITY;
  for (let at = first; at < colors.length; at++) {
    const away = distance(color, colors[at]);
    if (away < least) [best, least] = [at, away];
  }
  return best;
}

function nearestOf256(color: number, { colors }: Palette): number {
  const [red, green, blue] = [color >> 16, (color >> 8) & 0xff, color & 0xff];
  // The cube's levels are 0, 95, 135, 175, 215 and 255, and the greys run from 8 to 238 by tens.
  const level = (value: number): number => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40)));
  const cube = 16 + level(red) * 36 + level(green) * 6 + level(blue);
  const grey = 232 + Math.min(23, Math.max(0, Math.round(((red + green + blue) / 3 - 8) / 10)));
  return distance(color, colors[grey]) < distance(color, colors[cube]) ? grey : cube;
}

/**
 * What turns a cell's style words into those that a terminal can show. With 256 colours or more the theme's
 * own are sent, since the terminal's first 16 are whatever its user chose. With 16 those have to do.
 */
export function recolorer(
  depth: ColorDepth,
  palette: Palette,
): (word: number, isForeground: boolean) => number {
  let ink = 0;
  return (word, isForeground) => {
    const flags = word & ~COLOR_MASK;
    const color = resolveColor(word, palette, isForeground ? palette.foreground : palette.background);
    if (depth === 1) {
      // A highlight that is made of colours alone would vanish, so dark on light becomes inverse.
      if (isForeground) ink = color;
      const isHighlight =
        !isForeground && distance(color, palette.background) > distance(ink, palette.background);
      return isHighlight && word & COLOR_MASK ? flags ^ INVERSE : flags;
    }
    const isBasic = !(word & TRUE_COLOR) && (word & 0xff) < 16;
    if (depth === 4) return isBasic ? word : flags | PALETTE | nearestColor(color, BASIC_COLORS);
    if (word & PALETTE && !isBasic) return word;
    return flags | (depth === 8 ? PALETTE | nearestOf256(color, palette) : TRUE_COLOR | color);
  };
}
