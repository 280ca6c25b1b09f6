import { quote } from '../../platform/errors.ts';
import { isRecord } from '../../platform/json.ts';
import type { ClassTable } from './class-table.ts';
import { BASES, isIndex, type Lock, VIEWS } from './graph.ts';

/** A stored shape that has been checked against the game's classes. */
export interface Plan {
  base: string;
  prototype: object | null;
  fields: string[];
  hidden: ReadonlySet<string> | undefined;
  lock: Lock | undefined;
  /** Whether assigning a field could meet a setter, as `__proto__` would, or make a hidden one enumerable. */
  mustDefine: boolean;
  /** Whether its indices are far apart. */
  isSparse: boolean;
}

const LOCKS: unknown[] = [undefined, 'freeze', 'seal', 'preventExtensions'];

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

/** The registered class with a stored name. */
export function classNamed(name: unknown, classes: ClassTable): { prototype: object } {
  const type = classes.find(name as string);
  if (!type) throw new Error(`the class ${quote(name)} is not among the game's "classes"`);
  return type;
}

function prototypeFor(name: unknown, base: unknown, classes: ClassTable): object | null {
  if (name === undefined) {
    for (const [prototype, each] of BASES) if (each === base) return prototype;
    throw new Error(`${quote(base)} is not a type that a save can hold`);
  }
  const { prototype } = classNamed(name, classes);
  const ancestry = classes.ancestryOf(prototype);
  if (ancestry.fault !== undefined) throw new Error(`each ${quote(name)} would be ${ancestry.fault}`);
  if (ancestry.base !== base)
    throw new Error(`the class ${quote(name)} extends ${ancestry.base}, but was saved as ${quote(base)}`);
  return prototype;
}

export function readShape(shape: unknown, classes: ClassTable): Plan {
  const { class: name, base = 'Object', fields, hidden, lock } = isRecord(shape) ? shape : ({} as never);
  if (!isNames(fields) || !(hidden === undefined || isNames(hidden)) || !LOCKS.includes(lock))
    throw new Error('it is not a shape');
  const prototype = prototypeFor(name, base, classes);
  if ((base as string) in VIEWS && base !== 'DataView' && fields.some((key) => `${Number(key)}` === key))
    throw new Error('a typed array cannot have a number as a field');
  const last = fields.reduce((most, key) => (isIndex(key) ? Math.max(most, Number(key)) : most), 0);
  return {
    base: base as string,
    prototype,
    fields,
    hidden: hidden && new Set(hidden),
    lock: lock as Lock | undefined,
    mustDefine: hidden !== undefined || (prototype !== null && fields.some((key) => key in prototype)),
    isSparse: last > 4 * fields.length || (base === 'Array' && fields.includes('length')),
  };
}
