import type { ESTree } from 'vite';
import type { Manifest } from '../runtime/modules.ts';
import { revisionId } from '../runtime/revisions.ts';
import { Edits } from './edits.ts';
import { type EditedPart, revisionOf } from './history.ts';
import { isBound, type Outline, type Part } from './outline.ts';
import { type Callable, callablesIn, membersOf, nestingOf, plainName, swappableClass } from './parts.ts';
import {
  assignedNames,
  boundNames,
  DEFAULT_NAME,
  type Definition,
  definitionsOf,
  isFunction,
  isPure,
  type Node,
  walk,
} from './syntax.ts';

/** The module that gives instrumented code its link to the runtime. */
export const HOT_MODULE = 'virtual:pixterm/hot';

/** The globals through which a game gets what no recording holds. */
const UNRECORDED = /^(setTimeout|setInterval|requestAnimationFrame|fetch|WebSocket|addEventListener|crypto)$/;

interface Options {
  /** The module's path from the root. */
  name: string;
  /** What it imports the runtime as. */
  runtime: string;
  history: EditedPart[];
}

const json = JSON.stringify;

/**
 * Rewrites one module so that it can run again without doing anything twice: statements are skipped, variables keep
 * their values, and functions count their calls and pass them on to their newest versions. runtime/ holds what it calls.
 */
class Instrumenter {
  readonly units: string[] = [];
  readonly header: string[] = [];
  readonly footer: string[] = [];
  readonly variables = new Set<string>();
  private readonly loosened = new Set<Node>();
  private readonly shared = new Set<string>();

  constructor(private readonly edits: Edits) {}

  add(definition: Definition): void {
    const { edits } = this;
    const { names, value, statement, variables } = definition;
    const name = plainName(definition);
    const type = swappableClass(definition);
    for (const each of names) this.variables.add(each);
    // A class's own static fields may use its name, which only `var` allows that early.
    if (variables) this.loosen(variables, type ? 'var' : 'let');
    if (!value) return;
    if (!variables && !name) return void this.addStatement(value);
    if (name && value.type === 'FunctionDeclaration' && name !== DEFAULT_NAME) {
      this.header.push(
        `${name} = __hot.constant(${json(name)}, () => ${name}, ${this.addCallables(callablesIn(name, value))});`,
      );
      return;
    }
    if (!variables && statement.type === 'ExportDefaultDeclaration') {
      edits.replace(statement.start, value.start, '');
      this.footer.push(`export { ${name} as default };`);
    }
    if (!variables) edits.wrap(value, `var ${name} = `, value.type.endsWith('Declaration') ? ';' : '');
    if (name && type) this.addClass(name, type);
    else if (name && isPure(value)) this.addConstant(name, value);
    else
      edits.wrap(
        value,
        `__hot.isSwap ? __hot.kept(${json(String(names))}) : __hot.keep(${json(String(names))}, `,
        ')',
      );
  }

  /** Each run of a module has its own copy of a variable, so an assignment in one is passed on to the others. */
  shareAssignments(program: ESTree.Program): void {
    walk(program, (node) => {
      for (const name of assignedNames(node).filter((each) => this.variables.has(each))) {
        this.shared.add(name);
        this.edits.wrap(node, `__share_${name}(`, ')');
      }
    });
    for (const name of this.shared)
      this.footer.push(`function __share_${name}(__value) { __hot?.share(${json(name)}); return __value; }`);
  }

  /** Lets each part that has been edited take earlier numbers, and gives the code of its `Revisable`. */
  addHistory(outline: Outline, history: EditedPart[]): string[] {
    const { parts } = outline;
    const edited = history.filter(({ key }) => parts.has(key) && parts.get(key)?.kind !== 'startup');
    return edited.map(({ key, forms }, index) => {
      const part = parts.get(key) as Part;
      for (const [at, number] of part.numbers.entries())
        this.edits.wrap(number, ` __past(${index}, ${at}, `, ')');
      const functions = forms
        .filter(({ needs }) => needs.every((name) => isBound(outline, name)))
        .map(({ revision, text }) => `${json(revisionId(revision))}: ${text}`);
      return `{ key: ${json(key)}, now: ${json(revisionOf(part))}, functions: { ${functions} } }`;
    });
  }

  private loosen(variables: ESTree.VariableDeclaration, kind: string): void {
    if (this.loosened.has(variables) || !['const', 'let'].includes(variables.kind)) return;
    this.loosened.add(variables);
    const { start, kind: old } = variables;
    this.edits.replace(start, start + old.length, kind.padEnd(old.length));
  }

  private addStatement(statement: Node): void {
    this.edits.wrap(statement, 'if (!__hot.isSwap) { ', ' }');
    walk(statement, (node) => {
      if (node.type === 'VariableDeclaration' && node.kind === 'var')
        for (const name of node.declarations.flatMap(({ id }) => boundNames(id))) this.variables.add(name);
      return !isFunction(node);
    });
  }

