import { BoundedCache } from '../platform/bounded-cache.ts';
import { assets } from '../platform/reload.ts';

/** Keeps what was used last, each entry costing the length of its key. A font that reloads empties it. */
export class TextCache<Value> {
  private entries: BoundedCache<string, Value> | undefined;
  private revision = 0;

  constructor(private readonly budget: number) {}

  /** The value under a key, which `make` gives if there is none. */
  get(key: string, make: () => Value): Value {
    if (this.revision !== assets.revision) this.entries = undefined;
    this.revision = assets.revision;
    this.entries ??= new BoundedCache(this.budget);
    return this.entries.get(key) ?? this.entries.add(key, make(), key.length);
  }
}
