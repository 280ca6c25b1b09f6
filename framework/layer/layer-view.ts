import type { Point } from '../grid/point.ts';
import type { Rect } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { Placement } from './placement.ts';

/** Which part of a layer shows, and how. A `Camera` is one of these. */
export interface LayerView {
  /** The tile, with fractions, in the middle of the area. Without it, tile (0, 0) is at the top left. */
  center?: Point;
  /**
   * The pixels of the grid for each pixel of a tile, rounded to a whole number from 1 to 64. `'fit'` is the largest at which
   * `span` fits the area. By default a tile is about one row of text high.
   */
  zoom?: number | 'fit';
  /** The tiles that `zoom: 'fit'` keeps in view; the whole layer by default. */
  span?: { width: number; height: number };
  /** The tiles that the view does not scroll past, or `true` for the whole layer. Bounds smaller than the view are centered. */
  bounds?: Rect | boolean;
  /** How fast it scrolls, against a layer without this: 0.5 for distant hills. A point gives each direction its own. */
  parallax?: number | Point;
}

/** Beyond this, places in pixels would not fit 32 bits. */
const FARTHEST = 1e6;

function numbersOf<Key extends string>(
  name: string,
  value: Record<Key, number>,
  keys: Key[],
): Record<Key, number> {
  const entries = keys.map((key) => [key, value?.[key]] as const);
  const wrong = entries.find(([, number]) => !Number.isFinite(number));
  if (wrong)
    throw new PixtermError(
      `A layer's ${name} is { ${keys.join(', ')} }, but its ${wrong[0]} is ${quote(wrong[1])}.`,
    );
  const near = entries.map(([key, number]) => [key, Math.max(-FARTHEST, Math.min(FARTHEST, number))]);
  return Object.fromEntries(near);
}

/** A checked copy of a view, since the game may change its own before the frame is painted. */
export function readView(view: LayerView, columns: number, rows: number): Pick<Placement, keyof LayerView> {
  const { center, zoom, span, bounds, parallax } = view;
  if (zoom !== undefined && zoom !== 'fit' && !Number.isFinite(zoom))
    throw new PixtermError(
      `A layer's zoom is a whole number from 1, or 'fit', not ${quote(zoom)}. To zoom in, write camera.zoom = layer.shownZoom + 1.`,
    );
  if (center === undefined && 'x' in view)
    throw new PixtermError(
      'To show a point of a layer, pass it as { center }: layer.draw(cli, area, { center: hero }).',
    );
  return {
    center: center === undefined ? undefined : numbersOf('center', center, ['x', 'y']),
    zoom: zoom ?? (span && 'fit'),
    parallax:
      parallax === undefined
        ? undefined
        : numbersOf('parallax', typeof parallax === 'number' ? { x: parallax, y: parallax } : parallax, [
            'x',
            'y',
          ]),
    span: span && numbersOf('span', span, ['width', 'height']),
    bounds:
      bounds === true
        ? { x: 0, y: 0, width: columns, height: rows }
        : bounds
          ? numbersOf('bounds', bounds, ['x', 'y', 'width', 'height'])
          : undefined,
  };
}
