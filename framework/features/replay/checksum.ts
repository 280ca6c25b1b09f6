import { CELL_WORDS, CLUSTER, CODE_MASK, type Grid } from '../../grid/grid.ts';

function add(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  // A product carries a change only upward, so the high bits are folded back down.
  return product ^ (product >>> 15);
}

/**
 * A 32-bit sum of a grid's size and of every cell's character, colours and style. Replay files hold these,
 * so it is a part of their format: what it gives for a grid cannot change within a version.
 */
export function checksumOf(grid: Grid): number {
  const { words, columns, rows } = grid;
  let hash = add(add(1, columns), rows);
  for (let y = 0; y < rows; y++) {
    for (let at = grid.offset(0, y), end = at + columns * CELL_WORDS; at < end; at += CELL_WORDS) {
      const content = words[at];
      if (content & CLUSTER) {
        for (const char of grid.textOf(content)) hash = add(hash, char.codePointAt(0) as number);
      } else {
        hash = add(hash, content & CODE_MASK || 0x20);
      }
      hash = add(add(hash, words[at + 1]), words[at + 2]);
    }
  }
  return hash >>> 0;
}
