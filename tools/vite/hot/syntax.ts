import type { ESTree } from 'vite';

export type Node = ESTree.Node;

/** The name under which a module's unnamed default export is kept. */
export const DEFAULT_NAME = '__default';

/** Visits a node and what is in it, but not inside a node for which `visit` returns false. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) === false) return;
  for (const [key, value] of Object.entries(node)) {
    // The `b` of `a.b` and of `{ b: 1 }` names no variable.
    if ((key === 'property' || key === 'key') && !('computed' in node && node.computed)) continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (key !== 'parent' && typeof child?.type === 'string') walk(child, visit);
    }
  }
}

/** The variables that a pattern such as `{ a, b: [c] }` binds or assigns. */
export function boundNames(pattern: Node): string[] {
  const names: string[] = [];
  walk(pattern, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
    if (node.type === 'AssignmentPattern') names.push(...boundNames(node.left));
    return node.type !== 'AssignmentPattern' && node.type !== 'MemberExpression';
  });
  return names;
}

export function isClass(node: Node | null): node is ESTree.Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isFunction(node: Node | null): node is ESTree.Function | ESTree.ArrowFunctionExpression {
  return /^(Arrow)?Function(Declaration|Expression)$/.test(node?.type ?? '');
}

/** The name of a property or a class's member, unless it is computed. */
export function keyName({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  if (computed) return undefined;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return String('name' in key ? key.name : 'value' in key && key.value);
}

/** The variables that a node assigns, other than by declaring them. */
export function assignedNames(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return boundNames(node.left);
  return node.type === 'UpdateExpression' ? boundNames(node.argument) : [];
}

const PURE_CALL = /^(Math\.(?!random$)\w+|Object\.(freeze|keys|values|entries)|rgb|styled|Map|Set)$/;

/** Whether working a value out once more would neither change anything nor depend on when it is done. */
export function isPure(value: Node): boolean {
  const nameOf = (node: Node): string =>
    node.type === 'MemberExpression' && !node.computed
      ? `${nameOf(node.object)}.${nameOf(node.property)}`
      : String('name' in node && node.name);
  let pure = true;
  walk(value, (node) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression')
      pure &&= PURE_CALL.test(nameOf(node.callee));
    else
      pure &&= !/^(This|Assignment|Update|TaggedTemplate|Import|Await|Class)Expression$|^ClassDecl/.test(
        node.type,
      );
    return !isFunction(node);
  });
  return pure;
}

/** One thing at a module's top level: a declaration of some names, or a statement that declares none. */
export interface Definition {
  names: string[];
  /** The function, class, initial value or statement. */
  value: Node | null;
  statement: ESTree.Statement | ESTree.Directive;
  /** The `const`, `let` or `var` that it is a part of. */
  variables?: ESTree.VariableDeclaration;
}

/** A module's top level, without its imports and its lists of exports. */
export function definitionsOf(program: ESTree.Program): Definition[] {
  return program.body.flatMap((statement): Definition[] => {
    if (statement.type === 'ImportDeclaration' || statement.type === 'ExportAllDeclaration') return [];
    const value = 'declaration' in statement ? statement.declaration : statement;
    if (!value) return [];
    if (value.type === 'VariableDeclaration') {
      return value.declarations.map(({ id, init }) => ({
        names: boundNames(id),
        value: init,
        statement,
        variables: value,
      }));
    }
    const isDeclaration = value.type === 'FunctionDeclaration' || value.type === 'ClassDeclaration';
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    const name = (isDeclaration && value.id?.name) || (isDefault && DEFAULT_NAME);
    return [{ names: name ? [name] : [], value, statement }];
  });
}
