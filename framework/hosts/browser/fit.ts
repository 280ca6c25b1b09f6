import { type FontSize, TERMINUS_SIZES } from '../../grid/font-size.ts';
import { LIMITS } from '../../platform/limits.ts';

/** A size in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** What a grid is to be fitted into, and how. */
export interface FitRequest {
  /** The room, in device pixels. */
  room: Size;
  pixelRatio: number;
  /** The grid that the game asked for. */
  columns: number;
  rows: number;
  /** Whether the grid's size may change to fill the room. */
  fill: boolean;
  /** Whether the main pointer is a finger. */
  isForFingers?: boolean;
  /** A size of Terminus, or the cell of the game's own font. */
  font: FontSize | Size;
}

/** How the grid is shown. */
export interface Fit {
  /** In the font's pixels. For Terminus, the height names the face. */
  cell: Size;
  /** Device pixels to a font pixel: a whole number, unless the room is too small for anything else. */
  scale: number;
  columns: number;
  rows: number;
}

const TERMINUS_WIDTHS = [6, 8, 8, 10, 10, 11, 12];
const TERMINUS_CELLS = TERMINUS_SIZES.map((height, at) => ({ width: TERMINUS_WIDTHS[at], height }));
const LARGEST_SCALE = 32;
/** In CSS pixels. Three such rows make a target of over 40. */
const LEAST_HEIGHT_FOR_FINGERS = 14;

/** Chooses the face and the whole scale that suit a room best. */
export function fitGrid({ room, pixelRatio, columns, rows, fill, isForFingers, font }: FitRequest): Fit {
  const cells = typeof font === 'object' ? [font] : TERMINUS_CELLS;
  const choices = cells.flatMap((cell) =>
    Array.from({ length: LARGEST_SCALE }, (_, at) => ({ cell, scale: at + 1 })),
  );
  type Choice = (typeof choices)[number];
  const most = (cell: Size): number =>
    Math.min(room.width / (cell.width * columns), room.height / (cell.height * rows));
  const best = (among: Choice[], cost: (choice: Choice) => number): Choice | undefined =>
    // Of two equally good choices, the one with the finer face wins.
    among.sort((a, b) => cost(a) - cost(b) || a.scale - b.scale)[0];
  const nearest = (among: Choice[], size: number): Choice | undefined =>
    best(
      among,
      ({ cell, scale }) => Math.abs(cell.height * scale - size * pixelRatio) + (size % cell.height ? 0.1 : 0),
    );
  const fitting = choices.filter(({ cell, scale }) => scale <= most(cell));
  const largest = best(fitting, ({ cell, scale }) => -cell.width * cell.height * scale * scale);

  if (!fill) {
    const chosen = typeof font === 'number' ? nearest(fitting, font) : largest;
    return { ...(chosen ?? { cell: cells[0], scale: most(cells[0]) }), columns, rows };
  }
  const floor = isForFingers ? LEAST_HEIGHT_FOR_FINGERS : 0;
  const least = Math.max(cells[0].height, floor);
  const reaches = (height: number) => (choice: Choice) =>
    choice.cell.height * choice.scale >= height * pixelRatio;
  const allowed = choices.filter(reaches(floor));
  const { cell, scale } =
    (typeof font === 'number'
      ? nearest(choices, font)
      : largest && reaches(least)(largest)
        ? largest
        : nearest(allowed, least)) ?? choices[choices.length - 1];
  const count = (pixels: number, each: number): number =>
    Math.max(1, Math.min(Math.sqrt(LIMITS.gridCells), Math.floor(pixels / (each * scale))));
  return { cell, scale, columns: count(room.width, cell.width), rows: count(room.height, cell.height) };
}
