import type { Rect } from '../grid/surface.ts';

export type Direction = 'up' | 'down' | 'left' | 'right';

/** A widget that can have the focus. */
export interface Stop {
  readonly rect: Rect;
  /** Whether it uses left and right itself, as a slider does, so that the focus can leave it only up or down. */
  readonly keepsSideways: boolean;
}

type Span = readonly [start: number, end: number];

const DIRECTIONS: readonly Direction[] = ['up', 'down', 'left', 'right'];

const isVertical = (direction: Direction): boolean => direction === 'up' || direction === 'down';

/** The step through a list that a direction stands for. */
export const stepOf = (direction: Direction): number => (direction === 'up' || direction === 'left' ? -1 : 1);

export const isDirection = (action: string): action is Direction => DIRECTIONS.includes(action as Direction);

/** Where a stop lies along a direction, counted the way that it points, and across it. */
function spansOf(
  { rect: { x, y, width, height } }: Stop,
  direction: Direction,
): { along: Span; across: Span } {
  const [columns, rows]: Span[] = [
    [x, x + width],
    [y, y + height],
  ];
  const [along, across] = isVertical(direction) ? [rows, columns] : [columns, rows];
  return { along: stepOf(direction) > 0 ? along : [-along[1], -along[0]], across };
}

/** The cells that two spans share. It is negative when there is a gap between them. */
const overlap = (a: Span, b: Span): number => Math.min(a[1], b[1]) - Math.max(a[0], b[0]);

const isAhead = (from: Stop, to: Stop, direction: Direction): boolean =>
  spansOf(to, direction).along[0] >= spansOf(from, direction).along[1];

const isInLine = (from: Stop, to: Stop, direction: Direction): boolean =>
  overlap(spansOf(from, direction).across, spansOf(to, direction).across) > 0;

/** The stops that have the lowest score. */
function best(stops: readonly Stop[], score: (stop: Stop) => number): Stop[] {
  const scores = stops.map(score);
  const lowest = Math.min(...scores);
  return stops.filter((_, index) => scores[index] === lowest);
}

/**
 * The stops that are nearest in a direction, best first. Those in line come before those off to a side, and
 * past the edge the line wraps round.
 */
function nearest(stops: readonly Stop[], from: Stop, direction: Direction): Stop[] {
  const { across } = spansOf(from, direction);
  const others = stops.filter((stop) => stop !== from);
  const ahead = others.filter((stop) => isAhead(from, stop, direction));
  const inLine = (stop: Stop): boolean => isInLine(from, stop, direction);
  // A stop that keeps left and right has no other way out.
  const lastResort = isVertical(direction) && from.keepsSideways ? others : [];
  const groups = [ahead.filter(inLine), ahead, others.filter(inLine), lastResort];
  const tied = best(groups.find((group) => group.length > 0) ?? [], (stop) => {
    const spans = spansOf(stop, direction);
    return spans.along[0] + 2 * Math.max(0, -overlap(across, spans.across));
  });
  const covered = (stop: Stop): number => {
    const span = spansOf(stop, direction).across;
    return overlap(across, span) / Math.max(1, span[1] - span[0]);
  };
  return tied.sort((a, b) => covered(b) - covered(a));
}

/** Whether each stop can be reached from every other, by the directions that the stops let go of. */
function isConnected(stops: readonly Stop[]): boolean {
  const exits = new Map(
    stops.map((stop) => [
      stop,
      DIRECTIONS.filter((direction) => isVertical(direction) || !stop.keepsSideways).map(
        (direction) => nearest(stops, stop, direction)[0],
      ),
    ]),
  );
  const reachesAll = (leads: (from: Stop, to: Stop) => unknown): boolean => {
    const reached = new Set([stops[0]]);
    for (const from of reached) for (const to of stops) if (leads(from, to)) reached.add(to);
    return reached.size === stops.length;
  };
  return (
    reachesAll((from, to) => exits.get(from)?.includes(to)) &&
    reachesAll((from, to) => exits.get(to)?.includes(from))
  );
}

/** The last answer of `isConnected`, whose cost grows with the square of the number of stops. */
let known = { layout: '', isConnected: true };

function isStillConnected(stops: readonly Stop[]): boolean {
  const layout = JSON.stringify(stops);
  if (layout !== known.layout) known = { layout, isConnected: isConnected(stops) };
  return known.isConnected;
}

/** The stops as a newspaper is read: down each column in turn, and never one before another that is above it. */
function byColumns(stops: readonly Stop[]): Stop[] {
  const left = stops.toSorted((a, b) => a.rect.x - b.rect.x || a.rect.y - b.rect.y);
  const isAbove = (upper: Stop, lower: Stop): boolean =>
    upper.rect.y < lower.rect.y && isInLine(upper, lower, 'down');
  return stops.map(() => {
    const index = left.findIndex((stop) => !left.some((other) => isAbove(other, stop)));
    return left.splice(index, 1)[0];
  });
}

/** Whether the stops were drawn one after the other in a direction, as a plain column or row is. */
const isPlain = (stops: readonly Stop[], direction: Direction): boolean =>
  stops.every((stop, index) => index === 0 || isAhead(stops[index - 1], stop, direction));

/**
 * The stop to which the focus moves in a direction, which may be the one that has it. `stops` are in the order of
 * drawing. Where several are as near, it returns to `previous`.
 */
export function neighborOf(stops: readonly Stop[], from: Stop, direction: Direction, previous?: Stop): Stop {
  const nextIn = (ring: readonly Stop[]): Stop =>
    ring.at((ring.indexOf(from) + stepOf(direction)) % ring.length) as Stop;
  if (isPlain(stops, 'down') || isPlain(stops, 'right')) return nextIn(stops);
  // A gamepad has no Tab key, so where sliders would shut a column off, up and down visit every stop.
  if (isVertical(direction) && !isStillConnected(stops)) return nextIn(byColumns(stops));
  const tied = nearest(stops, from, direction);
  // The best of them must stay within reach of the others, or going back could shut it off.
  const side = isVertical(direction) ? 'right' : 'down';
  const areSideBySide = (a: Stop, b: Stop): boolean =>
    a === b || (isInLine(a, b, side) && !isInLine(a, b, direction));
  const mayReturn = tied.every(
    (stop) => !stop.keepsSideways && tied.every((other) => areSideBySide(stop, other)),
  );
  return (mayReturn && tied.find((stop) => stop === previous)) || tied[0] || from;
}
