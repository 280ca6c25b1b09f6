/** For each name of a field or variable: how many numbers go by it, and their sum. */
export type Totals = Map<string, [count: number, sum: number]>;

/** What tells one run from another at some frame, whatever the screen looks like. */
export interface Sample {
  /** The screens on the stack. */
  stack: string;
  /** The states of the random number generators. */
  generators: number[];
  /**
   * How each sum has moved since the sample before, or `null` where numbers came or went. An edit that adds a
   * field or changes a starting value moves nothing, so it is not taken for another run.
   */
  moves: Record<string, number | null>;
}

/** A world can be huge, and a frame must stay quick. What lies nearest to the screens is counted first. */
const MOST_VALUES = 30_000;

/** Adds up the numbers and flags that some objects hold. `isOwn` says which classes to look into. */
export function totalsOf(roots: object[], isOwn: (object: object) => boolean): Totals {
  const totals: Totals = new Map();
  const objects = new Map<object, string>(roots.map((root) => [root, '']));
  let left = MOST_VALUES;
  const visit = (name: string, value: unknown): void => {
    left--;
    if (typeof value === 'object') {
      if (value && !objects.has(value)) objects.set(value, name);
    } else if (typeof value === 'boolean' || Number.isFinite(value)) {
      const total = totals.get(name) ?? [0, 0];
      if (total[0]++ === 0) totals.set(name, total);
      total[1] += Number(value);
    }
  };
  for (const [object, name] of objects) {
    if (left <= 0) break;
    if (Array.isArray(object) || object instanceof Map || object instanceof Set) {
      visit(`${name}.length`, Array.isArray(object) ? object.length : object.size);
      for (const value of object.values()) if (left > 0) visit(name, value);
    } else if (isOwn(object)) {
      for (const key of Object.keys(object)) {
        // A getter may have effects, and a map's keys such as "3,4" are data rather than names.
        const { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
        visit(key.charCodeAt(0) < 65 && key[0] !== '$' ? name : key, value);
      }
    }
  }
  return totals;
}

export function movesBetween(before: Totals, now: Totals): Sample['moves'] {
  const moves: Sample['moves'] = Object.create(null);
  for (const [name, [count, sum]] of now) {
    const old = before.get(name);
    if (old?.[0] !== count) moves[name] = null;
    else if (old[1] !== sum) moves[name] = Number((sum - old[1]).toPrecision(6));
  }
  return moves;
}

/** What differs between two samples, in words. A name that only one version of the code has is left out. */
export function differences(recorded: Sample, now: Sample, isShared: (name: string) => boolean): string[] {
  const moveOf = ({ moves }: Sample, name: string): number | null =>
    Object.hasOwn(moves, name) ? moves[name] : 0;
  const names = [...new Set([...Object.keys(recorded.moves), ...Object.keys(now.moves)])].filter((name) => {
    const [one, other] = [moveOf(recorded, name), moveOf(now, name)];
    return one !== null && other !== null && Math.abs(one - other) > 1e-4 && isShared(name);
  });
  return [
    ...(recorded.stack === now.stack ? [] : ['the screen that is showing']),
    ...names.map((name) => `"${name}"`),
    ...(recorded.generators.every((state, at) => state === (now.generators[at] ?? state))
      ? []
      : ['the random numbers']),
  ];
}
