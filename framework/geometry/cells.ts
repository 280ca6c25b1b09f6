import type { Point } from '../grid/point.ts';
import type { Rect } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { checkFields, firstCell, lastCell, MOST_CELLS, POINT, RECT } from './measures.ts';

function checkCount(call: string, count: number): void {
  if (count > MOST_CELLS)
    throw new PixtermError(`${call} lists at most ${MOST_CELLS} cells, but this shape spans ${count}.`);
}

/** The cells that a rectangle overlaps, row by row, such as the tiles that a hero touches. */
export function rectCells(rect: Rect): Point[] {
  checkFields('rectCells', rect, RECT);
  const [left, top] = [firstCell(rect.x), firstCell(rect.y)];
  const columns = rect.width > 0 ? lastCell(rect.x + rect.width) - left + 1 : 0;
  const rows = rect.height > 0 ? lastCell(rect.y + rect.height) - top + 1 : 0;
  checkCount('rectCells', columns * rows);
  return Array.from({ length: columns * rows }, (_, at) => ({
    x: left + (at % columns),
    y: top + Math.floor(at / columns),
  }));
}

/** The cells of a straight line in order, with both ends. Swapping the ends gives the same cells. */
export function lineCells(from: Point, to: Point): Point[] {
  checkFields('lineCells', from, POINT);
  checkFields('lineCells', to, POINT);
  const [x, y] = [Math.floor(from.x), Math.floor(from.y)];
  const [across, down] = [Math.floor(to.x) - x, Math.floor(to.y) - y];
  const steps = Math.max(Math.abs(across), Math.abs(down));
  checkCount('lineCells', steps + 1);
  const part = (whole: number, step: number): number => Math.floor((whole * step) / (steps || 1) + 0.5);
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: x + part(across, step),
    y: y + part(down, step),
  }));
}

/** The cells of a filled circle, row by row, or with `outline` only those at its edge. A radius of 0 is one cell. */
export function circleCells(center: Point, radius: number, options: { outline?: boolean } = {}): Point[] {
  checkFields('circleCells', center, POINT);
  if (typeof radius !== 'number' || Number.isNaN(radius))
    throw new PixtermError(`circleCells takes a center and then a radius, not ${quote(radius)}.`);
  const whole = Math.floor(radius);
  if (whole < 0) return [];
  checkCount('circleCells', (2 * whole + 1) ** 2);
  // The extra half cell avoids a lone cell at each of the four tips.
  const isInside = (x: number, y: number): boolean => x * x + y * y < (whole + 0.5) ** 2;
  const cells: Point[] = [];
  for (let y = -whole; y <= whole; y++) {
    for (let x = -whole; x <= whole; x++) {
      const isInner = isInside(Math.abs(x) + 1, y) && isInside(x, Math.abs(y) + 1);
      if (isInside(x, y) && !(options.outline && isInner))
        cells.push({ x: Math.floor(center.x) + x, y: Math.floor(center.y) + y });
    }
  }
  return cells;
}
