import { type Color, packColor } from '../../grid/color.ts';
import { splitCharacters } from '../../grid/width.ts';
import { PixtermError, quote, unknownName } from '../../platform/errors.ts';

/** How particles move and look. Distances are in the tiles or cells of what they are drawn on. */
export interface ParticleOptions {
  /** Tiles a second, or the least and the most; `[2, 6]` by default. */
  speed?: number | readonly number[];
  /** Degrees clockwise from the right, so -90 is up, or the least and the most; every direction by default. */
  direction?: number | readonly number[];
  /** Tiles a second that they gain downward in each second; 0 by default. */
  gravity?: number;
  /** Seconds, or the least and the most; `[0.3, 0.6]` by default. */
  life?: number | readonly number[];
  /** The characters or tile names that each goes through in its life; `'*+·'` by default. */
  chars?: string | readonly string[];
  /** A whole text that each shows in place of `chars`, centered, such as a damage number. */
  text?: string | number;
  /** The tiles from one character of `text` to the next; 1 by default. */
  spacing?: number;
  /** The colors that each blends through in its life; the theme's foreground by default. */
  colors?: readonly Color[];
  /** Whether they fade out in the second half of their life, as they do by default. */
  fade?: boolean;
}

/** The settings of a burst. */
export interface BurstOptions extends ParticleOptions {
  /** How many; 12 by default. */
  count?: number;
}

/** The settings of a stream. */
export interface StreamOptions extends ParticleOptions {
  /** How many a second; 20 by default. */
  rate?: number;
  /** How long it runs; until `stop()` by default. */
  seconds?: number;
}

export type Range = readonly [least: number, most: number];

/** Options that have been checked and copied. */
export interface Recipe {
  speed: Range;
  direction: Range;
  life: Range;
  gravity: number;
  chars: readonly string[];
  text: readonly string[] | undefined;
  spacing: number;
  colors: readonly Color[];
  fade: boolean;
}

const NAMES = [
  'speed',
  'direction',
  'gravity',
  'life',
  'chars',
  'text',
  'spacing',
  'colors',
  'fade',
  'count',
  'rate',
  'seconds',
];

export function readNumber(name: string, value: number, least = -Infinity): number {
  if (Number.isFinite(value) && value >= least) return value;
  throw new PixtermError(
    `The particles' ${name} must be a number${least === 0 ? ', 0 or more' : ''}, not ${quote(value)}.`,
  );
}

function readRange(name: string, value: number | readonly number[], least?: number): Range {
  const ends = Array.isArray(value) ? value : [value, value];
  if (ends.length !== 2)
    throw new PixtermError(`The particles' ${name} must be a number or [least, most], not ${quote(value)}.`);
  return [readNumber(name, ends[0], least), readNumber(name, ends[1], least)];
}

export function readRecipe(options: ParticleOptions): Recipe {
  if (typeof options !== 'object' || !options)
    throw new PixtermError(
      `Particles take a place and then options, such as { speed: 5 }, not ${quote(options)}.`,
    );
  for (const name of Object.keys(options))
    if (!NAMES.includes(name)) throw unknownName('particle option', name, NAMES);
  const {
    speed = [2, 6],
    direction = [0, 360],
    gravity = 0,
    life = [0.3, 0.6],
    colors = [null],
    fade = true,
  } = options;
  const { chars: given = '*+·' } = options;
  const chars = typeof given === 'string' ? splitCharacters(given) : given;
  if (!Array.isArray(chars) || chars.length === 0 || chars.some((char) => typeof char !== 'string'))
    throw new PixtermError(
      `The particles' chars must be characters or a list of tile names, not ${quote(given)}.`,
    );
  if (!Array.isArray(colors) || colors.length === 0)
    throw new PixtermError(
      `The particles' colors must be a list, such as ['yellow', 'red'], not ${quote(colors)}.`,
    );
  for (const color of colors) packColor(color);
  return {
    speed: readRange('speed', speed),
    direction: readRange('direction', direction),
    life: readRange('life', life, 0),
    gravity: readNumber('gravity', gravity),
    chars: [...chars],
    text: options.text === undefined ? undefined : splitCharacters(String(options.text)),
    spacing: readNumber('spacing', options.spacing ?? 1, 0),
    colors: [...colors],
    fade,
  };
}
