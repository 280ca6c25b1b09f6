import { PixtermError } from '../platform/errors.ts';

/** Random numbers that are the same for the same seed, in every host and every version. */
export class Random {
  /** The generator's whole state. Store it in a save, and set it again to carry on the same sequence. */
  state = 0x811c9dc5;

  /** Any number or text is a seed. */
  constructor(seed: number | string) {
    // FNV-1a, so that near seeds start far apart.
    for (const char of String(seed))
      this.state = Math.imul(this.state ^ (char.codePointAt(0) as number), 0x01000193) >>> 0;
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    // A counter stepped by the golden ratio, through the finishing mix of MurmurHash3.
    this.state = (this.state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    const low = Math.ceil(min);
    const count = Math.floor(max) - low + 1;
    if (!(count >= 1)) throw new PixtermError(`random.int found no whole number from ${min} to ${max}.`);
    return low + Math.floor(this.next() * count);
  }

  /** True with this probability, from 0 to 1. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the items, which must not be none. */
  pick<Item>(items: ArrayLike<Item>): Item {
    if (items.length === 0) throw new PixtermError('random.pick was given an empty list.');
    return items[this.int(0, items.length - 1)];
  }

  /** The items in random order, as a new array. */
  shuffle<Item>(items: Iterable<Item>): Item[] {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [shuffled[last], shuffled[other]] = [shuffled[other], shuffled[last]];
    }
    return shuffled;
  }
}
