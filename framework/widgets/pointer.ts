import type { Point } from '../grid/point.ts';
import { isScreenPoint } from '../input/input.ts';

/** For each event in a widget's own coordinates, where the widget's corner is on the screen. */
const corners = new WeakMap<Point, Point>();

/** A copy of a pointer event, counted from a corner. */
export function countedFrom<Event extends Point>(corner: Point, event: Event): Event {
  const local = { ...event, x: event.x - corner.x, y: event.y - corner.y };
  corners.set(local, corner);
  return local;
}

/** The screen's cell under a pointer event or `input.pointer`; `undefined` for any other point. */
export function pointerCell(point: Point): Point | undefined {
  const corner = corners.get(point);
  if (corner) return { x: corner.x + point.x, y: corner.y + point.y };
  return isScreenPoint(point) ? point : undefined;
}
