import type { ESTree } from 'vite';
import { type Code, readCode } from './code.ts';
import { type Callable, callablesIn, membersOf, nestingOf, plainName, swappableClass } from './parts.ts';
import { type Definition, definitionsOf, isFunction, isPure, type Node, walk } from './syntax.ts';

/** A name in another module; `*` is all of them. */
export interface Link {
  source: string;
  name: string;
}

/** A piece of a module that an edit may change. */
export interface Part extends Code {
  /**
   * - `function`: a function or a method.
   * - `constructor`: all that makes an object of a class, but for its `field`s, which are plain values.
   * - `constant`: a variable whose first value can be worked out again.
   * - `startup`: code that runs once, with its module.
   */
  kind: 'function' | 'constructor' | 'field' | 'constant' | 'startup';
  /** The class or the variable that it is, or is in. */
  owner: string;
  /** For a constant, whether it is spelt out as an object or an array. */
  isTable?: boolean;
  /** For a class's member: whether the class has `#private` ones. */
  isSealed?: boolean;
  /** For a function: whether it is a field, which live objects lack if it is new. */
  isField?: boolean;
  /** For a function that could run outside its class, and leaves no closures: its text as an expression. */
  standalone?: string;
}

/** What the top level of a module declares and does. */
export interface Outline {
  code: string;
  /** Rises with each change of its code. The updater sets it. */
  version: number;
  /** By local name. */
  imports: Map<string, Link>;
  /** A local name, or a name that is passed on from another module. */
  exports: Map<string, string | Link>;
  /** The sources of `export *`. */
  passedOn: string[];
  /** The file that each import's source stands for. The plugin fills in the values. */
  sources: Map<string, string | undefined>;
  declared: Set<string>;
  parts: Map<string, Part>;
  awaits: boolean;
}

/** The key of a module's statements that declare nothing. */
export const STATEMENTS = 'the top level';

/** The key of the part that makes a class's objects. */
export const constructorKey = (name: string): string => `new ${name}`;

/** Whether a module declares or imports a name. */
export const isBound = ({ declared, imports }: Outline, name: string): boolean =>
  declared.has(name) || imports.has(name);

const nameOf = (node: ESTree.ModuleExportName): string => ('name' in node ? node.name : node.value);

function readLinks(program: ESTree.Program, outline: Outline): void {
  for (const statement of program.body) {
    const source = 'source' in statement ? statement.source?.value : undefined;
    if (source !== undefined) outline.sources.set(source, undefined);
    if (statement.type === 'ImportDeclaration') {
      for (const item of statement.specifiers) {
        const other = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : other;
        outline.imports.set(item.local.name, { source: statement.source.value, name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      const link = { source: statement.source.value, name: '*' };
      if (statement.exported) outline.exports.set(nameOf(statement.exported), link);
      else outline.passedOn.push(link.source);
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of statement.specifiers) {
        outline.exports.set(nameOf(exported), source ? { source, name: nameOf(local) } : nameOf(local));
      }
    }
  }
}

function readFunction(owner: string, { node, path }: Callable, { code }: Outline): Part {
  const part: Part = { ...readCode([node]), kind: 'function', owner };
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  let isTied = !path || part.canWait || part.closures !== '';
  walk(node, (inner) => {
    isTied ||=
      inner.type === 'Super' ||
      Object(Object(inner).property ?? Object(inner).left).type === 'PrivateIdentifier';
  });
  if (isTied || !node.body) return part;
  const isArrow = node.type === 'ArrowFunctionExpression';
  return {
    ...part,
    standalone: isArrow ? textOf(node) : `function (${node.params.map(textOf)}) ${textOf(node.body)}`,
  };
}

function readClass(owner: string, node: ESTree.Class, outline: Outline): void {
  const { parts } = outline;
  const { methods, fields, construction, statics, hasPrivate: isSealed } = membersOf(owner, node);
  const add = (key: string, kind: Part['kind'], nodes: Node[], isField?: true): void =>
    void parts.set(key, { ...readCode(nodes), kind, owner, isSealed, isField });
  for (const method of methods) parts.set(method.key, { ...readFunction(owner, method, outline), isSealed });
  for (const { name, value } of fields)
    add(`${owner}.${name}`, isFunction(value) ? 'function' : 'field', [value], true);
  add(
    constructorKey(owner),
    'constructor',
    construction.map((member) => (member.type === 'MethodDefinition' ? member.value : member)),
  );
  // A field's name is as much a part of it as its value.
  const layout = construction.map((member) => Object(member).key.name).join();
  (parts.get(constructorKey(owner)) as Part).layers.logic += layout;
  add(`class ${owner}`, 'startup', statics);
}

function readDefinition(definition: Definition, outline: Outline): void {
  const { names, value, variables } = definition;
  const { parts } = outline;
  const owner = plainName(definition);
  const type = swappableClass(definition);
  if (owner && type) {
    readClass(owner, type, outline);
  } else if (owner && (!value || isPure(value))) {
    const callables = value ? callablesIn(owner, value) : [];
    const code = readCode(value ? [value] : [], new Set(callables.map(({ node }) => node)));
    parts.set(owner, { ...code, kind: 'constant', owner, isTable: Boolean(value && nestingOf(value)) });
    for (const callable of callables) parts.set(callable.key, readFunction(owner, callable, outline));
  } else {
    const declarator = variables?.declarations.find(({ init }) => init === value);
    for (const name of names)
      parts.set(name, { ...readCode([declarator ?? (value as Node)]), kind: 'startup', owner: name });
  }
}

/** Reads a module, so that the dev server can tell what an edit changes and how far that reaches. */
export function readOutline(code: string, program: ESTree.Program): Outline {
  const outline: Outline = {
    code,
    version: 0,
    imports: new Map(),
    exports: new Map(),
    passedOn: [],
    sources: new Map(),
    declared: new Set(),
    parts: new Map(),
    awaits: false,
  };
  const statements: Node[] = [];
  readLinks(program, outline);
  for (const definition of definitionsOf(program)) {
    const { names, value, statement } = definition;
    for (const name of names) {
      outline.declared.add(name);
      if (statement.type === 'ExportNamedDeclaration') outline.exports.set(name, name);
      if (statement.type === 'ExportDefaultDeclaration') outline.exports.set('default', name);
    }
    if (names.length > 0) readDefinition(definition, outline);
    else if (value && value.type !== 'EmptyStatement') statements.push(value);
  }
  outline.parts.set(STATEMENTS, { ...readCode(statements), kind: 'startup', owner: '' });
  walk(program, (node) => {
    outline.awaits ||= node.type === 'AwaitExpression';
    return !isFunction(node);
  });
  return outline;
}
