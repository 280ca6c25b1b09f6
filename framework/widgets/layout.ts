import { boundsOf, clipOf, homeOf, laidOutIn } from '../grid/home.ts';
import { isInRect, type Rect, type Surface } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { pointerCell } from './pointer.ts';

/** A rectangle, a view, or a whole grid such as `this.cli`. What is laid out in a view is counted from its corner. */
export type Area = Rect | Surface;

/** A number of cells, a percentage of the whole (`'25%'`), or a share of what those leave (`'*'`, `'2*'`). */
export type Size = number | '*' | `${number}*` | `${number}%`;

const cells = (value: number): number => (value > 0 ? Math.floor(Math.min(value, 2 ** 28)) : 0);

/** An area as a rectangle of whole cells, in the same coordinates. */
export function rectOf(area: Area): Rect {
  if ('columns' in area) return laidOutIn(area, { x: 0, y: 0, width: area.columns, height: area.rows });
  return laidOutIn(area, {
    x: Math.floor(area.x),
    y: Math.floor(area.y),
    width: cells(area.width),
    height: cells(area.height),
  });
}

/**
 * Whether a cell lies in an area. For a view, or a rectangle laid out in one, a pointer event or `input.pointer`
 * must be over a part that shows, and any other cell is counted from the view's corner.
 */
export function contains(area: Area, cell: { x: number; y: number }): boolean {
  const home = homeOf(area);
  const pointer = home && pointerCell(cell);
  if (!home || !pointer) return isInRect(rectOf(area), cell.x, cell.y);
  const { x, y } = boundsOf(home);
  return isInRect(clipOf(home), pointer.x, pointer.y) && isInRect(rectOf(area), pointer.x - x, pointer.y - y);
}

function parseSize(size: Size, room: number): { fixed: number; share: number } {
  if (typeof size === 'number') return { fixed: cells(size), share: 0 };
  const [, amount, unit] = /^(\d*\.?\d+)?([*%])$/.exec(size) ?? [];
  if (unit === '*') return { fixed: 0, share: Number(amount ?? 1) };
  if (amount) return { fixed: cells((room * Number(amount)) / 100), share: 0 };
  throw new PixtermError(`${quote(size)} is not a size. Use a number of cells, "25%", "*" or "2*".`);
}

function split(length: number, sizes: readonly Size[], gap: number): { start: number; size: number }[] {
  const room = Math.max(0, length - cells(gap) * (sizes.length - 1));
  const parts = sizes.map((size) => parseSize(size, room));
  let spare = Math.max(0, room - parts.reduce((sum, part) => sum + part.fixed, 0));
  let shares = parts.reduce((sum, part) => sum + part.share, 0);
  let next = 0;
  return parts.map(({ fixed, share }) => {
    // Each takes its part of what is still spare, so that rounding leaves no cell over.
    const taken = share > 0 ? Math.round((spare * share) / shares) : 0;
    spare -= taken;
    shares -= share;
    const start = Math.min(next, length);
    next += fixed + taken + cells(gap);
    return { start, size: Math.min(fixed + taken, length - start) };
  });
}

/** Divides an area from top to bottom, `gap` rows apart. If room runs out, the last parts shrink. */
export function splitRows(area: Area, sizes: readonly Size[], gap = 0): Rect[] {
  const rect = rectOf(area);
  return split(rect.height, sizes, gap).map(({ start, size }) =>
    laidOutIn(area, { ...rect, y: rect.y + start, height: size }),
  );
}

/** Divides an area from left to right, `gap` columns apart. If room runs out, the last parts shrink. */
export function splitColumns(area: Area, sizes: readonly Size[], gap = 0): Rect[] {
  const rect = rectOf(area);
  return split(rect.width, sizes, gap).map(({ start, size }) =>
    laidOutIn(area, { ...rect, x: rect.x + start, width: size }),
  );
}

/** A rectangle of this size in the middle of an area, and never larger than the area. */
export function centered(area: Area, width: number, height: number): Rect {
  const rect = rectOf(area);
  const size = { width: Math.min(cells(width), rect.width), height: Math.min(cells(height), rect.height) };
  return laidOutIn(area, {
    x: rect.x + ((rect.width - size.width) >> 1),
    y: rect.y + ((rect.height - size.height) >> 1),
    ...size,
  });
}

/** An area without so many columns at each side, and so many rows at the top and at the bottom. */
export function inset(area: Area, columns: number, rows = columns): Rect {
  const { width, height } = rectOf(area);
  return centered(area, width - 2 * Math.floor(columns), height - 2 * Math.floor(rows));
}
