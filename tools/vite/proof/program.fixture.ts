import { parseSync } from 'vite';

// A program is `{ path: text }` without import statements, which `link` works out again after each refactor.
// Its top-level names are all different, so a name is enough to find a declaration.

export const ENTRY = 'src/main.ts';

/** Every node in a tree, leaving out types. */
export function nodesIn(node, found = []) {
  found.push(node);
  for (const [key, value] of Object.entries(node)) {
    if (/^(parent|typeAnnotation|typeArguments|returnType)$/.test(key)) continue;
    for (const child of [value].flat()) {
      if (typeof child?.type !== 'string') continue;
      child.parent = node;
      nodesIn(child, found);
    }
  }
  return found;
}

/** Whether an identifier is the `b` of `a.b` or `{ b: 1 }`. */
export const isKey = (node) =>
  !node.parent.computed &&
  (node.parent.property === node || (node.parent.key === node && !node.parent.shorthand));

const variablesIn = (node) =>
  nodesIn(node).flatMap((inner) => (inner.type === 'Identifier' && !isKey(inner) ? [inner.name] : []));

function parse(path, text) {
  const { program, errors } = parseSync(path, text);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}\n${text}`);
  return program.body;
}

/** The top-level statements of all files, each with the name that it declares and the names that it uses. */
export function statementsOf(program) {
  return Object.entries(program).flatMap(([path, text]) =>
    parse(path, text).map((node) => {
      const declaration = node.declaration ?? node;
      const name = (declaration.declarations?.[0] ?? declaration).id?.name;
      return {
        path,
        node,
        declaration,
        name,
        uses: variablesIn(node),
        text: text.slice(node.start, node.end),
      };
    }),
  );
}

/** Takes the imports out of a game's files. `packages` has the import of each name that comes from outside. */
export function unlink(files) {
  const program = {};
  const packages = new Map();
  for (const [path, text] of Object.entries(files).filter(([name]) => name.endsWith('.ts'))) {
    const imports = parse(path, text).filter((node) => node.type === 'ImportDeclaration');
    program[path] = text.slice(imports.at(-1)?.end ?? 0).trimStart();
    for (const { source, specifiers } of imports.filter((node) => !node.source.value.endsWith('.ts'))) {
      for (const { type, local, start, end } of specifiers) {
        const clause = type === 'ImportSpecifier' ? `{ ${local.name} }` : text.slice(start, end);
        packages.set(local.name, `import ${clause} from '${source.value}';`);
      }
    }
  }
  return { program, packages };
}

/** What a file imports from the others, in order. The singleton comes first: its cycle only loads that way. */
function importsOf(path, statements) {
  const used = statements.filter((one) => one.path === path).flatMap((one) => one.uses);
  return statements
    .filter((one) => one.path !== path && used.includes(one.name))
    .sort((a, b) => Number(isSingleton(b)) - Number(isSingleton(a)));
}

const isSingleton = ({ path, declaration }) =>
  path !== ENTRY && declaration.declarations?.[0].init.type === 'NewExpression';

/** The program's files with their imports, and with `export` before each declaration that needs it. */
export function link(program, packages) {
  const statements = statementsOf(program);
  const files = {};
  for (const [path, text] of Object.entries(program)) {
    const own = statements.filter((one) => one.path === path);
    const isShared = ({ name }) => statements.some((one) => one.path !== path && one.uses.includes(name));
    const exports = own.filter((one) => one.node === one.declaration && isShared(one));
    const lines = [
      ...[...new Set(own.flatMap((one) => one.uses))].flatMap((name) => packages.get(name) ?? []),
      ...importsOf(path, statements).map((one) => `import { ${one.name} } from '.${one.path.slice(3)}';`),
    ];
    const body = splice(
      text,
      exports.map(({ node }) => [node.start, node.start, 'export ']),
    );
    files[path] = `${lines.join('\n')}\n\n${body}`;
  }
  return files;
}

/** Applies `[start, end, text]` changes that do not overlap. */
export function splice(text, changes) {
  return changes
    .toSorted(([a], [b]) => b - a)
    .reduce((result, [start, end, inserted]) => result.slice(0, start) + inserted + result.slice(end), text);
}

/** The names that must have their values when a statement runs. A call may reach whatever its callee names. */
function needsOf({ declaration, uses, name }, statements) {
  if (declaration.type === 'ClassDeclaration')
    return declaration.superClass ? [declaration.superClass.name] : [];
  if (/Function/.test((declaration.declarations?.[0].init ?? declaration).type)) return [];
  const needs = new Set(uses);
  for (const need of needs)
    for (const next of statements.find((one) => one.name === need)?.uses ?? []) needs.add(next);
  needs.delete(name);
  return [...needs];
}

/** Whether JavaScript can run the program: a move or a reordering may use a name too early, or assign to an import. */
export function canLoad(program) {
  const statements = statementsOf(program);
  const entered = new Set();
  const order = [];
  (function enter(path) {
    if (entered.has(path)) return;
    entered.add(path);
    for (const imported of importsOf(path, statements)) enter(imported.path);
    order.push(...statements.filter((one) => one.path === path));
  })(ENTRY);
  const isTooEarly = (statement, at) =>
    needsOf(statement, statements).some((name) =>
      order.slice(at).some((one) => one.name === name && one.declaration.type !== 'FunctionDeclaration'),
    );
  const assignsImport = ({ node, path }) =>
    nodesIn(node)
      .filter(({ type }) => type === 'UpdateExpression' || type === 'AssignmentExpression')
      .map(({ argument, left }) => (argument ?? left).name)
      .some((name) => name && statements.some((one) => one.name === name && one.path !== path));
  return (
    entered.size === Object.keys(program).length && !order.some(isTooEarly) && !order.some(assignsImport)
  );
}
