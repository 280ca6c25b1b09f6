import { type Color, packColor, unpackColor } from './color.ts';

/** How text looks. Whatever is left out is off, or has the theme's colour. */
export interface Style {
  /** The colour of the text. */
  fg?: Color;
  /** The colour behind it. `put` and `print` keep the cell's own when this is left out. */
  bg?: Color;
  /** Drawn in the bold face; the colour stays as it is. */
  bold?: boolean;
  /** Faded toward the background. */
  dim?: boolean;
  /** Slanted. */
  italic?: boolean;
  /** With a line below. */
  underline?: boolean;
  /** Shown and hidden once a second. */
  blink?: boolean;
  /** With the two colours swapped. */
  inverse?: boolean;
  /** Only the background shows. */
  hidden?: boolean;
  /** With a line through. */
  strike?: boolean;
}

/** A style with nothing left out, as a cell reports it. */
export interface CellStyle extends Required<Style> {
  /** `null` for the default, a palette index or `'#rrggbb'`. */
  fg: string | number | null;
  /** `null` for the default, a palette index or `'#rrggbb'`. */
  bg: string | number | null;
}

// A style is two words, each a packed colour under four flags. Both stay below 2^30, because V8 boxes
// larger integers on the heap when they pass between functions.

// In the foreground word: what chooses the glyph's picture.
export const BOLD = 1 << 26;
export const ITALIC = 1 << 27;
export const UNDERLINE = 1 << 28;
export const STRIKE = 1 << 29;

// In the background word: what changes only the colours.
export const DIM = 1 << 26;
export const BLINK = 1 << 27;
export const INVERSE = 1 << 28;
export const HIDDEN = 1 << 29;

/** The foreground word of a style. */
export function packForeground(style: Style): number {
  return (
    packColor(style.fg) |
    (style.bold ? BOLD : 0) |
    (style.italic ? ITALIC : 0) |
    (style.underline ? UNDERLINE : 0) |
    (style.strike ? STRIKE : 0)
  );
}

/** The background word of a style. */
export function packBackground(style: Style): number {
  return (
    packColor(style.bg) |
    (style.dim ? DIM : 0) |
    (style.blink ? BLINK : 0) |
    (style.inverse ? INVERSE : 0) |
    (style.hidden ? HIDDEN : 0)
  );
}

/** The style that two words hold. */
export function unpackStyle(fg: number, bg: number): CellStyle {
  return {
    fg: unpackColor(fg),
    bg: unpackColor(bg),
    bold: (fg & BOLD) !== 0,
    dim: (bg & DIM) !== 0,
    italic: (fg & ITALIC) !== 0,
    underline: (fg & UNDERLINE) !== 0,
    blink: (bg & BLINK) !== 0,
    inverse: (bg & INVERSE) !== 0,
    hidden: (bg & HIDDEN) !== 0,
    strike: (fg & STRIKE) !== 0,
  };
}
