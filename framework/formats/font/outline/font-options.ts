import { PixtermError, quote, unknownName } from '../../../platform/errors.ts';
import { LIMITS } from '../../../platform/limits.ts';

const HINTINGS = ['full', 'vertical', 'none'] as const;
const DEFAULT_SIZE = 16;
const DEFAULT_SLANT = 12;
const POINTS_PER_INCH = 72;

/** Values for the axes of a variable font, such as `{ wght: 700 }`. */
export type Variations = Readonly<Record<string, number>>;

/** Which face of a file to load. */
export interface FaceOptions {
  /** Which font of a collection, from 0. */
  index?: number;
  /** The name of one of a variable font's `instances`. */
  instance?: string;
  /** Axis values, on top of the instance's. Each is kept within its axis; unknown axes are ignored. */
  variations?: Variations;
}

/** How an outline font becomes pixels. */
export interface OutlineFontOptions extends Omit<FaceOptions, 'index'> {
  /** Pixels to the em. By default a pixel font's own size, and otherwise 16. */
  size?: number;
  /** The size in points, instead of `size`. */
  points?: number;
  /** The dots to the inch that `points` is reckoned at; 96 by default. */
  dpi?: number;
  /** `false` makes every pixel fully on or off. */
  antialias?: boolean;
  /** Whether FreeType fits the outlines to the pixels: both ways, only vertically, or (the default) not. */
  hinting?: 'full' | 'vertical' | 'none';
  /** Keeps the fractions of advances, and draws glyphs at quarters of a pixel. */
  subpixel?: boolean;
  /** Thickens the glyphs: by so many pixels or, with `true`, by an amount that suits the size. */
  bold?: boolean | number;
  /** Leans the glyphs to the right: by so many degrees or, with `true`, by 12. */
  slant?: boolean | number;
  /** Draws only a line of this many pixels along the edge of each glyph. */
  stroke?: number;
  /** The most memory that drawn glyphs are kept in; 4 MiB by default. */
  cacheBytes?: number;
}

/** The options, checked and with their defaults filled in. */
export interface FontSettings {
  size: number;
  antialias: boolean;
  hinting: (typeof HINTINGS)[number];
  subpixel: boolean;
  /** Pixels added to the width of a stem. */
  bold: number;
  /** Pixels to the right for each pixel up. */
  shear: number;
  stroke: number;
  cacheBytes: number;
  /** Whether the font's ready-made pictures for this size, if it has them, are used. */
  usesStrikes: boolean;
}

function within(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new PixtermError(`A font's ${name} is a number from ${least} to ${most}, not ${quote(value)}.`);
}

function sizeOf({ size, points, dpi = 96 }: OutlineFontOptions, ownSize: number): number {
  if (points === undefined) return size ?? ownSize;
  if (size !== undefined) throw new PixtermError('A font takes a size in pixels or in points, but not both.');
  return (within('size in points', points, 0, 10_000) * within('dpi', dpi, 1, 10_000)) / POINTS_PER_INCH;
}

/** Checks the options for a face, which is a pixel font if it has a `pixelSize`. */
export function fontSettings(options: OutlineFontOptions, pixelSize: number | undefined): FontSettings {
  const { antialias = true, hinting = 'none', subpixel = false, bold = false, slant = false } = options;
  const size = within('size in pixels', sizeOf(options, pixelSize ?? DEFAULT_SIZE), 1, LIMITS.fontSize);
  if (!HINTINGS.includes(hinting)) throw unknownName('hinting', hinting, HINTINGS);
  // Crisp glyphs stay crisp only if they grow by whole pixels.
  const isCrisp = !antialias || hinting === 'full' || pixelSize !== undefined;
  const suitableBold = isCrisp ? Math.max(1, Math.round(size / 24)) : size / 24;
  const degrees = within('slant', slant === true ? DEFAULT_SLANT : slant === false ? 0 : slant, -60, 60);
  return {
    size,
    antialias,
    hinting,
    subpixel,
    bold: within('bold', bold === true ? suitableBold : bold === false ? 0 : bold, 0, size),
    // Engines differ in the last bits of a tangent.
    shear: Math.fround(Math.tan((degrees * Math.PI) / 180)),
    usesStrikes: hinting !== 'none' || (options.hinting === undefined && !subpixel),
    stroke: within('stroke', options.stroke ?? 0, 0, size),
    cacheBytes: within('cacheBytes', options.cacheBytes ?? 4 * 1024 * 1024, 0, Number.POSITIVE_INFINITY),
  };
}

/** The same options at another size, at which no line is thicker than the em. */
export function optionsAtSize(options: OutlineFontOptions, size: number): OutlineFontOptions {
  const { bold, stroke = 0 } = options;
  const thinned = typeof bold === 'number' ? Math.min(bold, size) : bold;
  return { ...options, size, points: undefined, bold: thinned, stroke: Math.min(stroke, size) };
}
