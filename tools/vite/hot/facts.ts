import type { ESTree } from 'vite';
import { boundNames, definitionsOf, isClass, isFunction, type Node, walk } from './syntax.ts';

/** What a piece of code refers to. Scopes are ignored, so it may name too much but never too little. */
export interface Uses {
  names: Set<string>;
  /** The names that are followed by a dot. */
  dotted: Set<string>;
  /** Whether it makes a game or adds a screen to one. */
  setsUp: boolean;
}

/** A name in another module; `*` is all of them. */
export interface Link {
  source: string;
  name: string;
}

/** What the top level of a module declares and does. */
export interface Facts {
  code: string;
  /** By local name. */
  imports: Map<string, Link>;
  /** A local name, or a name that is passed on from another module. */
  exports: Map<string, string | Link>;
  /** The sources of `export *`. */
  passedOn: string[];
  /** The file that each import's source stands for. The plugin fills in the values. */
  sources: Map<string, string | undefined>;
  declarations: Map<string, Uses & { isClass: boolean }>;
  /** What is used while the module runs, rather than later. */
  eager: Uses;
  /** The variables that are assigned after their declaration. */
  assigned: Set<string>;
  /** The code that sets a game up, which runs only once. */
  setup: string;
  awaits: boolean;
  hasPrivateStatics: boolean;
}

const nameOf = (node: ESTree.ModuleExportName): string => ('name' in node ? node.name : node.value);

function readLinks(program: ESTree.Program, facts: Facts): void {
  for (const statement of program.body) {
    const source = 'source' in statement ? statement.source?.value : undefined;
    if (source !== undefined) facts.sources.set(source, undefined);
    if (statement.type === 'ImportDeclaration') {
      for (const item of statement.specifiers) {
        const other = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : other;
        facts.imports.set(item.local.name, { source: statement.source.value, name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      const link = { source: statement.source.value, name: '*' };
      if (statement.exported) facts.exports.set(nameOf(statement.exported), link);
      else facts.passedOn.push(link.source);
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of statement.specifiers) {
        facts.exports.set(nameOf(exported), source ? { source, name: nameOf(local) } : nameOf(local));
      }
    }
  }
}

function usesOf(nodes: Node[], { imports }: Facts): Uses {
  const uses: Uses = { names: new Set(), dotted: new Set(), setsUp: false };
  const isGame = (node: Node | null): boolean => {
    const link = node?.type === 'Identifier' ? imports.get(node.name) : undefined;
    return link?.source === 'pixterm' && link.name === 'Game';
  };
  const visit = (node: Node): void => {
    if (node.type === 'Identifier') uses.names.add(node.name);
    if (node.type === 'NewExpression') uses.setsUp ||= isGame(node.callee);
    if (isClass(node)) uses.setsUp ||= isGame(node.superClass);
    if (node.type !== 'MemberExpression') return;
    if (node.object.type === 'Identifier') uses.dotted.add(node.object.name);
    uses.setsUp ||= node.property.type === 'Identifier' && node.property.name === 'addScreen';
  };
  for (const node of nodes) walk(node, visit);
  return uses;
}

/** The parts of a definition that run with its module. */
function eagerParts(value: Node): Node[] {
  if (isFunction(value)) return [];
  if (!isClass(value)) return [value];
  const statics = value.body.body.filter(
    (member) => member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
  );
  return value.superClass ? [value.superClass, ...statics] : statics;
}

/** Reads a module, so that the dev server can tell how far an edit reaches. */
export function readFacts(code: string, program: ESTree.Program): Facts {
  const facts: Facts = {
    code,
    imports: new Map(),
    exports: new Map(),
    passedOn: [],
    sources: new Map(),
    declarations: new Map(),
    eager: { names: new Set(), dotted: new Set(), setsUp: false },
    assigned: new Set(),
    setup: '',
    awaits: false,
    hasPrivateStatics: false,
  };
  readLinks(program, facts);
  const eager: Node[] = [];
  for (const { names, value, statement } of definitionsOf(program)) {
    const uses = usesOf(value ? [value] : [], facts);
    for (const name of names) {
      facts.declarations.set(name, { ...uses, isClass: isClass(value) });
      if (statement.type === 'ExportNamedDeclaration') facts.exports.set(name, name);
      if (statement.type === 'ExportDefaultDeclaration') facts.exports.set('default', name);
    }
    if (!value) continue;
    eager.push(...eagerParts(value));
    if (uses.setsUp) facts.setup += code.slice(value.start, value.end);
    facts.hasPrivateStatics ||= isClass(value) && privateMembers(value).some((member) => member.static);
  }
  facts.eager = usesOf(eager, facts);
  walk(program, (node) => {
    const target =
      node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument;
    if (target) for (const name of boundNames(target)) facts.assigned.add(name);
  });
  walk(program, (node) => {
    facts.awaits ||= node.type === 'AwaitExpression';
    return !isFunction(node);
  });
  return facts;
}

/** A class's `#private` fields and methods. */
export function privateMembers(node: ESTree.Class): { static: boolean }[] {
  return node.body.body.flatMap((member) =>
    'key' in member && member.key.type === 'PrivateIdentifier' ? [member] : [],
  );
}
