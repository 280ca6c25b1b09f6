import { messageOf, quote } from '../../platform/errors.ts';
import { isRecord } from '../../platform/json.ts';
import type { ClassTable } from './class-table.ts';
import { SAVE_LIMITS, VIEWS } from './graph.ts';
import { classNamed, type Plan, readShape } from './read-shape.ts';

type Row = [shape: number, ...values: unknown[]];

const NUMBERS: unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];
const VALUES_PER_WATCH = 256;
const FAR_INDEX = 2 ** 28;

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

/** Has the engine keep an object's elements in a table. Otherwise a length of 30,000,000 alone takes 240 MB. */
function makeSparse(object: object): void {
  const length = Array.isArray(object) ? object.length : 0;
  Reflect.defineProperty(object, FAR_INDEX, { value: 0, configurable: true, writable: true });
  Reflect.deleteProperty(object, FAR_INDEX);
  if (Array.isArray(object)) object.length = length;
}

/** Makes every object empty and then fills them, so that cycles and depth need no care. It calls none of the game's code. */
class GraphReader {
  private readonly plans: Plan[] = [];
  private readonly objects: object[] = [];
  private restored = 0;

  constructor(
    shapes: unknown[],
    private readonly rows: Row[],
    private readonly classes: ClassTable,
    private readonly watch?: () => void,
  ) {
    for (const shape of shapes) {
      try {
        this.plans.push(readShape(shape, classes));
      } catch (error) {
        throw new Error(`shape ${this.plans.length}: ${messageOf(error)}`);
      }
    }
    this.eachRow((row, plan) => this.objects.push(this.create(row, plan)));
    this.eachRow((row, plan, at) => {
      if (plan.base in VIEWS) this.objects[at] = this.createView(row, plan);
    });
    this.eachRow((row, plan, at) => this.fill(this.objects[at], row, plan));
  }

  lock(): void {
    this.eachRow((_, { lock }, at) => lock && (Object[lock] as (object: object) => object)(this.objects[at]));
  }

  restore(stored: unknown): unknown {
    if (++this.restored % VALUES_PER_WATCH === 0) this.watch?.();
    if (typeof stored !== 'object' || stored === null) return stored;
    if (Array.isArray(stored)) {
      const tag: unknown = stored[0];
      const text: unknown = stored[1];
      if (stored.length === 0) return undefined;
      if (isCount(tag) && tag < this.rows.length) return this.objects[tag];
      if (tag === 'game') return this.classes.surroundings.game;
      if (tag === 'number' && NUMBERS.includes(text)) return Number(text);
      if (tag === 'bigint' && typeof text === 'string' && /^-?[\da-f]+$/.test(text))
        return text[0] === '-' ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
      const type = tag === 'class' && classNamed(text, this.classes);
      if (type && this.classes.isValue(type)) return type;
    }
    throw new Error(`${quote(stored)} is not a value`);
  }

  private eachRow(visit: (row: Row, plan: Plan, at: number) => unknown): void {
    let at = 0;
    try {
      for (; at < this.rows.length; at++) {
        const row = this.rows[at];
        const plan = Array.isArray(row) && isCount(row[0]) && this.plans[row[0]];
        if (!plan) throw new Error('it has no shape');
        visit(row, plan, at);
      }
    } catch (error) {
      throw new Error(`object ${at}: ${messageOf(error)}`);
    }
  }

  private create(row: Row, { base, prototype, fields }: Plan): object {
    const count = row.length - 1 - fields.length;
    const last = row.at(-1);
    let made: object | undefined;
    if ((base === 'Object' || base === 'null') && count === 0) return Object.create(prototype);
    // A view is made later, once its buffer is there.
    if (base in VIEWS && count === 3) return row;
    if (base === 'Array' && count >= 0) made = [];
    else if (base === 'Set' && count >= 0) made = new Set();
    else if (base === 'Map' && count >= 0 && count % 2 === 0) made = new Map();
    else if (base === 'Date' && count === 1) made = this.createDate(last);
    else if (base === 'ArrayBuffer' && count === 1 && typeof last === 'string') made = fromBase64(last);
    if (!made) throw new Error('its values do not fit its shape');
    return made;
  }

  private createDate(stored: unknown): Date | undefined {
    const time = this.restore(stored);
    return typeof time === 'number' ? new Date(time) : undefined;
  }

  private createView(row: Row, { base }: Plan): object {
    const [reference, offset, length] = row.slice(-3);
    const source = Array.isArray(reference) && isCount(reference[0]) && this.rows[reference[0]];
    if (!source || this.plans[source[0]].base !== 'ArrayBuffer' || !isCount(offset) || !isCount(length))
      throw new Error('it is not a part of a buffer');
    return new VIEWS[base](this.restore(reference) as ArrayBuffer, offset, length);
  }

  private fill(
    object: object,
    row: Row,
    { base, prototype, fields, hidden, mustDefine, isSparse }: Plan,
  ): void {
    const start = 1 + fields.length;
    if (base === 'Array') {
      for (let at = start; at < row.length; at++) (object as unknown[])[at - start] = this.restore(row[at]);
    } else if (base === 'Set') {
      for (let at = start; at < row.length; at++) (object as Set<unknown>).add(this.restore(row[at]));
    } else if (base === 'Map') {
      for (let at = start; at < row.length; at += 2)
        (object as Map<unknown, unknown>).set(this.restore(row[at]), this.restore(row[at + 1]));
    }
    // Only now, so that no method of a subclass has had a say in its contents.
    Object.setPrototypeOf(object, prototype);
    if (isSparse) makeSparse(object);
    fields.forEach((key, at) => {
      const value = this.restore(row[at + 1]);
      const isLength = base === 'Array' && key === 'length';
      if (isLength && !isCount(value)) throw new Error(`${quote(row[at + 1])} is not a length`);
      if (isLength || !mustDefine) (object as Record<string, unknown>)[key] = value;
      else
        Object.defineProperty(object, key, {
          value,
          enumerable: !hidden?.has(key),
          writable: true,
          configurable: true,
        });
    });
  }
}

/**
 * The value in parsed JSON from `writeGraph`. Objects that were frozen or sealed stay open until `lock` is called,
 * so that migrations can change them. `watch` is called every so often, and may throw to give up.
 */
export function readGraph(
  json: unknown,
  classes: ClassTable,
  watch?: () => void,
): { data: unknown; lock(): void } {
  const { root, shapes, objects } = isRecord(json) ? json : ({} as never);
  if (root === undefined || !Array.isArray(shapes) || !Array.isArray(objects))
    throw new Error('its "data" must have a "root", and lists of "shapes" and "objects"');
  if (Math.max(objects.length, shapes.length) > SAVE_LIMITS.saveObjects)
    throw new Error(`it exceeds the limit of ${SAVE_LIMITS.saveObjects} objects`);
  const reader = new GraphReader(shapes, objects, classes, watch);
  return { data: reader.restore(root), lock: () => reader.lock() };
}
