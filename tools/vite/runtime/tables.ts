import { fingerprint } from './fingerprint.ts';

/** For an object literal, those of its properties that are object literals too. */
export interface Nesting {
  [key: string]: Nesting;
}

type Table = Record<string, unknown>;

/** The old value if the new one equals it, so that `direction === UP` holds after a swap. */
export function keepEqual(old: unknown, value: unknown): unknown {
  const print = old === undefined ? undefined : fingerprint(value);
  return print !== undefined && print === fingerprint(old) ? old : value;
}

const propertiesOf = (table: Table): [string, PropertyDescriptor][] =>
  Object.entries(Object.getOwnPropertyDescriptors(table));

/** An object that a module's top level spells out, as it was when that module had run. */
export class Literal {
  private readonly first: [string, PropertyDescriptor][];
  private readonly inner = new Map<string, Literal>();

  constructor(
    private readonly table: Table,
    nesting: Nesting,
  ) {
    this.first = propertiesOf(table);
    for (const [key, { value }] of this.first) {
      if (Object.hasOwn(nesting, key) && Object(value) === value)
        this.inner.set(key, new Literal(value, nesting[key]));
    }
  }

  /** Whether it is a table of constants, rather than state that the game has changed. */
  get isConstant(): boolean {
    const now = propertiesOf(this.table);
    const isSame = ([key, { value }]: [string, PropertyDescriptor], at: number): boolean =>
      now[at][0] === key && Object.is(now[at][1].value, value) && this.inner.get(key)?.isConstant !== false;
    return Object.isExtensible(this.table) && now.length === this.first.length && this.first.every(isSame);
  }

  /** Gives the old object a newer one's contents, so that whatever holds it, or an entry of it, sees the edit. */
  update(newer: Table, nesting: Nesting): Table {
    const { table } = this;
    const old = new Map(this.first);
    const properties = Object.getOwnPropertyDescriptors(newer);
    for (const [key, property] of Object.entries(properties)) {
      if (!('value' in property)) continue;
      const inner = Object.hasOwn(nesting, key) && this.inner.get(key);
      property.value = inner
        ? inner.update(property.value as Table, nesting[key])
        : keepEqual(old.get(key)?.value, property.value);
    }
    for (const key of Reflect.ownKeys(table)) Reflect.deleteProperty(table, key);
    return Object.defineProperties(table, properties);
  }
}
