import { PixtermError, quote } from '../platform/errors.ts';
import { COLOR_MASK } from './color.ts';
import { type Grid, WIDE } from './grid.ts';

/** The key of a surface's region. It is a symbol, so that a game's subclass of `CLI` may use any name. */
export const REGION = Symbol('region');

const FAR = 1 << 28;

/** A coordinate rounded down. `NaN` and huge values become one that lies far outside any grid. */
export function toCell(value: number): number {
  if (value > -FAR) return value < FAR ? Math.floor(value) : FAR;
  if (typeof value !== 'string') return -FAR;
  throw new PixtermError(
    `${quote(value)} is not a coordinate. The order is put(x, y, char), but print(text, x, y) and write(text, x, y).`,
  );
}

/** Where a surface lies on its grid, and how much of it may be drawn on. */
export class Region {
  /** Where (0, 0) lies on the grid. */
  originX = 0;
  originY = 0;
  columns = 0;
  rows = 0;
  /** The part of the grid that may be drawn on; the right and bottom edges are outside it. */
  clipLeft = 0;
  clipTop = 0;
  clipRight = 0;
  clipBottom = 0;

  constructor(
    /** Shared with every view, so that all of them follow a switch to the alternate screen. */
    readonly owner: { grid: Grid },
    /** What it was cut from; nothing for a whole grid. */
    readonly parent?: Region,
  ) {
    this.coverGrid();
  }

  /** Sets a cell from packed words. Of a wide character that an edge cuts, a blank is left. */
  place(x: number, y: number, content: number, fg: number, bg: number, keepBackground: boolean): void {
    let column = x + this.originX;
    const row = y + this.originY;
    let shown = content;
    if (content & WIDE && (column === this.clipLeft - 1 || column === this.clipRight - 1)) {
      column = Math.max(column, this.clipLeft);
      shown = 0x20;
    }
    if (column < this.clipLeft || column >= this.clipRight || row < this.clipTop || row >= this.clipBottom)
      return;
    const { grid } = this.owner;
    grid.set(
      column,
      row,
      shown,
      fg,
      keepBackground ? bg | (grid.words[grid.offset(column, row) + 2] & COLOR_MASK) : bg,
    );
  }

  /** A rectangle of this region, which cannot draw outside of it. */
  part(x: number, y: number, width: number, height: number): Region {
    const part = new Region(this.owner, this);
    part.originX = this.originX + toCell(x);
    part.originY = this.originY + toCell(y);
    part.columns = Math.max(0, toCell(width));
    part.rows = Math.max(0, toCell(height));
    part.clipLeft = Math.max(this.clipLeft, part.originX);
    part.clipTop = Math.max(this.clipTop, part.originY);
    part.clipRight = Math.min(this.clipRight, part.originX + part.columns);
    part.clipBottom = Math.min(this.clipBottom, part.originY + part.rows);
    return part;
  }

  /** Takes the size of the whole grid. */
  coverGrid(): void {
    const { columns, rows } = this.owner.grid;
    this.columns = columns;
    this.rows = rows;
    this.clipRight = columns;
    this.clipBottom = rows;
  }
}
