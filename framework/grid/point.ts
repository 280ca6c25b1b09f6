/** A place, in cells or in tiles. */
export interface Point {
  /** From the left. */
  x: number;
  /** From the top. */
  y: number;
}
