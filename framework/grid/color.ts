import { PixtermError, quote } from '../platform/errors.ts';
import { readCssColor } from './css-color.ts';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;

/** A name for one of the theme's 16 colours. */
export type ColorName =
  | 'black'
  | 'red'
  | 'green'
  | 'yellow'
  | 'blue'
  | 'magenta'
  | 'cyan'
  | 'white'
  | 'brightBlack'
  | 'brightRed'
  | 'brightGreen'
  | 'brightYellow'
  | 'brightBlue'
  | 'brightMagenta'
  | 'brightCyan'
  | 'brightWhite';

/**
 * A colour: `null` for the theme's default, a palette index from 0 to 255, a palette name such as `'red'`,
 * an opaque CSS colour such as `'orange'`, `'#f80'` or `'hsl(30 100% 50%)'`, or what `rgb()` returns.
 * Indices and the 16 palette names follow the theme.
 */
export type Color = ColorName | (string & {}) | number | null;

// A packed colour is 0 for the default, or one of these two kinds above a 24-bit value.
export const PALETTE = 1 << 24;
export const TRUE_COLOR = 2 << 24;
export const COLOR_MASK = (1 << 26) - 1;

/** The names of colours 0 to 15. */
export const COLOR_NAMES = [
  ...HUES,
  ...HUES.map((hue) => `bright${hue[0].toUpperCase()}${hue.slice(1)}`),
] as readonly ColorName[];

function channel(value: number): number {
  return value >= 255 ? 255 : value > 0 ? (value + 0.5) | 0 : 0;
}

/** A 24-bit colour from channels of 0 to 255, which are rounded and clamped. It allocates nothing. */
export function rgb(red: number, green: number, blue: number): number {
  return TRUE_COLOR | (channel(red) << 16) | (channel(green) << 8) | channel(blue);
}

/** The value of `#rrggbb` or `#rgb`, or a negative number for any other text. */
export function parseHex(text: string): number {
  if (text.charCodeAt(0) !== 0x23 || (text.length !== 7 && text.length !== 4)) return -1;
  let value = 0;
  for (let i = 1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const letter = (code | 0x20) - 0x61;
    const digit = code >= 0x30 && code <= 0x39 ? code - 0x30 : letter >= 0 && letter < 6 ? letter + 10 : -1;
    if (digit < 0) return -1;
    value = text.length === 4 ? (value << 8) | (digit * 17) : (value << 4) | digit;
  }
  return value;
}

/** A 24-bit value as `#rrggbb`. */
export function toHex(value: number): string {
  return `#${(value & 0xffffff).toString(16).padStart(6, '0')}`;
}

const KINDS =
  '. Use a CSS name, "#rrggbb", "rgb(…)", "hsl(…)", "hwb(…)", a palette name such as "brightRed", 0 to 255, or null';
const MOST_REMEMBERED = 4096;
/** Texts that have been read, since a game passes the same few for every cell of every frame. */
const remembered = new Map<string, number>();

function notAColor(color: unknown, advice: string): PixtermError {
  return new PixtermError(`${quote(color)} is not a colour${advice}.`);
}

function packText(color: string): number {
  const text = color.trim().toLowerCase();
  const index = COLOR_NAMES.findIndex((name) => name.toLowerCase() === text);
  const channels = index < 0 ? readCssColor(text) : undefined;
  if (index < 0 && !channels) throw notAColor(color, KINDS);
  const [red, green, blue, alpha = 1] = channels ?? [];
  if (alpha < 1)
    throw notAColor(
      color,
      " that a cell can show, as it is not opaque. Leave bg out, or use dim or a sprite's opacity",
    );
  const packed = channels ? rgb(red, green, blue) : PALETTE | index;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(color, packed);
  return packed;
}

/** A colour as cells store it. */
export function packColor(color: Color | undefined): number {
  if (typeof color === 'string') {
    const value = parseHex(color);
    return value >= 0 ? TRUE_COLOR | value : (remembered.get(color) ?? packText(color));
  }
  if (color == null) return 0;
  if (typeof color === 'number') {
    if (color >> 24 === 2) return color | 0;
    if (color >= 0 && color < 256) return PALETTE | color;
    if (color === (color & 0xffffff))
      throw notAColor(color, `. A number is a palette index, from 0 to 255. Write '${toHex(color)}'`);
  }
  throw notAColor(color, KINDS);
}

/** The colour in a cell's word, as `cell()` reports it. */
export function unpackColor(word: number): string | number | null {
  if (word & TRUE_COLOR) return toHex(word);
  return word & PALETTE ? word & 0xff : null;
}
