import { mix, swapRedAndBlue } from '../raster/cell-tracker.ts';
import type { Stamp } from '../raster/stamps.ts';
import { multiply } from './colors.ts';
import { CLIP, type DrawList, ENTRY, NONE } from './draw-list.ts';
import { FLIP_X, FLIP_Y } from './tile-grid.ts';

const OPAQUE = 0xff << 24;
const WHITE = 0xffffff;

/**
 * Paints a list into pixels, whose bytes are red, green, blue and alpha. Enlarged tiles make runs of equal rows,
 * so only the first row of each run is painted, and the others are copied from it at the end.
 */
export class Compositor {
  readonly pixels: Int32Array;
  /** One row of a stamp as it is to be shown, with the amount of each pixel in its alpha. */
  private readonly line: Int32Array;
  /** 1 for each row that starts a run. */
  private readonly starts: Uint8Array;
  private left = 0;
  private top = 0;
  private right = 0;
  private bottom = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Int32Array(width * height);
    this.line = new Int32Array(width);
    this.starts = new Uint8Array(height + 1);
  }

  paint({ count, numbers, stamps }: DrawList): void {
    const { pixels, starts, width, height } = this;
    starts.fill(0);
    starts[0] = starts[height] = 1;
    for (let entry = 0, at = 0; entry < count; entry++, at += ENTRY) {
      const stamp = stamps[entry];
      if (stamp) this.paintStamp(stamp, numbers, at);
      else if (numbers[at + 6] !== CLIP) this.paintRectangle(numbers, at);
      else {
        this.left = numbers[at];
        this.top = numbers[at + 1];
        this.right = this.left + numbers[at + 2];
        this.bottom = this.top + numbers[at + 3];
      }
    }
    for (let y = 1; y < height; y++) if (!starts[y]) pixels.copyWithin(y * width, (y - 1) * width, y * width);
  }

  /** Has a run start at a row, so that it can differ from the row above. */
  private split(y: number): void {
    const { starts, width } = this;
    if (starts[y]) return;
    const first = starts.lastIndexOf(1, y);
    this.pixels.copyWithin(y * width, first * width, (first + 1) * width);
    starts[y] = 1;
  }

  private paintRectangle(numbers: Int32Array, at: number): void {
    const { pixels, starts, width } = this;
    const left = Math.max(this.left, numbers[at]);
    const top = Math.max(this.top, numbers[at + 1]);
    const count = Math.min(this.right, numbers[at] + numbers[at + 2]) - left;
    const bottom = Math.min(this.bottom, numbers[at + 1] + numbers[at + 3]);
    if (count <= 0 || bottom <= top) return;
    this.split(top);
    this.split(bottom);
    const color = swapRedAndBlue(numbers[at + 5]);
    const amount = numbers[at + 6];
    // Neighbors are mostly alike, so the last blend is kept.
    let under = 0;
    let result = color | OPAQUE;
    for (let y = top; y < bottom; y++) {
      if (!starts[y]) continue;
      const start = y * width + left;
      if (amount === 255) {
        pixels.fill(result, start, start + count);
        continue;
      }
      for (let to = start; to < start + count; to++) {
        if (pixels[to] !== under) {
          under = pixels[to];
          result = mix(under & WHITE, color, amount) | OPAQUE;
        }
        pixels[to] = result;
      }
    }
  }

  private paintStamp(stamp: Stamp, numbers: Int32Array, at: number): void {
    const { pixels, line, starts, width } = this;
    const x = numbers[at];
    const y = numbers[at + 1];
    const scale = Math.max(1, (numbers[at + 3] / stamp.height) | 0);
    const left = Math.max(this.left, x);
    const count = Math.min(this.right, x + stamp.width * scale) - left;
    const bottom = Math.min(this.bottom, y + stamp.height * scale);
    for (let top = Math.max(this.top, y); top < bottom && count > 0; ) {
      const row = ((top - y) / scale) | 0;
      const end = Math.min(bottom, y + (row + 1) * scale);
      const least = this.colorRow(stamp, numbers, at, row, left - x, count, scale);
      if (least >= 0) {
        this.split(top);
        this.split(end);
      }
      for (; least >= 0 && top < end; top++) {
        if (!starts[top]) continue;
        const start = top * width + left;
        if (least < 255) this.blendLine(start, count);
        else for (let column = 0; column < count; column++) pixels[start + column] = line[column];
      }
      top = end;
    }
  }

  /** Fills the line with `count` pixels of an enlarged row. Gives their least amount, or -1 if none shows. */
  private colorRow(
    stamp: Stamp,
    numbers: Int32Array,
    at: number,
    row: number,
    skipped: number,
    count: number,
    scale: number,
  ): number {
    const { line } = this;
    const { alpha, rgba, width } = stamp;
    const ink = swapRedAndBlue(numbers[at + 4]);
    const paper = numbers[at + 5] === NONE ? NONE : swapRedAndBlue(numbers[at + 5]);
    const opacity = numbers[at + 6];
    const flips = numbers[at + 7];
    const step = flips & FLIP_X ? -1 : 1;
    const first = (skipped / scale) | 0;
    let from =
      (flips & FLIP_Y ? stamp.height - 1 - row : row) * width + (step > 0 ? first : width - 1 - first);
    let least = 255;
    let any = 0;
    for (let to = 0, end = scale - (skipped % scale); to < count; from += step, end += scale) {
      let amount = alpha[from];
      let color = ink;
      if (rgba && amount !== 0) {
        color = rgba[from * 4] | (rgba[from * 4 + 1] << 8) | (rgba[from * 4 + 2] << 16);
        if (ink !== WHITE) color = multiply(color, ink);
      }
      if (paper !== NONE) {
        if (amount !== 255) color = amount === 0 ? paper : mix(paper, color, amount);
        amount = opacity;
      } else if (opacity !== 255) amount = ((amount * opacity + 127) / 255) | 0;
      if (amount < least) least = amount;
      any |= amount;
      for (const pixel = color | (amount << 24); to < end && to < count; to++) line[to] = pixel;
    }
    return any === 0 ? -1 : least;
  }

  private blendLine(start: number, count: number): void {
    const { pixels, line } = this;
    for (let column = 0; column < count; column++) {
      const pixel = line[column];
      const amount = pixel >>> 24;
      if (amount === 255) pixels[start + column] = pixel;
      else if (amount !== 0)
        pixels[start + column] = mix(pixels[start + column] & WHITE, pixel & WHITE, amount) | OPAQUE;
    }
  }
}
