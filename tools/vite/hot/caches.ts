import { type Node, walk } from './syntax.ts';

const COUNT = /^(length|size)$/;

/** The variable or property that an expression is or looks into, as `memo` for `this.memo[key]` and `memo.has(key)`. */
function holderOf(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name;
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
    return holderOf(node.callee.object);
  if (node.type !== 'MemberExpression') return undefined;
  const isInside = node.computed || COUNT.test(Object(node.property).name);
  return holderOf(isInside ? node.object : node.property);
}

/** What a test asks about: whether it is there, or is not. */
function subjectOf(test: Node): string | undefined {
  if (test.type === 'UnaryExpression' && test.operator === '!') return holderOf(test.argument);
  if (test.type !== 'BinaryExpression') return holderOf(test);
  const { left, right, operator } = test;
  const isNothing = Object(right).name === 'undefined' || Object(right).raw === 'null';
  const isCount = COUNT.test(Object(left).property?.name) && !operator.startsWith('>');
  return operator === 'in' ? holderOf(right) : isNothing || isCount ? holderOf(left) : undefined;
}

function fills(root: Node, holder: string): boolean {
  let found = false;
  walk(root, (node) => {
    if (node.type === 'AssignmentExpression') found ||= holderOf(node.left) === holder;
    if (node.type === 'CallExpression' && /^(set|add|push)$/.test(Object(node.callee).property?.name))
      found ||= holderOf(node) === holder;
  });
  return found;
}

/** The pieces of some code that fill a cache: `a ??= b`, `if (!a) a = b`, or all of it after `if (a) return a`. */
export function cacheFillers(roots: Node[], all: Node[]): Node[] {
  return all.flatMap((node): Node[] => {
    if (node.type === 'AssignmentExpression')
      return node.operator === '??=' || node.operator === '||=' ? [node] : [];
    const subject = (node.type === 'IfStatement' || node.type === 'WhileStatement') && subjectOf(node.test);
    if (subject && fills(node, subject)) return [node];
    if (!subject || node.type !== 'IfStatement') return [];
    const first = node.consequent.type === 'BlockStatement' ? node.consequent.body[0] : node.consequent;
    return first?.type === 'ReturnStatement' ? roots.filter((root) => fills(root, subject)) : [];
  });
}