  private addConstant(name: string, value: Node): void {
    // The call goes around those of the functions in it, so it comes first, and names the units that they will get.
    const callables = callablesIn(name, value);
    const paths = this.pathsOf(callables);
    this.edits.wrap(
      value,
      `__hot.constant(${json(name)}, () => (`,
      `), ${paths}, ${json(nestingOf(value))})`,
    );
    this.addCallables(callables);
  }

  private pathsOf(callables: Callable[]): string {
    const first = this.units.length;
    return json(
      callables.flatMap(({ node, path }, at) =>
        path && node.type !== 'ArrowFunctionExpression' ? [[first + at, path]] : [],
      ),
    );
  }

  /** Gives the unit and the path of each function that forwards its own calls. An arrow has no `arguments` to forward. */
  private addCallables(callables: Callable[]): string {
    const paths = this.pathsOf(callables);
    for (const { key, node, path } of callables) {
      const unit = this.units.push(key) - 1;
      const forward = `return ${node.generator ? 'yield* ' : ''}__hot.newest(${unit}).apply(this, arguments)`;
      // The check lets a function's text still run elsewhere, as in a worker.
      const entry = `typeof __enter == "function" && __enter(${unit})`;
      if (node.type === 'ArrowFunctionExpression') this.edits.wrap(node, `__hot.follow(${unit}, `, ')');
      else if (node.body)
        this.edits.insert(node.body.start + 1, path ? `if (${entry}) ${forward};` : `${entry};`);
    }
    return paths;
  }

  private addClass(name: string, node: ESTree.Class): void {
    const { edits } = this;
    const { methods, fields, statics, hasPrivate } = membersOf(name, node);
    edits.wrap(node, '__hot.finishClass(', ')');
    // Without a name of its own, the class's code sees the lasting class, as everyone else does.
    if (node.id) edits.replace(node.id.start, node.id.end, '');
    const handles = fields.map(({ name: field, value }) => {
      const handle = `__field${this.header.length}`;
      this.header.push(`const ${handle} = __hot.field(${json(name)}, ${json(field)}, ${isFunction(value)});`);
      // As a method, the initializer can also be run for an object that is already there.
      edits.wrap(value, `${handle}.start(this); [${handle}.key]() { return (`, '); }');
      return handle;
    });
    // Spelt out here, since a stack trace names an object's class as its source does.
    const lasting = `(__base, __count) => class ${name} extends __base { constructor(...__values) { super(...__values); __count(this); } }`;
    const shape = `{ name: ${json(name)}, fields: [${handles}], methods: ${this.pathsOf(methods)}, hasPrivate: ${hasPrivate}, extend: ${lasting} }`;
    edits.insert(node.body.start + 1, ` static { ${name} = __hot.startClass(this, ${shape}); }`);
    this.addCallables(methods);
    const isKept = `__hot.keepsStatics(${json(name)})`;
    for (const member of statics) {
      if (member.type === 'PropertyDefinition' && member.static && member.value)
        edits.wrap(member.value, `${isKept} ? undefined : (`, ')');
      if (member.type === 'StaticBlock' && member.body.length > 0)
        edits.wrap({ start: member.body[0].start, end: member.end - 1 }, `if (!${isKept}) { `, ' }');
      if (member.type === 'StaticBlock') this.nameThis(member, name);
      if (member.type === 'PropertyDefinition' && member.static && member.value)
        this.nameThis(member.value, name);
    }
  }

  /** In a static initializer `this` would be one version, where a build has the class that everyone sees. */
  private nameThis(initializer: Node, name: string): void {
    walk(initializer, (node) => {
      if (node.type === 'ThisExpression') this.edits.replace(node.start, node.end, name);
      return node.type === 'ArrowFunctionExpression' || !(isFunction(node) || node.type === 'ClassBody');
    });
  }
}

/** A module's code, made swappable. */
export function instrument(
  outline: Outline,
  program: ESTree.Program,
  { name, runtime, history }: Options,
): string {
  const edits = new Edits(outline.code);
  const module = new Instrumenter(edits);
  if (program.hashbang) edits.replace(0, program.hashbang.end, '');
  for (const definition of definitionsOf(program)) module.add(definition);
  module.shareAssignments(program);
  const revisable = module.addHistory(outline, history);
  const used = [...outline.parts.values()].flatMap(({ names, members }) => [...names, ...members]);
  const unrecorded = [...new Set(used.filter((each) => UNRECORDED.test(each)))];
  const manifest: Manifest = { name, version: outline.version, units: module.units, unrecorded };
  const accessors = [...module.variables].map(
    (each) => `[${json(each)}, () => ${each}, (__value) => { ${each} = __value; }]`,
  );
  return [
    `import { startModule as __startModule } from ${json(runtime)}; var __hot; __start().begin(); ${module.header.join(' ')}${edits}`,
    ';__hot.finish();',
    ...module.footer,
    // In an import cycle, a module's functions can be called before it has begun.
    `function __start() { return (__hot ??= __startModule(${json(manifest)}, [${accessors}], [${revisable}])); }`,
    'function __past(__part, __at, __value) { return (__hot ?? __start()).pastNumber(__part, __at) ?? __value; }',
    'function __enter(__unit) { return (__hot ?? __start()).enter(__unit); }\n',
  ].join('\n');
}
