import { PixtermError, quote } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';

/** Each cell is three words: its content, then the foreground and background words of style.ts. */
export const CELL_WORDS = 3;

// The content word is 0 in a cell that was never written. Otherwise its low bits are a code point or,
// with CLUSTER set, an index into the grid's table of characters made of several code points.
export const CODE_MASK = (1 << 21) - 1;
export const CLUSTER = 1 << 21;
/** The first cell of a wide character. */
export const WIDE = 1 << 22;
/** The second cell of a wide character. */
export const TAIL = 1 << 23;
/** What a copy of a cell takes. The flags above it last only until the cell is next written. */
export const CONTENT_MASK = (1 << 24) - 1;
/** In a game's grid, a cell through which layers show. In a layer, one with a name or a flip. */
export const MARKED = 1 << 24;
/** While a screen draws over another's sprites, a cell that it has not written. */
export const UNTOUCHED = 1 << 25;

/** The columns of a grid that states none. */
export const STANDARD_WIDTH = 120;
/** The rows of a grid that states none. */
export const STANDARD_HEIGHT = 40;

/** Refuses a size that is not whole, is empty, or is past the limit. */
export function checkGridSize(columns: number, rows: number, file?: string): void {
  const isSide = (side: number): boolean => Number.isInteger(side) && side >= 1 && side <= LIMITS.gridSide;
  if (isSide(columns) && isSide(rows) && columns * rows <= LIMITS.gridCells) return;
  throw new PixtermError(
    `A grid cannot be ${quote(columns)} by ${quote(rows)} cells: each side is a whole number from 1 to ${LIMITS.gridSide}, with at most ${LIMITS.gridCells} cells in all.`,
    { file },
  );
}

/** Cells in one typed array. Callers keep coordinates in range; the grid keeps wide characters whole. */
export class Grid {
  readonly words: Int32Array;
  /** Where each row starts in `words`. Scrolling reorders these and leaves the cells where they are. */
  readonly rowStarts: Int32Array;
  private clusters: string[] = [];

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    checkGridSize(columns, rows);
    this.words = new Int32Array(columns * rows * CELL_WORDS);
    this.rowStarts = Int32Array.from({ length: rows }, (_, y) => y * columns * CELL_WORDS);
  }

  /** The index of a cell's first word. */
  offset(x: number, y: number): number {
    return this.rowStarts[y] + x * CELL_WORDS;
  }

  /** The text that a content word stands for: a space when unwritten, nothing for a wide character's tail. */
  textOf(content: number): string {
    if (content & CLUSTER) return this.clusters[content & CODE_MASK];
    return content & TAIL ? '' : String.fromCodePoint(content & CODE_MASK || 0x20);
  }

  /** The content word for a character of several code points. Store it before asking for another. */
  addCluster(text: string): number {
    if (this.clusters.length >= Math.min(CODE_MASK, 2 * this.columns * this.rows + 64))
      this.dropUnusedClusters();
    // With the table full, the character loses its marks rather than take another's place.
    if (this.clusters.length >= CODE_MASK) return text.codePointAt(0) as number;
    const kept = text.length > LIMITS.clusterLength ? shorten(text) : text;
    return CLUSTER | (this.clusters.push(kept) - 1);
  }

  /** Sets one cell, or two if the content is `WIDE`. */
  set(x: number, y: number, content: number, fg: number, bg: number): void {
    const { words } = this;
    const at = this.rowStarts[y] + x * CELL_WORDS;
    if ((words[at] | content) & (WIDE | TAIL)) {
      this.split(x, y);
      this.split(x + (content & WIDE ? 2 : 1), y);
      if (content & WIDE) {
        words[at + 3] = TAIL;
        words[at + 4] = fg;
        words[at + 5] = bg;
      }
    }
    words[at] = content;
    words[at + 1] = fg;
    words[at + 2] = bg;
  }

  /** Blanks the wide character, if any, that lies across the left edge of column `x`. */
  split(x: number, y: number): void {
    const at = this.offset(x, y);
    if (x >= this.columns || !(this.words[at] & TAIL)) return;
    this.words[at] = 0x20;
    this.words[at - CELL_WORDS] = 0x20;
  }

  /** Sets the cells of a row from `left` up to `right` to one narrow content. */
  fill(left: number, right: number, y: number, content: number, fg: number, bg: number): void {
    if (left >= right) return;
    this.split(left, y);
    this.split(right, y);
    const { words } = this;
    const end = this.offset(right, y);
    if ((content | fg | bg) === 0) {
      words.fill(0, this.offset(left, y), end);
      return;
    }
    for (let at = this.offset(left, y); at < end; at += CELL_WORDS) {
      words[at] = content;
      words[at + 1] = fg;
      words[at + 2] = bg;
    }
  }

  /** Moves the cells from `x` on to the right, or to the left for a negative count, and blanks the gap. */
  shift(x: number, y: number, count: number, bg: number): void {
    const distance = Math.min(Math.abs(count), this.columns - x);
    const [from, to] = count > 0 ? [x, x + distance] : [x + distance, x];
    const kept = this.columns - x - distance;
    this.split(x, y);
    this.split(from, y);
    this.split(from + kept, y);
    this.words.copyWithin(this.offset(to, y), this.offset(from, y), this.offset(from + kept, y));
    const gap = count > 0 ? x : x + kept;
    // The gap still holds copies of moved cells, whose halves must not be taken for live ones.
    this.words.fill(0, this.offset(gap, y), this.offset(gap + distance, y));
    this.fill(gap, gap + distance, y, 0, 0, bg);
  }

  /** Moves the rows from `top` up to `bottom` upward, or down for a negative count, and blanks the gap. */
  scroll(top: number, bottom: number, count: number, bg: number): void {
    const { rowStarts } = this;
    const [leaving, entering] = count > 0 ? [top, bottom - 1] : [bottom - 1, top];
    for (let left = Math.min(Math.abs(count), bottom - top); left > 0; left--) {
      const reused = rowStarts[leaving];
      if (count > 0) rowStarts.copyWithin(top, top + 1, bottom);
      else rowStarts.copyWithin(top + 1, top, bottom - 1);
      rowStarts[entering] = reused;
      this.fill(0, this.columns, entering, 0, 0, bg);
    }
  }

  /** Makes every cell unwritten. */
  clear(): void {
    this.words.fill(0);
    this.clusters.length = 0;
  }

  /** A grid of another size that holds as much of this one as fits. */
  resized(columns: number, rows: number): Grid {
    const grid = new Grid(columns, rows);
    const width = Math.min(columns, this.columns);
    grid.clusters = [...this.clusters];
    for (let y = 0; y < Math.min(rows, this.rows); y++) {
      grid.words.set(this.words.subarray(this.offset(0, y), this.offset(width, y)), grid.offset(0, y));
      const last = grid.offset(width - 1, y);
      if (grid.words[last] & WIDE) grid.words[last] = 0x20;
    }
    return grid;
  }

  private dropUnusedClusters(): void {
    const { words, clusters } = this;
    this.clusters = [];
    for (let at = 0; at < words.length; at += CELL_WORDS) {
      if (!(words[at] & CLUSTER)) continue;
      words[at] = (words[at] & ~CODE_MASK) | (this.clusters.push(clusters[words[at] & CODE_MASK]) - 1);
    }
  }
}

function shorten(cluster: string): string {
  const splitsPair = (cluster.codePointAt(LIMITS.clusterLength - 1) as number) > 0xffff;
  return cluster.slice(0, LIMITS.clusterLength - (splitsPair ? 1 : 0));
}
