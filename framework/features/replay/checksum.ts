import { CELL_WORDS, CLUSTER, CODE_MASK, type Grid } from '../../grid/grid.ts';
import { addHash as add, addTextHash, coarse } from '../../grid/hash.ts';
import type { Picture } from '../../raster/picture.ts';
import type { Sprite } from '../../sprite/sprite-list.ts';

/** A frame's checksum holds that of its cells and layers below this, and that of its sprites above. */
export const CELLS_LIMIT = 2 ** 32;
const SPRITES_LIMIT = 2 ** 16;
export const CHECKSUM_LIMIT = CELLS_LIMIT * SPRITES_LIMIT;

/** The first version of replays in which sprites are checked. */
const SPRITES_VERSION = 3;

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

/** 0 for no sprites, and never for some. */
function spritesChecksum(sprites: readonly Sprite[]): number {
  if (sprites.length === 0) return 0;
  let hash = 1;
  for (const { char, glyph, x, y, offsetX, offsetY, color, style, opacity, scale } of sprites) {
    hash = addTextHash(hash, char);
    hash = add(add(add(add(hash, coarse(x)), coarse(y)), coarse(offsetX)), coarse(offsetY));
    hash = add(add(add(add(hash, color), style), coarse(opacity)), scale);
    hash = add(add(hash, glyph?.width ?? 0), glyph?.height ?? 0);
  }
  return ((hash >>> 0) % (SPRITES_LIMIT - 1)) + 1;
}

/** The checksum that a replay of some version holds for a frame. */
export function frameChecksum({ grid, sprites, underlay }: Picture, version: number): number {
  const cells = checksumOf(grid);
  return (
    (underlay?.checksum(cells) ?? cells) +
    (version < SPRITES_VERSION ? 0 : spritesChecksum(sprites) * CELLS_LIMIT)
  );
}
