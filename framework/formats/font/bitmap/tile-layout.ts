import { CP437 } from '../../../font/cp437.ts';
import type { Rect } from '../../../grid/surface.ts';
import type { RgbaImage } from '../../../raster/rgba-image.ts';
import type { BitmapOptions } from './options.ts';

/** The tiles across a sheet, unless the caller says otherwise. */
export const SHEET_COLUMNS = 16;

/** Where the tiles of a sheet lie. */
export interface Geometry {
  columns: number;
  rows: number;
  width: number;
  height: number;
  gap: number;
  margin: number;
}

/** The order of a sheet's characters: one run, or a line for each row. */
export interface Order {
  lines: readonly (readonly string[])[];
  /** The usual tiles across a sheet with one run. */
  columns: number;
  /** Whether the characters run down the columns. */
  isByColumn?: boolean;
  /** The code of its first character, if it follows a code page. */
  firstCode?: number;
  /** The tiles that every sheet in this order leaves empty. */
  blanks?: readonly number[];
}

/** One way to read a sheet. */
export interface Reading extends Geometry {
  /** The tile of each code point, counted along the rows. */
  slots: Map<number, number>;
  order?: Order;
}

const run = (first: number, count: number): number[] => Array.from({ length: count }, (_, at) => first + at);
const ascii = (first: string, count: number): string =>
  String.fromCharCode(...run(first.charCodeAt(0), count));

// libtcod's own table has ▖ and ▗ the other way round, but its sheets have them like this.
const TCOD_ROWS = [
  ascii(' ', 32),
  '@[\\]^_`{|}~░▒▓│─┼┤┴├┬└┌┐┘▘▝▀▗▚▐▖',
  '↑↓←→▲▼◄►↕↔☐☑○◉║═╬╣╩╠╦╚╔╗╝',
  ascii('A', 26),
  ascii('a', 26),
];
const TCOD = TCOD_ROWS.map((row) => row.padEnd(32, '\0'))
  .join('')
  .padEnd(256, '\0');

/** The orders that `layout` names. */
export const ORDERS = {
  rows: { lines: [[...CP437]], columns: SHEET_COLUMNS, firstCode: 0 },
  columns: { lines: [[...CP437]], columns: SHEET_COLUMNS, isByColumn: true, firstCode: 0, blanks: [0, 2] },
  tcod: { lines: [[...TCOD]], columns: 32, blanks: [0, ...run(122, 6), ...run(154, 6)] },
} satisfies Record<string, Order>;

/** Printable ASCII alone, from the space. */
export const ASCII_ORDER: Order = { lines: [[...ascii(' ', 95)]], columns: SHEET_COLUMNS, firstCode: 0x20 };

/** The order that the options give, and by default that of code page 437. */
export function orderOf({ characters, layout = 'rows' }: BitmapOptions): Order {
  if (typeof characters !== 'string') return ORDERS[layout];
  const lines = characters.replace(/^\r?\n|\r?\n$/g, '').split(/\r?\n/);
  return { ...ORDERS[layout], firstCode: undefined, lines: lines.map((line) => [...line]) };
}

/** How many tiles fit along a side. A sheet may lack its last margin. */
export function tilesAlong(side: number, tile: number, gap: number, margin: number): number {
  const flush = (side - margin + gap) / (tile + gap);
  const within = (side - 2 * margin + gap) / (tile + gap);
  return Number.isInteger(flush) && !Number.isInteger(within) ? flush : Math.floor(within);
}

/** Divides an image as the options say, into just enough tiles for an order unless `rows` is given. The sizes may have fractions. */
export function geometryOf(
  image: RgbaImage,
  { lines, isByColumn, ...usual }: Order,
  options: BitmapOptions,
  givenRows?: number,
): Geometry {
  const { tileWidth, tileHeight, gap = 0, margin = 0 } = options;
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const [across, down] = isByColumn ? [lines.length, longest] : [longest, lines.length];
  const columns = tileWidth
    ? tilesAlong(image.width, tileWidth, gap, margin)
    : (options.columns ?? (lines.length > 1 ? across : usual.columns));
  const rows = tileHeight
    ? tilesAlong(image.height, tileHeight, gap, margin)
    : (givenRows ?? (lines.length > 1 ? down : Math.ceil(longest / columns)));
  const sizeOf = (side: number, count: number): number => (side - 2 * margin + gap) / count - gap;
  const [width, height] = [
    tileWidth ?? sizeOf(image.width, columns),
    tileHeight ?? sizeOf(image.height, rows),
  ];
  return { columns, rows, width, height, gap, margin };
}

/** Whether there are tiles, and their sides are whole pixels and at least so long. */
export const divides = ({ columns, rows, width, height }: Geometry, least: number): boolean =>
  columns >= 1 && rows >= 1 && [width, height].every((side) => Number.isInteger(side) && side >= least);

/** Gives the characters of an order their tiles. Of a character that comes twice, the first counts. */
export function readingOf(geometry: Geometry, order: Order): Reading {
  const { lines, isByColumn } = order;
  const { columns, rows } = geometry;
  const slots = new Map<number, number>();
  for (const [number, line] of lines.entries()) {
    for (const [index, char] of line.entries()) {
      const [codePoint, place] = [
        char.codePointAt(0) as number,
        number * (isByColumn ? rows : columns) + index,
      ];
      if (place < columns * rows && !slots.has(codePoint))
        slots.set(codePoint, isByColumn ? (place % rows) * columns + Math.floor(place / rows) : place);
    }
  }
  return { ...geometry, slots, order };
}

/** The pixels of a tile. */
export const areaOf = ({ columns, width, height, gap, margin }: Geometry, slot: number): Rect => ({
  x: margin + (slot % columns) * (width + gap),
  y: margin + Math.floor(slot / columns) * (height + gap),
  width,
  height,
});
