import { isList, isObject, nameOf } from './summary.ts';

/** The most members that one node lists. More are grouped into ranges. */
const PAGE = 100;

/** Something in an object. Its id tells it from its siblings, and stays the same while the game runs. */
export type Member = { id: string; label: string } & (
  | { kind: 'value'; value: unknown }
  | { kind: 'getter'; read(): unknown }
  | { kind: 'range'; members(): Member[] }
);

/** Gives the members from one index up to another. */
type Slicer = (from: number, to: number) => Member[];

function paged(from: number, to: number, slice: Slicer): Member[] {
  if (to - from <= PAGE) return slice(from, to);
  let size = PAGE;
  while (size * PAGE < to - from) size *= PAGE;
  return Array.from({ length: Math.ceil((to - from) / size) }, (_, at): Member => {
    const start = from + at * size;
    const end = Math.min(to, start + size);
    const members = (): Member[] => paged(start, end, slice);
    return { kind: 'range', id: `range ${start} ${size}`, label: `[${start} … ${end - 1}]`, members };
  });
}

function property(owner: object, key: string, holder: object = owner): Member {
  const { get, value } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  const names = { id: `.${key}`, label: key };
  return get ? { ...names, kind: 'getter', read: () => get.call(owner) } : { ...names, kind: 'value', value };
}

/** The getters of an object's classes. */
function inheritedGetters(owner: object): Member[] {
  const getters: Member[] = [];
  const seen = new Set(['__proto__']);
  for (let at = Object.getPrototypeOf(owner); at; at = Object.getPrototypeOf(at)) {
    for (const key of Object.getOwnPropertyNames(at)) {
      const member = property(owner, key, at);
      if (member.kind === 'getter' && !seen.has(key) && !Object.hasOwn(owner, key)) getters.push(member);
      seen.add(key);
    }
  }
  return getters;
}

function sliceOf<Item>(items: Iterable<Item>, from: number, to: number): Item[] {
  const slice: Item[] = [];
  let at = 0;
  for (const item of items) {
    if (at >= to) break;
    if (at++ >= from) slice.push(item);
  }
  return slice;
}

function mapEntry([key, value]: [unknown, unknown], index: number): Member {
  if (isObject(key) || typeof key === 'function' || typeof key === 'symbol')
    return { kind: 'value', id: `#${index}`, label: String(index), value: { key, value } };
  return { kind: 'value', id: `${typeof key} ${key}`, label: nameOf(key), value };
}

/** What is in an object. It runs no getter, and reads only as much of a large collection as it lists. */
export function membersOf(owner: object): Member[] {
  if (isList(owner)) {
    return paged(0, owner.length, (from, to) =>
      Array.from({ length: to - from }, (_, at) => property(owner, String(from + at))),
    );
  }
  const keys = Object.getOwnPropertyNames(owner);
  const fields = paged(0, keys.length, (from, to) => keys.slice(from, to).map((key) => property(owner, key)));
  const withEntries = (size: number, slice: Slicer): Member[] => [...paged(0, size, slice), ...fields];
  if (owner instanceof Map) {
    return withEntries(owner.size, (from, to) =>
      sliceOf(Map.prototype.entries.call(owner), from, to).map((entry, at) => mapEntry(entry, from + at)),
    );
  }
  if (owner instanceof Set) {
    return withEntries(owner.size, (from, to) =>
      sliceOf(Set.prototype.values.call(owner), from, to).map(
        (value, at): Member => ({ kind: 'value', id: `#${from + at}`, label: String(from + at), value }),
      ),
    );
  }
  return [...fields, ...inheritedGetters(owner)];
}
