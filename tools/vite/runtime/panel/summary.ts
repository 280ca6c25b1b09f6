// Puts a game's values into a few words, without running its getters or its `toString`.

const MOST_CHARACTERS = 200;
const PREVIEWED = 4;

const shorten = (text: string): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is an array, typed or not. */
export function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** A property that holds a value. One with a getter gives `undefined`. */
function dataOf(holder: unknown, key: string): unknown {
  return holder ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;
}

/** The name of an object's class. */
export function classOf(value: object): string {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const name = dataOf(dataOf(at, 'constructor'), 'name');
    if (typeof name === 'string' && name) return name;
  }
  return 'Object';
}

/** A value without what is in it. */
export function nameOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${nameOfFunction(value)}()`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (isList(value)) return `${classOf(value)}(${value.length})`;
  if (value instanceof Map || value instanceof Set) return `${classOf(value)}(${value.size})`;
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? 'Invalid Date';
  if (value instanceof RegExp) return shorten(RegExp.prototype.toString.call(value));
  if (value instanceof Error) return shorten(`${classOf(value)}: ${nameOf(dataOf(value, 'message') ?? '')}`);
  return classOf(value) === 'Object' ? '{…}' : classOf(value);
}

function nameOfFunction(value: object): string {
  const name = dataOf(value, 'name');
  return typeof name === 'string' ? name : '';
}

function preview(value: object, keys: string[], count: number, label: (key: string) => string): string {
  const shown = keys.map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return label(key) + (property?.get ? '(…)' : nameOf(property?.value));
  });
  return [...shown, ...(count > keys.length ? ['…'] : [])].join(', ');
}

/** A value with the first few things in it. */
export function summaryOf(value: unknown): string {
  const name = nameOf(value);
  if (!isObject(value)) return name;
  if (isList(value)) {
    const keys = Array.from({ length: Math.min(PREVIEWED, value.length) }, (_, at) => String(at));
    return shorten(`${name} [${preview(value, keys, value.length, () => '')}]`);
  }
  if ([Map, Set, Date, RegExp, Error].some((type) => value instanceof type)) return name;
  const keys = Object.keys(value);
  const fields = preview(value, keys.slice(0, PREVIEWED), keys.length, (key) => `${key}: `);
  return shorten(name === '{…}' ? `{${fields}}` : `${name} {${fields}}`);
}
