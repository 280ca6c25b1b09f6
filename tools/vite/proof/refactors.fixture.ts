import { canLoad, ENTRY, isKey, nodesIn, splice, statementsOf } from './program.fixture.ts';

/** Names that pixterm, JavaScript, the JSON file or the test also use, so that they can't be renamed. */
const FOREIGN = new Set(
  'constructor onEntry handleEvent render transparent game x y name hp power'.split(' '),
);

/** Each node of the program, with its file and its top-level statement. */
const placesIn = (program) =>
  statementsOf(program).flatMap((top) => nodesIn(top.node).map((node) => ({ node, top, path: top.path })));

const ancestors = (node) => (node.parent ? [node.parent, ...ancestors(node.parent)] : []);
const declarationsIn = (program) => statementsOf(program).filter(({ path }) => path !== ENTRY);

/** Applies `[path, start, end, text]` changes. */
function changed(program, changes) {
  const inFile = (path) => changes.filter(([where]) => where === path).map((change) => change.slice(1));
  return Object.fromEntries(
    Object.entries(program).map(([path, text]) => [path, splice(text, inFile(path))]),
  );
}

/** Changes every identifier of that spelling, whatever it names, so two that agreed still agree. */
function respell(program, name, fresh) {
  const places = placesIn(program).filter(({ node }) => node.name === name);
  const changes = places.map(({ path, node }) => {
    const start = node.start + (node.type === 'PrivateIdentifier' ? 1 : 0);
    return [path, start, start + name.length, fresh];
  });
  // In `{ a }`, the key and the value are one word.
  return changed(program, [...new Map(changes.map((change) => [String(change), change])).values()]);
}

/** A refactor that renames what one kind of node declares. */
const rename = (isWanted) => (program, serial) =>
  placesIn(program)
    .filter(({ node, path }) => path !== ENTRY && isWanted(node))
    .map(({ node }) => (node.id ?? node.key).name)
    .filter((name) => !FOREIGN.has(name))
    .map((name) => [name, () => respell(program, name, `${name}V${serial}`)]);

function move(program, { path, node, text }, target) {
  const rest = changed(program, [[path, node.start, node.end, '']]);
  return { ...rest, [target]: `${text}\n\n${rest[target] ?? ''}` };
}

function exchange(program, path, first, second) {
  const textOf = (node) => program[path].slice(node.start, node.end);
  return changed(program, [
    [path, first.start, first.end, textOf(second)],
    [path, second.start, second.end, textOf(first)],
  ]);
}

const pairsOf = (list) => list.flatMap((first, at) => list.slice(at + 1).map((second) => [first, second]));
const isTopLevel = (node) =>
  ancestors(node).every(({ type }) => /^(Variable|ExportNamed)Declaration$/.test(type));

/** Each kind lists what it could do to a program, as `[description, apply]`. `serial` makes new names unique. */
export const REFACTORS = {
  'rename the class': rename((node) => node.type === 'ClassDeclaration'),
  'rename the function': rename((node) => node.type === 'FunctionDeclaration'),
  'rename the variable': rename((node) => node.type === 'VariableDeclarator' && isTopLevel(node)),
  'rename the field': rename((node) => node.type === 'PropertyDefinition'),
  'rename the method': rename((node) => node.type === 'MethodDefinition'),
  'rename the enum or member': rename((node) => /^TSEnum(Declaration|Member)$/.test(node.type)),

  'move to a new file': (program, serial) =>
    declarationsIn(program).map((one) => [one.name, () => move(program, one, `src/part${serial}.ts`)]),

  move: (program) =>
    declarationsIn(program).flatMap((one) =>
      Object.keys(program)
        .filter((path) => path !== one.path && path !== ENTRY)
        .map((path) => [`${one.name} to ${path}`, () => move(program, one, path)]),
    ),

  'exchange the declarations': (program) =>
    pairsOf(declarationsIn(program))
      .filter(([a, b]) => a.path === b.path)
      .map(([a, b]) => [`${a.name} and ${b.name}`, () => exchange(program, a.path, a.node, b.node)]),

  'exchange the methods': (program) =>
    pairsOf(placesIn(program).filter(({ node }) => node.type === 'MethodDefinition'))
      .filter(([a, b]) => a.top === b.top)
      .map(([a, b]) => [
        `${a.node.key.name} and ${b.node.key.name}`,
        () => exchange(program, a.path, a.node, b.node),
      ]),

  'insert an enum member before': (program, serial) =>
    placesIn(program)
      .filter(({ node }) => node.type === 'TSEnumMember')
      .map(({ node, path }) => [
        node.id.name,
        () => changed(program, [[path, node.start, node.start, `Unused${serial},\n  `]]),
      ]),

  'extract the constant': (program, serial) =>
    placesIn(program)
      .filter(({ node, path }) => node.type === 'Literal' && path !== ENTRY && !isKey(node))
      .map(({ node, top, path }) => [
        `${node.raw} from ${top.name}`,
        () => {
          const rest = changed(program, [[path, node.start, node.end, `VALUE_${serial}`]]);
          return { ...rest, [path]: `const VALUE_${serial} = ${node.raw};\n${rest[path]}` };
        },
      ]),

  'make #private': (program) => {
    const places = placesIn(program);
    return places
      .filter(({ node }) => /^(Property|Method)Definition$/.test(node.type) && node.key.type === 'Identifier')
      .filter(({ node }) => !FOREIGN.has(node.key.name))
      .flatMap(({ node: { key }, top }) => {
        const uses = places.filter(({ node }) => node.name === key.name && isKey(node));
        const isOwn = (use) =>
          use.top === top && (use.node === key || use.node.parent.object?.type === 'ThisExpression');
        const marks = uses.map(({ path, node }) => [path, node.start, node.start, '#']);
        return uses.every(isOwn) ? [[`${top.name}.${key.name}`, () => changed(program, marks)]] : [];
      });
  },

  'turn between function and arrow': (program) =>
    declarationsIn(program).flatMap(({ path, name, declaration }) => {
      const code = declaration.declarations?.[0].init ?? declaration;
      if (!/Function/.test(code.type)) return [];
      const params = code.params.map(({ start, end }) => program[path].slice(start, end)).join(', ');
      const head = code === declaration ? `const ${name} = (${params}) => ` : `function ${name}(${params}) `;
      const body = program[path].slice(code.body.start, code.body.end);
      const text = head + body + (code === declaration ? ';' : '');
      return [[name, () => changed(program, [[path, declaration.start, declaration.end, text]])]];
    }),

  'add an unused field to': (program, serial) =>
    placesIn(program)
      .filter(({ node }) => node.type === 'ClassBody')
      .map(({ node, top, path }) => [
        top.name,
        () => changed(program, [[path, node.start + 1, node.start + 1, `\n  spare${serial} = [];`]]),
      ]),

  'add a comment in': (program, serial) =>
    placesIn(program)
      .filter(({ node }) => /^(Expression|Return|If)Statement$|Definition$/.test(node.type))
      .map(({ node, top, path }) => [
        top.name ?? path,
        () => changed(program, [[path, node.start, node.start, `/* Note ${serial}. */\n`]]),
      ]),
};

/** Applies the refactor that `choice` picks, or else the next one that leaves a program which can load. */
export function refactor(program, kind, choice, serial) {
  const options = REFACTORS[kind](program, serial);
  for (let tried = 0; tried < options.length; tried++) {
    const [subject, apply] = options[(choice + tried) % options.length];
    const result = apply();
    if (canLoad(result)) return { program: result, description: `${kind} ${subject}` };
  }
  throw new Error(`There is nothing left to ${kind}.`);
}
