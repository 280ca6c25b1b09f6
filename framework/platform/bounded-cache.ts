/** Keeps the most recently used values, up to a total cost. The newest stays even if it alone costs more. */
export class BoundedCache<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; cost: number }>();
  private total = 0;

  constructor(
    private readonly budget: number,
    private readonly onDrop?: (value: Value) => void,
  ) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  /** Adds the value of a key that has none. */
  add(key: Key, value: Value, cost: number): Value {
    this.total += cost;
    for (const [oldKey, old] of this.entries) {
      if (this.total <= this.budget) break;
      this.entries.delete(oldKey);
      this.total -= old.cost;
      this.onDrop?.(old.value);
    }
    this.entries.set(key, { value, cost });
    return value;
  }
}
