// Not among `LIMITS`, which every game downloads.
export const SAVE_LIMITS = { saveObjects: 4_000_000, importSeconds: 20 } as const;

/**
 * A value as it is stored. An array stands for what JSON lacks: `[]` is `undefined`, `[7]` is the object in row 7,
 * and the others are `["number", "NaN"]`, `["bigint", "-ff"]`, `["class", "Actor"]` and `["game"]`.
 */
export type Stored = null | boolean | number | string | readonly unknown[];

/** What objects of one kind have in common. An object's row is its shape's index, its fields, and then its contents. */
export interface Shape {
  /** The stored name of a registered class. */
  class?: string;
  /** The built-in type that it is or extends; `Object` by default. */
  base?: string;
  fields: string[];
  /** Those of the fields that are not enumerable. */
  hidden?: string[];
  lock?: Lock;
}

/** The method of `Object` that an object has been through. */
export type Lock = 'freeze' | 'seal' | 'preventExtensions';

type View = new (buffer: ArrayBuffer, offset: number, length: number) => ArrayBufferView;

/** The types that show a part of an `ArrayBuffer`, by their stored names. */
export const VIEWS: Readonly<Record<string, View>> = {
  DataView,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};

/** The stored name of each built-in type that a save can hold, by its prototype. */
export const BASES: ReadonlyMap<object | null, string> = /* @__PURE__ */ (() =>
  new Map<object | null, string>([
    [null, 'null'],
    ...Object.entries({ Object, Array, Map, Set, Date, ArrayBuffer, ...VIEWS }).map(
      ([name, type]): [object, string] => [type.prototype, name],
    ),
  ]))();

/** Whether a key names an element of an array. */
export function isIndex(key: string): boolean {
  return String(Number(key) >>> 0) === key;
}
