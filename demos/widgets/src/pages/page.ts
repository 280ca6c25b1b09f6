import type { Rect } from 'pixterm';
import { type Size, splitColumns, splitRows } from 'pixterm/widgets';

/** One tab of the gallery. It makes its widgets once, and draws them while it is open. */
export interface Page {
  title: string;
  draw(area: Rect): void;
}

/** Tells the gallery's log what the player did. */
export type Report = (text: string, color?: string) => void;

/** Puts parts side by side or, on a phone, one above the other. */
export const splitToFit = (area: Rect, sizes: Size[]): Rect[] =>
  area.width >= 76 ? splitColumns(area, sizes, 1) : splitRows(area, sizes);

/** Rows one cell high, with a blank row between them if there is room. */
export const stack = (area: Rect, count: number): Rect[] =>
  splitRows(area, Array(count).fill(1), area.height >= 2 * count - 1 ? 1 : 0);
