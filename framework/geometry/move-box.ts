import type { Rect } from '../grid/surface.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { checkFields, firstCell, lastCell, MOST_CELLS, RECT } from './measures.ts';

/** A side of a box. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** A thinner box could slip along the seam between two tiles. */
const THINNEST = 0.001;

/** A box's travel along one axis, as time goes from 0 to 1. */
class Travel {
  /** The farthest row or column that its front has entered. */
  private front: number;
  private readonly step: number;

  constructor(
    private start: number,
    private readonly size: number,
    private distance: number,
    readonly side: Side,
  ) {
    this.step = distance < 0 ? -1 : 1;
    this.front = distance < 0 ? firstCell(start) : lastCell(start + size);
  }

  /** The row or column that it enters next. */
  get next(): number {
    return this.front + this.step;
  }

  /** When it enters that, or `Infinity` if the move ends first. */
  get nextTime(): number {
    const gap = (this.flush - this.start) * this.step;
    const length = Math.abs(this.distance);
    return length > 0 && gap < length ? Math.max(0, gap / length) : Infinity;
  }

  /** Where it is when it touches the next row or column. */
  private get flush(): number {
    return this.step < 0 ? this.front : this.next - this.size;
  }

  placeAt(time: number): number {
    return this.start + this.distance * time;
  }

  /** The first and last rows or columns that it covers. The front is counted, so that no corner is cut. */
  coverAt(time: number): [first: number, last: number] {
    const place = this.placeAt(time);
    return this.step < 0 ? [this.front, lastCell(place + this.size)] : [firstCell(place), this.front];
  }

  enter(): void {
    this.front = this.next;
  }

  stop(): void {
    this.start = this.flush;
    this.distance = 0;
  }
}

function check(box: Rect, dx: number, dy: number, isSolid: unknown): void {
  checkFields('moveBox', box, RECT);
  if (box.width < THINNEST || box.height < THINNEST)
    throw new PixtermError(
      `moveBox takes a box at least ${THINNEST} tiles each way, not ${box.width} by ${box.height}.`,
    );
  if (!Number.isFinite(dx) || !Number.isFinite(dy))
    throw new PixtermError(`moveBox takes a finite dx and dy, not ${quote(dx)} and ${quote(dy)}.`);
  if (typeof isSolid !== 'function')
    throw new PixtermError(
      `moveBox takes a function last, such as (x, y) => map.cell(x, y).char === '#', not ${quote(isSolid)}.`,
    );
}

/**
 * Moves a box by (dx, dy) tiles, changing its `x` and `y`, and returns which of its sides were stopped. It slides along
 * walls, and passes through none at any speed. `isSolid` is asked about each tile that the box is about to enter, and
 * is told the side of the box that would hit it. Tiles that the box starts in do not stop it.
 */
export function moveBox(
  box: Rect,
  dx: number,
  dy: number,
  isSolid: (x: number, y: number, side: Side) => boolean,
): Record<Side, boolean> {
  check(box, dx, dy, isSolid);
  const across = new Travel(box.x, box.width, dx, dx < 0 ? 'left' : 'right');
  const down = new Travel(box.y, box.height, dy, dy < 0 ? 'top' : 'bottom');
  const hit = { left: false, right: false, top: false, bottom: false };
  let tested = 0;
  while (Math.min(across.nextTime, down.nextTime) < Infinity) {
    // In a tie it goes across first, so that a box aimed at the very corner of a ledge lands on it.
    const [mover, other] = across.nextTime <= down.nextTime ? [across, down] : [down, across];
    const { next, side } = mover;
    const [first, last] = other.coverAt(mover.nextTime);
    for (let at = first; at <= last && !hit[side]; at++) {
      if (++tested > MOST_CELLS)
        throw new PixtermError(
          `moveBox tests at most ${MOST_CELLS} tiles, too few to move a box of ${box.width} by ${box.height} by ${dx}, ${dy}.`,
        );
      hit[side] = Boolean(mover === across ? isSolid(next, at, side) : isSolid(at, next, side));
    }
    if (hit[side]) mover.stop();
    else mover.enter();
  }
  box.x = across.placeAt(1);
  box.y = down.placeAt(1);
  return hit;
}
