import { createHash } from 'node:crypto';
import { cacheFillers } from './caches.ts';
import { isClass, isFunction, keyName, type Node, walk } from './syntax.ts';

/** How two versions of some code differ: in numbers alone, in texts too, or in any other way. */
export type Difference = 'numbers' | 'texts' | 'logic';

/** What a piece of code says and uses, without its comments and layout. Scopes are ignored, so it may name too much. */
export interface Code {
  /** Hashes of its three layers. */
  layers: Record<Difference, string>;
  /** A hash of its logic without its names, and those names in order. */
  shape: string;
  words: string[];
  /** Its numbers, where they are, and the key of the property that each is in. */
  numbers: { start: number; end: number; value: number | boolean; key?: string }[];
  /** The variables that it names, and what follows its dots. */
  names: Set<string>;
  members: Set<string>;
  /** The variables that it compares for equality or uses in an index, as it would an enum's members. */
  tags: Set<string>;
  /** The keys of the objects that it spells out, and the properties that it assigns. */
  keys: Set<string>;
  assigned: Set<string>;
  /** The texts that it puts into new objects; `undefined` if it makes none. */
  madeTexts: string | undefined;
  /** A hash of the functions and classes that it makes and that may outlive its call; empty if there are none. */
  closures: string;
  /** The code in it that runs only while a cache is empty: its hash, and all that it names. */
  cache?: { hash: string; names: Set<string> };
  /** Whether it can be in the middle of a call between frames. */
  canWait: boolean;
}

/** The methods that are done with their callback when they return. `every` takes an array's first, and a timer's second. */
const CALLS_BACK_AT_ONCE =
  /^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|reduce|sort|toSorted|from|replace(All)?|compute|create)$/;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 12);

/** The name of a variable or a property, where it is spelt out. */
type Word = Pick<Node, 'start' | 'end'> & { name: string };

/** Some code, taken apart. */
interface Reading extends Pick<Code, 'layers' | 'shape' | 'numbers'> {
  words: Word[];
}

function takeApart(roots: Node[], left: ReadonlySet<Node>): Reading {
  const layers = { numbers: '', texts: '', logic: '' };
  const numbers: Code['numbers'] = [];
  const words: Word[] = [];
  const visit = (node: Node, isKey = false, property?: string): void => {
    const negated =
      node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal';
    const { value } = Object(negated ? node.argument : node.type === 'Literal' && !isKey && node);
    if (left.has(node)) {
      layers.logic += 'function;';
    } else if (typeof value === 'number' || typeof value === 'boolean') {
      layers.logic += 'number;';
      numbers.push({ start: node.start, end: node.end, value: negated ? -value : value, key: property });
      layers.numbers += `${negated} ${value};`;
    } else if (typeof value === 'string' || node.type === 'TemplateElement') {
      layers.logic += 'text;';
      layers.texts += JSON.stringify(value ?? Object(node).value.raw);
    } else if (node.type === 'Identifier') {
      layers.logic += 'name;';
      words.push(node);
    } else {
      for (const [key, field] of Object.entries(node)) {
        if (key === 'start' || key === 'end' || key === 'parent') continue;
        for (const child of Array.isArray(field) ? field : [field]) {
          if (typeof child?.type === 'string')
            visit(child, key === 'key', node.type === 'Property' ? keyName(node) : property);
          else layers.logic += `${child},`;
        }
        layers.logic += ';';
      }
    }
  };
  for (const root of roots) visit(root);
  const logic = hashOf(`${layers.logic}${words.map(({ name }) => name)}`);
  return {
    layers: { numbers: hashOf(layers.numbers), texts: hashOf(layers.texts), logic },
    shape: hashOf(layers.logic),
    numbers,
    words,
  };
}

export const wordsOf = (roots: Node[]): Word[] => takeApart(roots, new Set()).words;

