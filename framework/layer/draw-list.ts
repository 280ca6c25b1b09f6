import type { Stamp } from '../raster/stamps.ts';

/** The numbers that an entry has: left, top, width, height, ink, paper, opacity and flips. */
export const ENTRY = 8;
/** As an entry's paper, no background. */
export const NONE = -1;
/** As an entry's opacity, says that its rectangle clips the entries that follow. */
export const CLIP = -1;

/** What the layers paint, in whole pixels and final colors. It notices when it is the same as in the last frame. */
export class DrawList {
  count = 0;
  numbers = new Int32Array(1024 * ENTRY);
  /** An entry without one is a rectangle of its paper. */
  readonly stamps: (Stamp | undefined)[] = [];
  private lastCount = 0;
  private changed = false;

  begin(): void {
    this.lastCount = this.count;
    this.count = 0;
    this.changed = false;
  }

  /** Says whether anything differs from the last list. */
  end(): boolean {
    this.stamps.length = this.count;
    return this.changed || this.count !== this.lastCount;
  }

  /** Colors are 0xrrggbb, and the opacity is from 0 to 255. */
  add(
    stamp: Stamp | undefined,
    left: number,
    top: number,
    width: number,
    height: number,
    ink: number,
    paper: number,
    opacity: number,
    flips: number,
  ): void {
    const at = this.count * ENTRY;
    if (at === this.numbers.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    this.changed ||=
      this.stamps[this.count] !== stamp ||
      numbers[at] !== left ||
      numbers[at + 1] !== top ||
      numbers[at + 2] !== width ||
      numbers[at + 3] !== height ||
      numbers[at + 4] !== ink ||
      numbers[at + 5] !== paper ||
      numbers[at + 6] !== opacity ||
      numbers[at + 7] !== flips;
    this.stamps[this.count++] = stamp;
    numbers[at] = left;
    numbers[at + 1] = top;
    numbers[at + 2] = width;
    numbers[at + 3] = height;
    numbers[at + 4] = ink;
    numbers[at + 5] = paper;
    numbers[at + 6] = opacity;
    numbers[at + 7] = flips;
  }

  fill(left: number, top: number, width: number, height: number, color: number, opacity: number): void {
    this.add(undefined, left, top, width, height, 0, color, opacity, 0);
  }

  clip(left: number, top: number, width: number, height: number): void {
    this.add(undefined, left, top, width, height, 0, NONE, CLIP, 0);
  }
}
