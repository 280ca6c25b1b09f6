import { REGION, type Region } from './region.ts';
import type { Rect, Surface } from './surface.ts';

// A side table, so that a rectangle stays four plain numbers for whatever compares, copies or stores it.
const homes = new WeakMap<object, { view: Surface; x: number; y: number }>();

/**
 * The view in whose coordinates an area is counted, if it is a view or was laid out in one. A rectangle that
 * the game has moved has none, since it may have been moved to the view's place on the grid.
 */
export function homeOf(area: Rect | Surface): Surface | undefined {
  if (REGION in area) return area[REGION].parent && area;
  const home = homes.get(area);
  return home?.x === area.x && home.y === area.y ? home.view : undefined;
}

/** Notes that a rectangle is counted in the same coordinates as an area, and returns it. */
export function laidOutIn(area: Rect | Surface, rect: Rect): Rect {
  const view = homeOf(area);
  if (view) homes.set(rect, { view, x: rect.x, y: rect.y });
  return rect;
}

/** Whether an object is a rectangle that was laid out in a view. */
export const isLaidOut = (value: object): boolean => homes.has(value);

/**
 * Whose coordinates count when an area is used on a surface: its home's if that was cut from the surface, and
 * otherwise the surface's own. So one layout can serve two panes, or an off-screen grid and the screen.
 */
export function homeWithin(surface: Surface, area: Rect | Surface): Surface {
  const home = homeOf(area);
  if (!home) return surface;
  for (let outer = home[REGION].parent; outer; outer = outer.parent)
    if (outer === surface[REGION]) return home;
  return surface;
}

/** The region of a rectangle, clipped by the surface and by the rectangle's home. */
export function cut(surface: Surface, rect: Rect): Region {
  const part = homeWithin(surface, rect)[REGION].part(rect.x, rect.y, rect.width, rect.height);
  // The home may have been made before the grid shrank.
  part.clipRight = Math.min(part.clipRight, surface[REGION].clipRight);
  part.clipBottom = Math.min(part.clipBottom, surface[REGION].clipBottom);
  return part;
}

/** Where a surface lies on its grid, with any part that is clipped away. */
export function boundsOf(surface: Surface): Rect {
  const { originX, originY, columns, rows } = surface[REGION];
  return { x: originX, y: originY, width: columns, height: rows };
}

/** The cells of the grid that a surface can draw on. */
export function clipOf(surface: Surface): Rect {
  const { clipLeft, clipTop, clipRight, clipBottom } = surface[REGION];
  const [width, height] = [Math.max(0, clipRight - clipLeft), Math.max(0, clipBottom - clipTop)];
  return { x: clipLeft, y: clipTop, width, height };
}
