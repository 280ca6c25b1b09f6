import { createHash } from 'node:crypto';
import type { ESTree } from 'vite';
import type { Nesting } from '../runtime/tables.ts';
import { privateMembers } from './facts.ts';
import {
  DEFAULT_NAME,
  type Definition,
  definitionsOf,
  isClass,
  isFunction,
  type Node,
  walk,
} from './syntax.ts';

/** The module that gives instrumented code its link to the runtime. */
export const HOT_MODULE = 'virtual:pixterm/hot';

/** Changes to a text that keep each of its lines in place, so that its source map stays true. */
class Edits {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(readonly code: string) {}

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text: text + this.code.slice(start, end).replace(/[^\n]/g, '') });
  }

  hash(node: Node | undefined): string {
    const text = node ? this.code.slice(node.start, node.end) : '';
    return createHash('sha256').update(text).digest('base64url').slice(0, 12);
  }

  toString(): string {
    let result = '';
    let at = 0;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += this.code.slice(at, start) + text;
      at = end;
    }
    return result + this.code.slice(at);
  }
}

/** Whether working a value out once more could neither change anything nor depend on the object. */
function isConstant(value: Node): boolean {
  let constant = true;
  walk(value, (node) => {
    constant &&= !/^(Call|New|This|Assignment|Update|TaggedTemplate|Import)Expression$/.test(node.type);
  });
  return constant;
}

/** The shape of an object literal, down to what is not one. A later spread or computed key may replace any entry. */
function nestingOf(value: Node): Nesting | undefined {
  if (value.type !== 'ObjectExpression') return undefined;
  let nesting: Nesting = {};
  for (const property of value.properties) {
    if (property.type === 'SpreadElement' || property.computed) {
      nesting = {};
      continue;
    }
    const { key } = property;
    const inner = nestingOf(property.value);
    if (inner) nesting[String('name' in key ? key.name : 'value' in key && key.value)] = inner;
  }
  return nesting;
}

/** Rewrites one module so that its classes and variables can be swapped. runtime/ holds what it calls. */
class Instrumenter {
  readonly header: string[] = [];
  readonly footer: string[] = [];
  private readonly loosened = new Set<Node>();

  constructor(private readonly edits: Edits) {}

  add(definition: Definition): void {
    const { names, value, statement, variables } = definition;
    const [name] = names;
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    const isPlain =
      !variables ||
      variables.declarations.some((part) => part.init === value && part.id.type === 'Identifier');
    const swaps =
      isClass(value) &&
      isPlain &&
      (value.id?.name ?? name) === name &&
      !privateMembers(value).some((member) => member.static);
    // A class's own static fields may use its name, which only `var` allows that early.
    if (variables) this.loosen(variables, swaps ? 'var' : 'let');
    if (!value || !name || !isPlain) return;
    const isHoisted = value.type === 'FunctionDeclaration' || value.type === 'ClassDeclaration';
    const needsVariable = !variables && (swaps || name === DEFAULT_NAME);
    if (needsVariable && isDefault) {
      this.edits.replace(statement.start, value.start, '');
      this.footer.push(`export { ${name} as default };`);
    }
    if (needsVariable) this.edits.insert(value.start, `var ${name} = `);
    if (swaps) this.addClass(name, value);
    else if (!isFunction(value) && !isClass(value))
      this.wrap(value, `__hot.keep(${JSON.stringify(name)}, ${JSON.stringify(nestingOf(value))}, `);
    if (needsVariable && isHoisted) this.edits.insert(value.end, ';');
  }

  private loosen(variables: ESTree.VariableDeclaration, kind: string): void {
    if (this.loosened.has(variables) || !['const', 'let'].includes(variables.kind)) return;
    this.loosened.add(variables);
    this.edits.replace(
      variables.start,
      variables.start + variables.kind.length,
      kind.padEnd(variables.kind.length),
    );
  }

  private wrap(node: Node, call: string): void {
    this.edits.insert(node.start, call);
    this.edits.insert(node.end, ')');
  }

  private addClass(name: string, node: ESTree.Class): void {
    const { edits } = this;
    const members = node.body.body;
    const fields: string[] = [];
    edits.insert(node.start, '__hot.finishClass(');
    // Without a name of its own, the class's code sees the lasting class, as everyone else does.
    if (node.id) edits.replace(node.id.start, node.id.end, '');
    for (const member of members) {
      if (member.type !== 'PropertyDefinition' || member.static || member.computed) continue;
      const { key, value } = member;
      if (!value || key.type !== 'Identifier') continue;
      const kind = isFunction(value) ? 'function' : isConstant(value) ? 'constant' : 'state';
      const field = `__field${this.header.length}`;
      fields.push(field);
      this.header.push(
        `const ${field} = __hot.field(${[name, key.name, kind, edits.hash(value)].map((text) => JSON.stringify(text))});`,
      );
      // As a method, the initialiser can also be run for an object that is already there.
      edits.insert(value.start, `${field}.start(this); [${field}.key]() { return (`);
      edits.insert(value.end, '); }');
    }
    const hashOf = (method: string): string =>
      edits.hash(
        members.find((member) => 'key' in member && 'name' in member.key && member.key.name === method),
      );
    const shape = `{ name: ${JSON.stringify(name)}, fields: [${fields}], hash: "${edits.hash(node)}", constructorHash: "${hashOf('constructor')}", entryHash: "${hashOf('onEntry')}", hasPrivate: ${privateMembers(node).length > 0} }`;
    edits.insert(node.body.start + 1, ` static { ${name} = __hot.startClass(this, ${shape}); }`);
    edits.insert(node.end, ')');
  }
}

/** A module's code, made swappable. */
export function instrument(code: string, program: ESTree.Program, name: string): string {
  const edits = new Edits(code);
  const module = new Instrumenter(edits);
  const definitions = definitionsOf(program);
  if (program.hashbang) edits.replace(0, program.hashbang.end, '');
  for (const definition of definitions) module.add(definition);
  const names = [...new Set(definitions.flatMap((definition) => definition.names))].join(', ');
  return [
    `import { startModule as __startModule } from "${HOT_MODULE}"; const __hot = __startModule(${JSON.stringify(name)}); ${module.header.join(' ')}${edits}`,
    ...module.footer,
    `;__hot.finish({ read: () => ({ ${names} }), write(__values) { ({ ${names} } = __values); }, owner: () => __hot });\n`,
  ].join('\n');
}
