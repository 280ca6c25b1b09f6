import { PixtermError, quote } from '../platform/errors.ts';

/** Edges nearer than this only touch. It absorbs rounding, as in 0.1 + 0.2 > 0.3. */
export const SLACK = 1e-6;
/** Within this distance of 0, rounding stays below `SLACK`. */
const FARTHEST = 1e9;
/** The most cells that one call lists or tests. */
export const MOST_CELLS = 1_000_000;

export const POINT = ['x', 'y'] as const;
export const RECT = ['x', 'y', 'width', 'height'] as const;

/** Refuses a point or a rectangle that lacks one of its numbers, or has one that is too large to be exact. */
export function checkFields<Key extends string>(
  call: string,
  value: Record<Key, number>,
  keys: readonly Key[],
): void {
  for (const key of keys) {
    const number = value?.[key];
    if (typeof number !== 'number' || !(Math.abs(number) <= FARTHEST))
      throw new PixtermError(
        `${call} takes { ${keys.join(', ')} } with numbers within ±${FARTHEST}, but ${key} is ${quote(number)}.`,
      );
  }
}

/** The first cell that a span covers, given where it starts. */
export const firstCell = (start: number): number => Math.floor(start + SLACK);

/** The last cell that a span covers, given where it ends. */
export const lastCell = (end: number): number => Math.ceil(end - SLACK) - 1;
