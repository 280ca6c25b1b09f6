import type { Point } from '../grid/point.ts';
import type { Rect } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { LayerView } from './layer-view.ts';

/** The settings of a `Camera`, each of which is also a field that may change at any time. */
export interface CameraOptions extends Omit<LayerView, 'center' | 'parallax'> {
  /** The tiles around the center within which the target moves without moving the camera; none by default. */
  deadZone?: { width: number; height: number };
  /** The seconds that it takes to go halfway to its target; 0.08 by default. With 0 it keeps up exactly. */
  lag?: number;
}

/** Nearer than this, in tiles, it has arrived, so that a still map is not painted again for ever. */
const NEAR = 1 / 256;

function checkTarget(target: Point): void {
  if (!Number.isFinite(target?.x) || !Number.isFinite(target.y))
    throw new PixtermError(
      `A camera follows a point with an x and a y, not ${quote(typeof target === 'object' && target ? { x: target.x, y: target.y } : target)}.`,
    );
}

/** Follows something across a map. Pass it to `layer.draw` as the view. It is plain data, and knows nothing of the window. */
export class Camera implements LayerView {
  /** The tile that it looks at. Near the bounds, the view stops short of it. */
  center: Point = { x: 0, y: 0 };
  /** A whole factor, or `'fit'`. */
  zoom: LayerView['zoom'];
  /** The tiles that it keeps in view, by choosing the zoom. */
  span: LayerView['span'];
  /** The tiles that it does not scroll past; `true`, the whole layer, by default. */
  bounds: Rect | boolean;
  /** The tiles around the center within which the target moves freely. */
  deadZone: { width: number; height: number };
  /** The seconds that it takes to go halfway to its target. */
  lag: number;
  /** Whether it has a place yet. Until then, `follow` jumps. */
  isPlaced = false;

  constructor({
    zoom,
    span,
    bounds = true,
    deadZone = { width: 0, height: 0 },
    lag = 0.08,
  }: CameraOptions = {}) {
    this.zoom = zoom;
    this.span = span;
    this.bounds = bounds;
    this.deadZone = deadZone;
    this.lag = lag;
  }

  /** Looks at a tile at once, as at the start of a level. */
  jumpTo(target: Point): void {
    checkTarget(target);
    this.center = { x: target.x, y: target.y };
    this.isPlaced = true;
  }

  /** Moves toward a target for `dt` seconds; call this in `update`. It moves alike at any frame rate. */
  follow(target: Point, dt: number): void {
    checkTarget(target);
    if (!(dt >= 0))
      throw new PixtermError(`camera.follow takes the target and then update's dt, not ${quote(dt)}.`);
    if (!this.isPlaced) this.jumpTo(target);
    const kept = this.lag > 0 ? 0.5 ** (dt / this.lag) : 0;
    const approach = (from: number, to: number, zone: number): number => {
      const goal = Math.max(to - zone / 2, Math.min(to + zone / 2, from));
      return Math.abs(from - goal) * kept < NEAR ? goal : goal + (from - goal) * kept;
    };
    const { center, deadZone } = this;
    this.center = {
      x: approach(center.x, target.x, deadZone.width),
      y: approach(center.y, target.y, deadZone.height),
    };
  }
}
