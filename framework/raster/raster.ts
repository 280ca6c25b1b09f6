import { PixtermError } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import { type CellSink, CellTracker, mix, swapRedAndBlue } from './cell-tracker.ts';
import type { Picture } from './picture.ts';
import { boundsOf, type PlacedStamp, SpriteTracker } from './sprite-tracker.ts';
import type { Stamp, Stamps } from './stamps.ts';

const OPAQUE = 0xff << 24;

/** Refuses a grid that, in this font, is larger than any canvas. */
export function checkPictureSize(width: number, height: number): void {
  if (Math.max(width, height) <= LIMITS.imageSide && width * height <= LIMITS.picturePixels) return;
  throw new PixtermError(
    `The grid would be ${width} by ${height} pixels; the limit is ${LIMITS.imageSide} a side and ${LIMITS.picturePixels} in all. Use fewer cells or a smaller font.`,
  );
}

/** Paints pictures into pixels in memory, touching only what has changed since the last one. */
export class Raster implements CellSink {
  width = 0;
  height = 0;
  /** Four bytes a pixel: red, green, blue and 255. A new array whenever the size has changed. */
  rgba = new Uint8ClampedArray(0);
  /** 1 for each cell that the last `paint` touched. */
  touched = new Uint8Array(0);
  pixels = new Int32Array(0);
  private columns = 0;
  private readonly cells = new CellTracker(this);
  private readonly sprites = new SpriteTracker();
  /** The cells under the last picture's sprites, as left, top, right and bottom. */
  private readonly covered: number[] = [];
  private isTouched = false;

  /** Paints a picture and says whether any pixel may have changed. It must be given every frame in turn. */
  paint(picture: Picture, stamps: Stamps, blinks = true): boolean {
    this.fit(picture, stamps);
    if (this.isTouched) this.touched.fill(0);
    const cellsChanged = this.cells.update(picture, stamps, blinks);
    const layersChanged = picture.underlay?.paint(this, picture, stamps, blinks);
    this.isTouched = this.sprites.update(picture, stamps) || layersChanged || cellsChanged;
    if (this.isTouched) this.paintSprites(picture, stamps);
    return this.isTouched;
  }

  paintCell(x: number, y: number, stamp: Stamp, fg: number, bg: number): void {
    const { pixels } = this;
    const { width, height, bits, alpha, rgba } = stamp;
    const ink = swapRedAndBlue(fg);
    const paper = swapRedAndBlue(bg) | OPAQUE;
    const gap = this.width - width;
    let to = y * height * this.width + x * width;
    this.touched[y * this.columns + x] = 1;
    if (bg < 0) return;
    if (bits) {
      // Masking instead of branching, since the processor cannot predict a glyph's pixels; and four pixels
      // a turn, which the benchmark shows to save a fifth.
      const flip = (ink | OPAQUE) ^ paper;
      for (let row = 0; row < height; row++, to += gap) {
        let mask = bits[row];
        const end = to + width;
        for (; to + 3 < end; to += 4, mask <<= 4) {
          pixels[to] = paper ^ (flip & (mask >> 31));
          pixels[to + 1] = paper ^ (flip & ((mask << 1) >> 31));
          pixels[to + 2] = paper ^ (flip & ((mask << 2) >> 31));
          pixels[to + 3] = paper ^ (flip & ((mask << 3) >> 31));
        }
        for (; to < end; mask <<= 1) pixels[to++] = paper ^ (flip & (mask >> 31));
      }
      return;
    }
    for (let from = 0; from < alpha.length; to += gap) {
      for (const end = from + width; from < end; from++) {
        pixels[to++] = mix(paper & 0xffffff, rgba ? colorAt(rgba, from) : ink, alpha[from]) | OPAQUE;
      }
    }
  }

  private fit({ grid }: Picture, stamps: Stamps): void {
    const width = grid.columns * stamps.cellWidth;
    const height = grid.rows * stamps.cellHeight;
    if (
      width === this.width &&
      height === this.height &&
      grid.columns * grid.rows === this.touched.length &&
      grid.columns === this.columns
    )
      return;
    checkPictureSize(width, height);
    this.width = width;
    this.height = height;
    this.columns = grid.columns;
    this.rgba = new Uint8ClampedArray(width * height * 4);
    this.pixels = new Int32Array(this.rgba.buffer);
    this.touched = new Uint8Array(grid.columns * grid.rows);
    this.covered.length = 0;
  }

  /** Sprites blend, so the cells under them, as they were and as they are, are painted afresh first. */
  private paintSprites({ grid, underlay }: Picture, stamps: Stamps): void {
    const { cellWidth, cellHeight } = stamps;
    const { covered } = this;
    const old = covered.length;
    for (const sprite of this.sprites.placed) {
      const [left, top, right, bottom] = boundsOf(sprite, grid, stamps);
      covered.push(
        Math.floor(left / cellWidth),
        Math.floor(top / cellHeight),
        Math.ceil(right / cellWidth),
        Math.ceil(bottom / cellHeight),
      );
    }
    for (let at = 0; at < covered.length; at += 4) {
      if (covered[at] < covered[at + 2])
        this.cells.repaint(covered[at], covered[at + 1], covered[at + 2], covered[at + 3]);
    }
    covered.copyWithin(0, old).length -= old;
    underlay?.copyTo(this, stamps);
    for (const sprite of this.sprites.placed) this.paintSprite(sprite, boundsOf(sprite, grid, stamps));
  }

  private paintSprite(
    { stamp, left, top, scale, color, opacity }: PlacedStamp,
    [startX, startY, right, bottom]: number[],
  ): void {
    const { pixels } = this;
    const { alpha, rgba } = stamp;
    const ink = swapRedAndBlue(color);
    for (let y = startY; y < bottom; y++) {
      const row = Math.floor((y - top) / scale) * stamp.width;
      for (let x = startX; x < right; x++) {
        const from = row + Math.floor((x - left) / scale);
        if (alpha[from] === 0) continue;
        const to = y * this.width + x;
        const amount = Math.round((alpha[from] * opacity) / 255);
        pixels[to] = mix(pixels[to] & 0xffffff, rgba ? colorAt(rgba, from) : ink, amount) | OPAQUE;
      }
    }
  }
}

function colorAt(rgba: Uint8Array, pixel: number): number {
  return rgba[pixel * 4] | (rgba[pixel * 4 + 1] << 8) | (rgba[pixel * 4 + 2] << 16);
}
