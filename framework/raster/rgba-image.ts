/** A picture as plain bytes. */
export interface RgbaImage {
  /** Its width in pixels. */
  readonly width: number;
  /** Its height in pixels. */
  readonly height: number;
  /** Four bytes a pixel, row by row from the top, not premultiplied. */
  readonly rgba: Uint8Array;
}
