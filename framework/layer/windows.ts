import { COLOR_MASK } from '../grid/color.ts';
import { CELL_WORDS, type Grid, MARKED } from '../grid/grid.ts';
import type { Rect } from '../grid/surface.ts';

/** The cells of a grid through which layers show. They are `MARKED` until something is drawn over them. */
export class Windows {
  /** For each cell, the first placement that shows in it, or -1. */
  readonly first: Int32Array;
  /** The packed background that the cell had before that one. */
  readonly base: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.first = new Int32Array(columns * rows).fill(-1);
    this.base = new Int32Array(columns * rows);
  }

  open(grid: Grid, { x, y, width, height }: Rect, placement: number): void {
    const { first, base } = this;
    for (let row = y; row < y + height; row++) {
      for (
        let cell = row * this.columns + x, end = cell + width, at = grid.offset(x, row);
        cell < end;
        cell++, at += CELL_WORDS
      ) {
        if (grid.words[at] & MARKED && first[cell] >= 0) continue;
        first[cell] = placement;
        base[cell] = grid.words[at + 2] & COLOR_MASK;
      }
      grid.fill(x, x + width, row, MARKED | 0x20, 0, 0);
    }
  }

  /** Forgets the cells that have been covered, and unmarks all. */
  settle(grid: Grid): void {
    this.each(grid, (cell, at) => {
      if (!(grid.words[at] & MARKED)) this.first[cell] = -1;
      grid.words[at] &= ~MARKED;
    });
  }

  /** Marks the cells that are still open, for the painters. */
  mark(grid: Grid): void {
    this.each(grid, (cell, at) => {
      if (this.first[cell] >= 0) grid.words[at] |= MARKED;
    });
  }

  /** Visits every cell, with its number and the index of its first word. */
  each(grid: Grid, visit: (cell: number, at: number) => void): void {
    for (let y = 0, cell = 0; y < this.rows; y++)
      for (let x = 0, at = grid.offset(0, y); x < this.columns; x++, at += CELL_WORDS) visit(cell++, at);
  }
}
