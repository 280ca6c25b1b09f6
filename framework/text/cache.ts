import { assets } from '../platform/reload.ts';

/** Keeps what was used last, up to a total weight. A font that reloads empties it. */
export class Cache<Value> {
  private readonly entries = new Map<string, Value>();
  private weight = 0;
  private revision = assets.revision;

  /** `overhead` is what an entry weighs besides the length of its key. */
  constructor(
    private readonly capacity: number,
    private readonly overhead: number,
  ) {}

  /** The value under a key, which `make` gives if there is none. */
  get(key: string, make: () => Value): Value {
    if (this.revision !== assets.revision) {
      this.entries.clear();
      this.weight = 0;
      this.revision = assets.revision;
    }
    const value = this.entries.get(key) ?? make();
    if (!this.entries.delete(key)) this.weight += key.length + this.overhead;
    this.entries.set(key, value);
    if (this.weight > this.capacity) this.evictAllBut(key);
    return value;
  }

  private evictAllBut(kept: string): void {
    for (const key of this.entries.keys()) {
      if (this.weight <= this.capacity || key === kept) return;
      this.entries.delete(key);
      this.weight -= key.length + this.overhead;
    }
  }
}
