/** The index of the last item whose key is at most `value`, or 0 if there is none. The keys must rise. */
export function lastAtOrBefore<Item>(
  items: readonly Item[],
  value: number,
  keyOf: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyOf(items[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
