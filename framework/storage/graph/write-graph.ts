import { messageOf } from '../../platform/errors.ts';
import { LIMITS } from '../../platform/limits.ts';
import { type ClassTable, isClass } from './class-table.ts';
import { BASES, type Lock, SAVE_LIMITS, type Shape, type Stored, VIEWS } from './graph.ts';
import { pathAlong, stepFor } from './path.ts';

/** Bytes to encode at a time: a multiple of 3, so that the pieces of base64 can be joined. */
const PIECE = 3 * 4096;
/** Listing an array's keys makes a string of each index, so in a longer one we first ask whether there are others. */
const SHORT_ARRAY = 256;

/** Data that exceeds a limit. The message names the limit. */
export class TooLarge extends Error {}

class Refusal extends Error {}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE)));
  return text;
}

function lockOf(object: object): Lock | undefined {
  if (Object.isExtensible(object)) return undefined;
  if (ArrayBuffer.isView(object) || !Object.isSealed(object)) return 'preventExtensions';
  return Object.isFrozen(object) ? 'freeze' : 'seal';
}

/** A member as the built-in type has it, whatever a subclass has put in its place. */
const builtIn = (base: string, view: object, name: string): unknown =>
  Reflect.get(VIEWS[base].prototype, name, view);

function hasHoles(array: unknown[]): boolean {
  for (let at = 0; at < array.length; at++) if (!(at in array)) return true;
  return false;
}

/** An object's own keys, without those of its first `items` elements. */
function keysAfter(object: object, items: number): (string | symbol)[] {
  const isLong = items > SHORT_ARRAY && BASES.has(Object.getPrototypeOf(object));
  if (isLong && Object.values(object).length === items) return Object.getOwnPropertySymbols(object);
  const keys = Reflect.ownKeys(object);
  return items > 0 ? keys.slice(items) : keys;
}

/** Goes through the objects breadth first, so that depth costs no stack and an error has the shortest path. */
class GraphWriter {
  private readonly objects: object[] = [];
  private readonly rows = new Map<object, number>();
  /** For each object, the row of the one in which it was first found. */
  private readonly holders: number[] = [];
  private readonly shapes = new Map<string, number>();
  /** For each class that is not registered, the row of its first object. */
  private readonly strangers = new Map<object, number>();
  private current = -1;
  /** No more than the length of the text so far. */
  private size = 0;

  constructor(private readonly classes: ClassTable) {}

  write(data: unknown): string {
    const root = JSON.stringify(this.store(data));
    const lines: string[] = [];
    try {
      for (this.current = 0; this.current < this.objects.length; this.current++)
        lines.push(JSON.stringify(this.rowOf(this.objects[this.current])));
    } catch (error) {
      // The fault may lie inside an object that was never meant to be saved.
      this.refuseStrangers();
      if (error instanceof Refusal || error instanceof TooLarge) throw error;
      this.refuse(`unreadable: ${messageOf(error)}`);
    }
    this.refuseStrangers();
    return `{"root":${root},"shapes":[\n${[...this.shapes.keys()].join(',\n')}\n],"objects":[\n${lines.join(',\n')}\n]}`;
  }

  private refuse(fault: string, inner: unknown[] = [], step = ''): never {
    const chain = [...inner];
    for (let row = this.current; row >= 0; row = this.holders[row]) chain.push(this.objects[row]);
    throw new Refusal(`${pathAlong(chain.reverse())}${step} is ${fault}`);
  }

  private refuseStrangers(): void {
    if (this.strangers.size === 0) return;
    const [first, ...others] = [...this.strangers.keys()].map((prototype) => this.classes.labelOf(prototype));
    const also = others.length > 0 ? `. Also missing: ${others.slice(0, 30).join(', ')}` : '';
    [this.current] = this.strangers.values();
    this.refuse(`an object of ${first}, which is not registered. Add it to "classes"${also}`);
  }

  private grow(characters: number): void {
    this.size += characters;
    if (this.size > LIMITS.fileBytes) throw new TooLarge(`${LIMITS.fileBytes} bytes`);
  }

