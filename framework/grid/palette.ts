import type { Theme } from '../theme/theme.ts';
import { PALETTE, parseHex, TRUE_COLOR } from './color.ts';

/** A theme's colours as 0xrrggbb numbers. */
export interface Palette {
  readonly foreground: number;
  readonly background: number;
  readonly cursor: number;
  /** All 256: the theme's 16, then xterm's colour cube and greys. */
  readonly colors: Int32Array;
}

const palettes = new WeakMap<Theme, Palette>();

function xtermColor(index: number): number {
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const level = (divisor: number): number => {
    const step = Math.floor((index - 16) / divisor) % 6;
    return step === 0 ? 0 : 55 + step * 40;
  };
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

/** The palette of a theme. */
export function paletteOf(theme: Theme): Palette {
  let palette = palettes.get(theme);
  if (!palette) {
    palette = {
      foreground: parseHex(theme.foreground),
      background: parseHex(theme.background),
      cursor: parseHex(theme.cursor ?? theme.foreground),
      colors: Int32Array.from({ length: 256 }, (_, i) =>
        i < 16 ? parseHex(theme.palette[i]) : xtermColor(i),
      ),
    };
    palettes.set(theme, palette);
  }
  return palette;
}

/** The 0xrrggbb of a packed colour; `fallback` stands for the default. */
export function resolveColor(word: number, palette: Palette, fallback: number): number {
  if (word & TRUE_COLOR) return word & 0xffffff;
  return word & PALETTE ? palette.colors[word & 0xff] : fallback;
}
