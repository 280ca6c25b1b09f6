import type { ESTree } from 'vite';
import type { Nesting } from '../runtime/tables.ts';
import { type Definition, isClass, isFunction, isPure, keyName, type Node } from './syntax.ts';

/** A function in a module's top level, a class or a table, which can be swapped by itself. */
export interface Callable {
  /** Such as `move`, `Player.move` or `ITEMS.potion.use`. */
  key: string;
  node: ESTree.Function | ESTree.ArrowFunctionExpression;
  /** The way to it from its class or its variable's value. None for one that cannot be held, such as a getter. */
  path?: string[];
}

/** A class's field that is worked out anew for a live screen. */
export interface SwappableField {
  name: string;
  value: Node;
}

/** The members of a class, by how an edit to them reaches a game. */
export interface Members {
  methods: Callable[];
  fields: SwappableField[];
  /** The constructor, and the fields that are not plain values or functions. */
  construction: Node[];
  /** What runs once, with the module. */
  statics: Node[];
  hasPrivate: boolean;
}

const isPrivate = (member: ESTree.ClassElement): boolean =>
  'key' in member && member.key.type === 'PrivateIdentifier';

/** The name of the one variable that a definition gives its whole value to. */
export function plainName({ names, value, variables }: Definition): string | undefined {
  const isWhole =
    !variables || variables.declarations.some(({ id, init }) => init === value && id.type === 'Identifier');
  return isWhole ? names[0] : undefined;
}

/** The class that a definition declares, if its versions can stand in for each other. */
export function swappableClass(definition: Definition): ESTree.Class | undefined {
  const { value } = definition;
  const name = plainName(definition);
  if (!name || !isClass(value) || (value.id?.name ?? name) !== name) return undefined;
  return value.body.body.some((member) => isPrivate(member) && Object(member).static) ? undefined : value;
}

export function membersOf(name: string, { body: { body }, superClass }: ESTree.Class): Members {
  const statics: Node[] = superClass ? [superClass] : [];
  const members: Members = {
    methods: [],
    fields: [],
    construction: [],
    statics,
    hasPrivate: body.some(isPrivate),
  };
  for (const member of body) {
    const key = 'key' in member ? keyName(member) : undefined;
    if (member.type === 'MethodDefinition' && key !== undefined && member.kind !== 'constructor') {
      const prefix = `${member.static ? 'static ' : ''}${member.kind === 'method' ? '' : `${member.kind} `}`;
      const path = member.static ? [key] : ['prototype', key];
      const canBeHeld = member.kind === 'method' && !isPrivate(member);
      members.methods.push({
        key: `${prefix}${name}.${key}`,
        node: member.value,
        path: canBeHeld ? path : undefined,
      });
    } else if (member.type === 'StaticBlock' || Object(member).static || key === undefined) {
      statics.push(member);
    } else if (
      member.type === 'PropertyDefinition' &&
      member.value &&
      !isPrivate(member) &&
      isPure(member.value)
    ) {
      members.fields.push({ name: key, value: member.value });
    } else {
      members.construction.push(member);
    }
  }
  return members;
}

/** What an object or array literal spells out, by key. A spread or a computed key may replace any entry. */
function entriesOf(value: Node): [string, Node][] | undefined {
  if (value.type === 'ArrayExpression') {
    const { elements } = value;
    if (elements.some((element) => element?.type === 'SpreadElement')) return [];
    return elements.flatMap((element, at): [string, Node][] => (element ? [[String(at), element]] : []));
  }
  if (value.type !== 'ObjectExpression') return undefined;
  const entries = new Map<string, Node>();
  for (const property of value.properties) {
    if (property.type === 'SpreadElement' || property.computed) entries.clear();
    else if (property.kind === 'init') entries.set(keyName(property) as string, property.value);
  }
  return [...entries];
}

/** The shape of a literal, down to what is not one. */
export function nestingOf(value: Node): Nesting | undefined {
  const entries = entriesOf(value)?.map(([key, inner]) => [key, nestingOf(inner)]);
  return entries && Object.fromEntries(entries.filter(([, nesting]) => nesting));
}

/** The functions that a pure value is, or spells out. */
export function callablesIn(name: string, value: Node, path: string[] = []): Callable[] {
  if (isFunction(value)) return [{ key: [name, ...path].join('.'), node: value, path }];
  return (entriesOf(value) ?? []).flatMap(([key, inner]) => callablesIn(name, inner, [...path, key]));
}
