import { CELL_WORDS, CLUSTER, CODE_MASK, type Grid, MARKED, WIDE } from './grid.ts';

/** The cells that differ between two frames, each as `y * columns + x`, in reading order. */
export interface Changes {
  /** Only the first `count` entries are in use. */
  readonly cells: Int32Array;
  count: number;
}

/** Makes `shown` equal to `next`, which has the same size, and notes each cell that this changed. */
export function copyChanges(next: Grid, shown: Grid, changes: Changes): void {
  const from = next.words;
  const to = shown.words;
  const { cells } = changes;
  const { columns, rows } = next;
  let count = 0;
  for (let y = 0; y < rows; y++) {
    let source = next.rowStarts[y];
    let target = shown.rowStarts[y];
    for (let x = 0; x < columns; x++, source += CELL_WORDS, target += CELL_WORDS) {
      let content = from[source];
      const fg = from[source + 1];
      const bg = from[source + 2];
      // Each grid numbers its own clusters, so those are compared as text.
      if (content & CLUSTER) {
        const text = next.textOf(content);
        const old = to[target];
        if (((old ^ content) & ~CODE_MASK) === 0 && shown.textOf(old) === text) content = old;
        else {
          content = shown.addCluster(text) | (content & (WIDE | MARKED));
          to[target] = 0;
        }
      }
      if (content === to[target] && fg === to[target + 1] && bg === to[target + 2]) continue;
      to[target] = content;
      to[target + 1] = fg;
      to[target + 2] = bg;
      cells[count++] = y * columns + x;
    }
  }
  changes.count = count;
}
