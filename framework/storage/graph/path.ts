import { quote } from '../../platform/errors.ts';
import { isIndex } from './graph.ts';

/** How many steps are shown at each end of a long path. */
const ENDS = 6;

/** A key as code would follow it. */
export function stepFor(key: string | symbol): string {
  if (typeof key === 'symbol' || isIndex(key)) return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]{0,79}$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}

function stepBetween(holder: object, value: unknown): string {
  if (ArrayBuffer.isView(holder) && holder.buffer === value) return '.buffer';
  const key = Reflect.ownKeys(holder).find(
    (each) => Object.getOwnPropertyDescriptor(holder, each)?.value === value,
  );
  if (key !== undefined) return stepFor(key);
  if (holder instanceof Set) return `.values()[${[...Set.prototype.values.call(holder)].indexOf(value)}]`;
  const entries = holder instanceof Map ? [...Map.prototype.entries.call(holder)] : [];
  const at = entries.findIndex((entry) => entry.includes(value));
  if (at < 0) return '[…]';
  const [name] = entries[at];
  if (name === value) return `.keys()[${at}]`;
  return Object(name) === name ? `.values()[${at}]` : `.get(${quote(name)})`;
}

/** The way along a chain of values, each of which holds the next, as in `data.map.actors[3].ai`. */
export function pathAlong(chain: unknown[]): string {
  const steps = (part: unknown[]): string =>
    part
      .slice(1)
      .map((value, at) => stepBetween(part[at] as object, value))
      .join('');
  const skipped = chain.length - 1 - 2 * ENDS;
  if (skipped < ENDS) return `data${steps(chain)}`;
  return `data${steps(chain.slice(0, ENDS + 1))}(${skipped} more steps)${steps(chain.slice(-ENDS - 1))}`;
}
