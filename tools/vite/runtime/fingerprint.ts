import { isLaidOut } from '../../../framework/grid/home.ts';

const MOST_VALUES = 20_000;
const PLAIN = [Object.prototype, Array.prototype, null];

/**
 * A text that two values share if they are equal plain data; `undefined` for anything else, or too much.
 * All functions count as equal.
 */
export function fingerprint(root: unknown): string | undefined {
  const parts: string[] = [];
  const pending = [root];
  for (const value of pending) {
    if (pending.length > MOST_VALUES) return undefined;
    if (typeof value !== 'object' || value === null) {
      parts.push(typeof value === 'function' ? 'function' : `${typeof value} ${String(value)}`);
      continue;
    }
    if (!PLAIN.includes(Object.getPrototypeOf(value))) return undefined;
    // The same numbers in another view are another place.
    if (isLaidOut(value)) return undefined;
    const properties = Object.getOwnPropertyDescriptors(value);
    parts.push(JSON.stringify(Object.keys(properties)));
    for (const property of Object.values(properties)) pending.push(property.get ?? property.value);
  }
  return JSON.stringify(parts);
}
