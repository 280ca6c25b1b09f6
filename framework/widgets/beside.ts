import type { Rect } from '../grid/surface.ts';
import { clamp } from './line.ts';

/** The sides of a rectangle, in the order in which they are tried. A finger or a mouse's arrow hides what is below it. */
export const SIDES = ['top', 'bottom', 'right', 'left'] as const;

/** A side of a rectangle. */
export type Side = (typeof SIDES)[number];

type Extent = Pick<Rect, 'width' | 'height'>;

/** All of a screen that lies on one side of an anchor. */
export function roomBeside(anchor: Rect, side: Side, { width, height }: Extent): Rect {
  const [right, bottom] = [anchor.x + anchor.width, anchor.y + anchor.height];
  return {
    top: { x: 0, y: 0, width, height: anchor.y },
    bottom: { x: 0, y: bottom, width, height: height - bottom },
    right: { x: right, y: 0, width: width - right, height },
    left: { x: 0, y: 0, width: anchor.x, height },
  }[side];
}

/** The place in a room for a box that fits it, as near as it can be to the middle of the anchor. */
export function nearestIn(room: Rect, anchor: Rect, { width, height }: Extent): Rect {
  return {
    x: clamp(anchor.x + ((anchor.width - width) >> 1), room.x, room.x + room.width - width),
    y: clamp(anchor.y + ((anchor.height - height) >> 1), room.y, room.y + room.height - height),
    width,
    height,
  };
}
