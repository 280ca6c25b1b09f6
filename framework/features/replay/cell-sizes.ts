import type { Host } from '../../game/host.ts';
import type { CellSize } from './replay.ts';

/** Notes the size of a cell in a frame that drew sprites, since a game may place them by it. */
export function noteCellSize(sizes: CellSize[], frame: number, { width, height }: Host['cellSize']): void {
  const last = sizes.at(-1);
  if (last?.[1] !== width || last[2] !== height) sizes.push([frame, width, height]);
}

/** The size that was noted for a frame. The first also stands for the frames before it. */
export function cellSizeAt(sizes: readonly CellSize[] = [], frame: number): Host['cellSize'] | undefined {
  const size = sizes.findLast(([first]) => first <= frame) ?? sizes[0];
  return size && { width: size[1], height: size[2] };
}
