import { rgb, toHex } from '../../../framework/grid/color.ts';
import { readCssColor } from '../../../framework/grid/css-color.ts';

/** X11's pure hues, as which channels are lit. */
const HUES = new Map(
  Object.entries({
    black: '000',
    red: '100',
    green: '010',
    yellow: '110',
    blue: '001',
    magenta: '101',
    cyan: '011',
    white: '111',
  }),
);
/** The channel's level in `red`, `red1`, `red2`, `red3` and `red4`. */
const SHADES = [255, 255, 238, 205, 139];
const PLAIN_GREY = 190;
/** The other names that X11 and CSS disagree on. */
const X11_NAMES = new Map([
  ['maroon', [176, 48, 96]],
  ['purple', [160, 32, 240]],
]);

function namedChannels(name: string): number[] | undefined {
  const [, word = '', digits] = /^([a-z]+)(\d{0,3})$/.exec(name) ?? [];
  const number = Number(digits);
  if (/^gr[ae]y$/.test(word) && number <= 100) return Array(3).fill(digits ? number * 2.55 : PLAIN_GREY);
  const lit = number < SHADES.length ? HUES.get(word) : undefined;
  return lit ? [...lit].map((bit) => Number(bit) * SHADES[number]) : X11_NAMES.get(name);
}

function hexChannels(text: string): number[] | undefined {
  const scaled = /^rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]{1,4})?$/.exec(text);
  const digits = /^(?:#|0x|(?=.{6}$))([\da-f]+)$/.exec(text)?.[1] ?? '';
  // Eight digits end in an opacity, which a theme has no use for.
  const size = digits.length === 8 ? 2 : digits.length / 3;
  if (!scaled && ![1, 2, 3, 4].includes(size)) return undefined;
  const parts = scaled?.slice(1) ?? [0, 1, 2].map((index) => digits.slice(index * size, (index + 1) * size));
  return parts.map((part) => (Number.parseInt(part, 16) * 255) / (16 ** part.length - 1));
}

/** A colour as terminals' files spell it, as `#rrggbb`; `undefined` if it is none. */
export function parseColor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  // URxvt puts an opacity in brackets first.
  const text = value
    .trim()
    .toLowerCase()
    .replace(/^\[\d+\]\s*/, '');
  const name = /^[a-z\d ]+$/.test(text) ? text.replaceAll(' ', '') : text;
  const channels =
    hexChannels(text) ?? namedChannels(name) ?? (name === 'transparent' ? undefined : readCssColor(name));
  return channels && toHex(rgb(channels[0], channels[1], channels[2]));
}
