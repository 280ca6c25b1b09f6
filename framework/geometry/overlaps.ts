import type { Rect } from '../grid/surface.ts';
import { checkFields, RECT, SLACK } from './measures.ts';

/** Whether two rectangles share some area. Fractions count, and rectangles that only touch do not overlap. */
export function overlaps(a: Rect, b: Rect): boolean {
  checkFields('overlaps', a, RECT);
  checkFields('overlaps', b, RECT);
  return (
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > SLACK &&
    Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > SLACK
  );
}
