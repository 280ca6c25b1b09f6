import type { Point } from '../grid/point.ts';
import type { Rect } from '../grid/surface.ts';
import type { CellSize } from '../input/controls.ts';
import { wholeScale } from '../sprite/sprite-list.ts';

/** Which part of a layer shows where, in terms that do not depend on the window. */
export interface Framing {
  /** In cells of the grid. */
  readonly area: Rect;
  /** The part of the area that may be drawn on. */
  readonly clip: Rect;
  readonly columns: number;
  readonly rows: number;
  /** In the pixels of the layer's font. */
  readonly tileSize: CellSize;
  readonly center: Point | undefined;
  readonly zoom: number | 'fit' | undefined;
  readonly span: { width: number; height: number } | undefined;
  readonly bounds: Rect | undefined;
  readonly parallax: Point | undefined;
}

const ONE_CELL = { width: 1, height: 1 };
const USUAL_CELL = { width: 8, height: 16 };

/** The cells across that one tile takes where there are no pixels. Text fonts are as narrow as a cell. */
function slotWidthOf({ width, height }: CellSize): number {
  return height >= width * 1.5 ? 1 : 2;
}

/** Whether its tiles are single pixels, as a minimap's are. Those keep their size even where there are only cells. */
export function isPixels({ tileSize }: Framing): boolean {
  return tileSize.width * tileSize.height === 1;
}

function zoomOf({ zoom, span, area, columns, rows, tileSize }: Framing, cell: CellSize): number {
  if (zoom !== 'fit') return wholeScale(zoom ?? cell.height / tileSize.height);
  const across = (area.width * cell.width) / ((span?.width ?? columns) * tileSize.width);
  const down = (area.height * cell.height) / ((span?.height ?? rows) * tileSize.height);
  return wholeScale(Math.floor(Math.min(across, down)));
}

/** How far from the start of a view, along one axis, the layer starts. */
function originOf(
  room: number,
  step: number,
  center: number | undefined,
  first?: number,
  count?: number,
): number {
  // The center is rounded as a sprite's place is, so that a sprite at the center stands still.
  const wanted = center === undefined ? 0 : Math.floor((room - step) / 2) - Math.round(center * step);
  if (first === undefined || count === undefined) return wanted;
  const start = Math.round(first * step);
  const spare = room - Math.round(count * step);
  return spare >= 0 ? Math.floor(spare / 2) - start : Math.max(spare - start, Math.min(0 - start, wanted));
}

/** A framing worked out in units: the grid's pixels for a size of cell, or else whole cells. */
export class Projection {
  /** The units in a cell of the grid. */
  readonly cell: CellSize;
  readonly zoom: number;
  /** The units in a tile. */
  readonly stepX: number;
  readonly stepY: number;
  /** Where the layer's top-left corner lies. */
  readonly originX: number;
  readonly originY: number;
  /** The view's edges; the right and the bottom are outside it. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The layer's tiles that show, even in part. */
  readonly visible: Rect;

  constructor(framing: Framing, known: CellSize | undefined) {
    const { area, clip, columns, rows, tileSize, zoom, center, parallax } = framing;
    const pixels = known ?? (isPixels(framing) ? USUAL_CELL : undefined);
    const cell = pixels ?? ONE_CELL;
    const whole = { x: 0, y: 0, width: columns, height: rows };
    const bounds = framing.bounds ?? (zoom === 'fit' && !center ? whole : undefined);
    this.cell = cell;
    this.zoom = pixels ? zoomOf(framing, pixels) : 1;
    this.stepX = pixels ? tileSize.width * this.zoom : slotWidthOf(tileSize);
    this.stepY = pixels ? tileSize.height * this.zoom : 1;
    const originAlong = (axis: 'x' | 'y', side: 'width' | 'height', step: number): number => {
      const room = area[side] * cell[side];
      const origin = originOf(room, step, center?.[axis], bounds?.[axis], bounds?.[side]);
      if (!parallax) return area[axis] * cell[side] + origin;
      // At the middle of the bounds, layers of any parallax line up.
      const { [axis]: first, [side]: count } = bounds ?? whole;
      const middle = Math.floor((room - Math.round(count * step)) / 2) - Math.round(first * step);
      return area[axis] * cell[side] + middle + Math.round((origin - middle) * parallax[axis]);
    };
    this.originX = originAlong('x', 'width', this.stepX);
    this.originY = originAlong('y', 'height', this.stepY);
    this.left = clip.x * cell.width;
    this.top = clip.y * cell.height;
    this.right = this.left + clip.width * cell.width;
    this.bottom = this.top + clip.height * cell.height;
    const x = Math.max(0, Math.floor((this.left - this.originX) / this.stepX));
    const y = Math.max(0, Math.floor((this.top - this.originY) / this.stepY));
    const width = Math.min(columns, Math.ceil((this.right - this.originX) / this.stepX)) - x;
    const height = Math.min(rows, Math.ceil((this.bottom - this.originY) / this.stepY)) - y;
    const shows = width > 0 && height > 0 && clip.width > 0 && clip.height > 0;
    this.visible = shows ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
  }

  /** The unit at which a place in tiles starts. */
  leftOf(x: number): number {
    return this.originX + Math.round(x * this.stepX);
  }

  topOf(y: number): number {
    return this.originY + Math.round(y * this.stepY);
  }

  /** Whether any of a rectangle of tiles shows. */
  shows({ x, y, width, height }: Rect): boolean {
    const [left, top] = [this.leftOf(x), this.topOf(y)];
    return (
      left < this.right &&
      top < this.bottom &&
      left + width * this.stepX > this.left &&
      top + height * this.stepY > this.top
    );
  }

  /** The tile, on the layer or beyond it, at a place in cells and fractions of them. Outside the view there is none. */
  tileAt(column: number, row: number): Point | undefined {
    const [x, y] = [column * this.cell.width, row * this.cell.height];
    if (!(x >= this.left && x < this.right && y >= this.top && y < this.bottom)) return undefined;
    return { x: Math.floor((x - this.originX) / this.stepX), y: Math.floor((y - this.originY) / this.stepY) };
  }

  /** The cells that a tile touches, if it shows. With `exact`, its place in cells and fractions of them. */
  areaOf({ x, y }: Point, exact: boolean): Rect | undefined {
    if (!this.shows({ x, y, width: 1, height: 1 })) return undefined;
    const { cell, stepX, stepY } = this;
    if (exact)
      return {
        x: this.leftOf(x) / cell.width,
        y: this.topOf(y) / cell.height,
        width: stepX / cell.width,
        height: stepY / cell.height,
      };
    const along = (start: number, step: number, size: number, low: number, high: number): number[] => {
      const first = Math.floor(Math.max(low, start) / size);
      return [first, Math.ceil(Math.min(high, start + step) / size) - first];
    };
    const [left, width] = along(this.leftOf(x), this.stepX, this.cell.width, this.left, this.right);
    const [top, height] = along(this.topOf(y), this.stepY, this.cell.height, this.top, this.bottom);
    return { x: left, y: top, width, height };
  }
}
