import type { Glyph } from '../font/font.ts';

/** A character's picture while it is being made. Whatever is drawn outside it is left out. */
export class Mask {
  readonly alpha: Uint8Array;
  /** Only once a colour glyph has been drawn. */
  rgba: Uint8Array | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    /** The thickness of a light line. */
    readonly stroke: number = 1,
  ) {
    this.alpha = new Uint8Array(width * height);
  }

  fill(left: number, top: number, width: number, height: number, coverage = 255): void {
    const start = Math.max(0, left);
    const end = Math.max(start, Math.min(this.width, left + width));
    for (let y = Math.max(0, top); y < Math.min(this.height, top + height); y++) {
      this.alpha.fill(coverage, y * this.width + start, y * this.width + end);
    }
  }

  /** A line across the whole width, over colour glyphs too. */
  rule(top: number): void {
    this.fill(0, top, this.width, this.stroke);
    this.rgba?.fill(255, top * this.width * 4, (top + this.stroke) * this.width * 4);
  }

  plot(isInk: (x: number, y: number) => boolean): void {
    for (let at = 0; at < this.alpha.length; at++) {
      if (isInk(at % this.width, Math.floor(at / this.width))) this.alpha[at] = 255;
    }
  }

  /**
   * Draws a glyph with its top-left corner at a place, narrowed to `squeeze` of its width. `slant` gives
   * each row's shift to the right.
   */
  draw(glyph: Glyph, left: number, top: number, squeeze = 1, slant?: (y: number) => number): void {
    if (glyph.rgba) this.rgba ??= new Uint8Array(this.alpha.length * 4);
    for (let row = Math.max(0, -top); row < Math.min(glyph.height, this.height - top); row++) {
      const start = left + (slant?.(top + row) ?? 0);
      for (let column = 0; column < glyph.width; column++) {
        const x = start + Math.floor(column * squeeze);
        const from = row * glyph.width + column;
        const to = (top + row) * this.width + x;
        if (x < 0 || x >= this.width || glyph.alpha[from] <= this.alpha[to]) continue;
        this.alpha[to] = glyph.alpha[from];
        if (glyph.rgba) this.rgba?.set(glyph.rgba.subarray(from * 4, from * 4 + 4), to * 4);
      }
    }
  }
}