  private store(value: unknown): Stored {
    this.grow(typeof value === 'string' ? value.length + 3 : 2);
    switch (typeof value) {
      case 'undefined':
        return [];
      case 'number':
        if (Object.is(value, -0)) return ['number', '-0'];
        return Number.isFinite(value) ? value : ['number', String(value)];
      case 'bigint':
        return ['bigint', this.store(value.toString(16))];
      case 'symbol':
        return this.refuse('a symbol. Use text in its place', [value]);
      case 'function':
        if (this.classes.isValue(value)) return ['class', this.classes.nameOf(value.prototype)];
        return this.refuse(
          isClass(value)
            ? `the class ${value.name}, which is not registered. Add it to "classes"`
            : 'a function. Make it a method, or store a name by which to look it up',
          [value],
        );
      case 'object':
        if (value === null) return null;
        return value === this.classes.surroundings.game
          ? ['game']
          : [this.rows.get(value) ?? this.add(value)];
      default:
        return value as string | boolean;
    }
  }

  private add(object: object): number {
    const row = this.objects.push(object) - 1;
    if (row >= SAVE_LIMITS.saveObjects) throw new TooLarge(`${SAVE_LIMITS.saveObjects} objects`);
    this.rows.set(object, row);
    this.holders.push(this.current);
    return row;
  }

  private rowOf(object: object): Stored[] {
    const prototype = Object.getPrototypeOf(object);
    const ancestry = this.classes.ancestryOf(prototype);
    if (ancestry.fault !== undefined) this.refuse(ancestry.fault);
    const { base } = ancestry;
    const keys = this.keysOf(object, base);
    const name = this.classes.nameOf(prototype);
    if (name === undefined && !BASES.has(prototype) && !this.strangers.has(prototype))
      this.strangers.set(prototype, this.current);

    const hidden: string[] = [];
    const row: Stored[] = [0];
    for (const key of keys) {
      const property = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
      if (!('value' in property))
        this.refuse('a getter or setter of the object itself. Move it to a class', [], stepFor(key));
      if (!property.enumerable) hidden.push(key);
      row.push(this.store(property.value));
    }
    // An array with holes has its elements among its fields, and its length too.
    if (base !== 'Array' || !keys.includes('length')) this.addContents(row, object, base);
    row[0] = this.indexOf({
      class: name,
      base: base === 'Object' ? undefined : base,
      fields: keys,
      hidden: hidden.length > 0 ? hidden : undefined,
      lock: lockOf(object),
    });
    return row;
  }

  private keysOf(object: object, base: string): string[] {
    const isWhole = base === 'Array' && !hasHoles(object as unknown[]);
    const isTyped = base in VIEWS && base !== 'DataView';
    const items = isWhole
      ? (object as unknown[]).length
      : isTyped
        ? Number(builtIn(base, object, 'length'))
        : 0;
    if (items > LIMITS.fileBytes) this.grow(items);
    const keys = keysAfter(object, items);
    const symbol = keys.find((key) => typeof key === 'symbol');
    if (symbol)
      this.refuse(
        'a field whose key is a symbol. Give it a name, or keep its object outside the saved data',
        [],
        stepFor(symbol),
      );
    return (isWhole ? keys.filter((key) => key !== 'length') : keys) as string[];
  }

  private addContents(row: Stored[], object: object, base: string): void {
    const add = (value: unknown): void => void row.push(this.store(value));
    if (base === 'Array') {
      Array.prototype.forEach.call(object, add);
    } else if (base === 'Map') {
      for (const entry of Map.prototype.entries.call(object)) entry.forEach(add);
    } else if (base === 'Set') {
      Set.prototype.forEach.call(object, add);
    } else if (base === 'Date') {
      add(Date.prototype.getTime.call(object));
    } else if (base === 'ArrayBuffer') {
      if (Reflect.get(object, 'resizable')) this.refuse('resizable. Use a buffer of a fixed size');
      const bytes = new Uint8Array(object as ArrayBuffer);
      this.grow((bytes.length * 4) / 3);
      row.push(toBase64(bytes));
    } else if (base in VIEWS) {
      for (const name of ['buffer', 'byteOffset', base === 'DataView' ? 'byteLength' : 'length'])
        add(builtIn(base, object, name));
    }
  }

  private indexOf(shape: Shape): number {
    const text = JSON.stringify(shape);
    const known = this.shapes.get(text);
    if (known !== undefined) return known;
    this.grow(text.length);
    return this.shapes.set(text, this.shapes.size).size - 1;
  }
}

/** The JSON of a value and all that it refers to. What cannot be stored throws, with its path. */
export function writeGraph(data: unknown, classes: ClassTable): string {
  return new GraphWriter(classes).write(data);
}
