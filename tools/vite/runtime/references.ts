/** A world can be huge, and a swap must stay quick. What lies nearest to the screens is searched first. */
const MOST_OBJECTS = 50_000;

/** Replaces functions wherever some objects hold them, however deeply, without going into those in `skipped`. */
export function replaceReferences(
  roots: object[],
  successors: Map<unknown, unknown>,
  skipped: Set<unknown>,
): void {
  if (successors.size === 0) return;
  const objects = new Set(roots);
  const visit = (value: unknown, set: (next: unknown) => void): void => {
    if (typeof value === 'function' && successors.has(value)) set(successors.get(value));
    if (typeof value !== 'object' || !value || objects.size >= MOST_OBJECTS) return;
    if (!skipped.has(value) && !ArrayBuffer.isView(value)) objects.add(value);
  };
  for (const object of objects) {
    if (object instanceof Map) {
      for (const [key, value] of object) visit(value, (next) => object.set(key, next));
    } else if (object instanceof Set) {
      for (const value of [...object]) visit(value, (next) => object.delete(value) && object.add(next));
    } else if (Array.isArray(object)) {
      object.forEach((value, at) => void visit(value, (next) => Reflect.set(object, at, next)));
    } else {
      // The framework keeps some members under symbols, such as the way from a widget to its siblings.
      for (const key of [...Object.keys(object), ...Object.getOwnPropertySymbols(object)]) {
        visit(Object.getOwnPropertyDescriptor(object, key)?.value, (next) => Reflect.set(object, key, next));
      }
    }
  }
}
