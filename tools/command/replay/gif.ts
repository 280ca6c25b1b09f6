import omggif from 'omggif';
import { nearestColor } from '../../../framework/hosts/terminal/colors.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { swapRedAndBlue } from '../../../framework/raster/cell-tracker.ts';
import type { RgbaImage } from '../../../framework/raster/rgba-image.ts';

/** The index of pixels that stay as they were. */
const UNCHANGED = 0;
/** Browsers slow a frame of fewer hundredths of a second down to a tenth. */
const SHORTEST_DELAY = 2;
const LONGEST_DELAY = 0xffff;

/** The part of a picture that differs from the one before it. */
interface Patch {
  left: number;
  top: number;
  width: number;
  height: number;
  indices: Uint8Array;
  palette: number[];
  /** When it appears, in hundredths of a second. */
  start: number;
}

/** At most 255 colours to stand for those that were counted: the commonest of each group of like ones. */
function choosePalette(counts: Map<number, number>): number[] {
  const ranked = [...counts.keys()].sort((a, b) => (counts.get(b) as number) - (counts.get(a) as number));
  for (let step = 1; ; step = Math.ceil(step * 1.25)) {
    const groups = new Map<number, number>();
    for (const color of ranked) {
      const group = [0, 8, 16].reduce(
        (key, shift) => key * 256 + Math.floor(((color >> shift) & 0xff) / step),
        0,
      );
      if (!groups.has(group)) groups.set(group, color);
      if (groups.size > 255) break;
    }
    if (groups.size <= 255) return [...groups.values()];
  }
}

/** Writes pictures as a looping GIF. Each frame holds only the pixels that changed, with a palette of its own. */
export class GifWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly writer: omggif.GifWriter;
  private bytes = 0;
  private width = 0;
  private height = 0;
  private shown = new Int32Array(0);
  /** A frame is written once the next has told how long it lasts. */
  private waiting: Patch | undefined;

  constructor() {
    const header = new Uint8Array(64);
    this.writer = new omggif.GifWriter(header, 1, 1, { loop: 0 });
    this.chunks.push(header.subarray(0, this.writer.getOutputBufferPosition()));
  }

  /** Adds a picture that appears at this many seconds. */
  add(image: RgbaImage, time: number): void {
    const patch = this.patchTo(this.padded(image), Math.round(time * 100));
    if (!patch) return;
    this.writeWaiting(patch.start);
    this.waiting = patch;
  }

  /** The file, with the last picture held until this many seconds. */
  finish(time: number): Uint8Array {
    this.writeWaiting(Math.round(time * 100));
    const file = Buffer.concat([...this.chunks, Buffer.from(';')]);
    // The size in the header is that of the largest picture, which is known only now.
    file.writeUInt16LE(this.width, 6);
    file.writeUInt16LE(this.height, 8);
    return file;
  }

  /** A picture's pixels on a canvas as large as any so far. */
  private padded({ width, height, rgba }: RgbaImage): Int32Array {
    const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
    if (width > this.width || height > this.height) {
      this.width = Math.max(this.width, width);
      this.height = Math.max(this.height, height);
      // Pictures are opaque, so every pixel differs from these.
      this.shown = new Int32Array(this.width * this.height);
    }
    if (pixels.length === this.shown.length) return pixels;
    const canvas = new Int32Array(this.shown.length).fill(0xff << 24);
    for (let y = 0; y < height; y++) canvas.set(pixels.subarray(y * width, (y + 1) * width), y * this.width);
    return canvas;
  }

  private patchTo(pixels: Int32Array, start: number): Patch | undefined {
    const { shown } = this;
    const counts = new Map<number, number>();
    let [left, top, right, bottom] = [this.width, this.height, 0, 0];
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++, at++) {
        if (pixels[at] === shown[at]) continue;
        const color = swapRedAndBlue(pixels[at]);
        counts.set(color, (counts.get(color) ?? 0) + 1);
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
    if (counts.size === 0) return undefined;
    const palette = [0, ...choosePalette(counts)];
    const indexOf = new Map(
      [...counts.keys()].map((color) => [color, nearestColor(color, palette, UNCHANGED + 1)]),
    );
    const [width, height] = [right - left, bottom - top];
    const indices = new Uint8Array(width * height);
    for (let y = top, to = 0; y < bottom; y++) {
      for (let at = y * this.width + left, end = at + width; at < end; at++, to++) {
        if (pixels[at] !== shown[at]) indices[to] = indexOf.get(swapRedAndBlue(pixels[at])) as number;
      }
    }
    shown.set(pixels);
    // A GIF's palette has a power of two of entries.
    while (palette.length & (palette.length - 1)) palette.push(0);
    return { left, top, width, height, indices, palette, start };
  }

  private writeWaiting(end: number): void {
    if (!this.waiting) return;
    const { left, top, width, height, indices, palette, start } = this.waiting;
    const delay = Math.min(LONGEST_DELAY, Math.max(SHORTEST_DELAY, end - start));
    // A code takes at most twelve bits, and stands for at least one pixel.
    const room = new Uint8Array(indices.length * 2 + 1024);
    this.writer.setOutputBuffer(room);
    this.writer.setOutputBufferPosition(0);
    const options = { palette, delay, transparent: UNCHANGED, disposal: 1 };
    const length = this.writer.addFrame(left, top, width, height, indices as unknown as number[], options);
    this.chunks.push(room.slice(0, length));
    this.bytes += length;
    if (this.bytes > LIMITS.gifBytes)
      throw new PixtermError(
        `The GIF would have over ${LIMITS.gifBytes} bytes. Take a part with --from and --to, or lower --fps.`,
      );
  }
}