function lastingClosures(inner: Node[], all: Node[]): Node[] {
  const passing = new Set<Node>();
  const callees = new Set<Node>();
  const helpers = new Map<Node, Node & { name: string }>();
  for (const node of all) {
    if (node.type === 'FunctionDeclaration' && node.id) helpers.set(node, node.id);
    if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'Identifier')
      helpers.set(node.init, node.id);
    if (node.type !== 'CallExpression') continue;
    const method = String(node.callee.type === 'MemberExpression' && Object(node.callee.property).name);
    callees.add(node.callee);
    if (method === 'every') passing.add(node.arguments[0]);
    if (CALLS_BACK_AT_ONCE.test(method)) for (const argument of node.arguments) passing.add(argument);
  }
  const isOnlyCalled = (id: (Node & { name: string }) | undefined): boolean =>
    id !== undefined &&
    all.every(
      (node) => node === id || node.type !== 'Identifier' || node.name !== id.name || callees.has(node),
    );
  const kept = inner.filter((node) => !passing.has(node));
  // A closure that lasts may call any of the helpers.
  return kept.every((node) => isFunction(node) && isOnlyCalled(helpers.get(node))) ? [] : kept;
}

/** Reads some nodes, without going into those that are `left` to be read by themselves. */
export function readCode(roots: Node[], left: ReadonlySet<Node> = new Set()): Code {
  const within = (nodes: (Node | null)[]): Node[] => {
    const found: Node[] = [];
    for (const root of nodes) if (root) walk(root, (node) => !left.has(node) && found.push(node));
    return found;
  };
  const namesIn = (nodes: Node[]): string[] =>
    nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : []));
  const memberOf = (node: Node): string[] =>
    node.type === 'MemberExpression'
      ? [keyName({ key: node.property, computed: node.computed }) ?? []].flat()
      : [];
  const compared = (node: Node): (Node | null)[] => {
    if (node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator)) return [node.left, node.right];
    if (node.type === 'MemberExpression' && node.computed) return [node.property];
    if (node.type === 'Property' && node.computed) return [node.key];
    return node.type === 'SwitchCase' ? [node.test] : [];
  };
  const hashOfAll = (nodes: Node[]): string => JSON.stringify(takeApart(nodes, left).layers);
  const reading = takeApart(roots, left);
  const all = within(roots);
  const filling = cacheFillers(roots, all);
  const made = all.filter(({ type }) => type === 'ObjectExpression' || type === 'NewExpression');
  const inner = all.filter((node) => (isFunction(node) || isClass(node)) && !roots.includes(node));
  const closures = lastingClosures(inner, all);
  const properties = made.flatMap((node) => (node.type === 'ObjectExpression' ? node.properties : []));
  const textsOf = (node: Node): unknown[] =>
    node.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
  return {
    ...reading,
    words: reading.words.map(({ name }) => name),
    names: new Set(namesIn(all)),
    members: new Set(all.flatMap(memberOf)),
    tags: new Set(namesIn(within(all.flatMap(compared)))),
    keys: new Set(properties.flatMap((node) => (node.type === 'Property' && keyName(node)) || [])),
    assigned: new Set(
      all.flatMap((node) => (node.type === 'AssignmentExpression' ? memberOf(node.left) : [])),
    ),
    madeTexts: made.length > 0 ? JSON.stringify(within(made).flatMap(textsOf)) : undefined,
    closures: closures.length > 0 ? hashOfAll(closures) : '',
    cache:
      filling.length > 0
        ? {
            hash: hashOfAll(filling),
            names: new Set([...namesIn(within(filling)), ...within(filling).flatMap(memberOf)]),
          }
        : undefined,
    canWait: all.some((node) => isFunction(node) && (node.async || node.generator)),
  };
}

export function differenceOf(one: Code, other: Code): Difference | undefined {
  return (['logic', 'texts', 'numbers'] as const).find((layer) => one.layers[layer] !== other.layers[layer]);
}
