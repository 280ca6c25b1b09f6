import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type ESTree, parseSync } from 'vite';
import { type Node, walk } from '../../vite/hot/syntax.ts';

/** A declaration or a member, on one line and without comments, with its doc comment. */
export interface Signature {
  code: string;
  doc: string;
}

/** A name in the built package's declaration files. For a class or an interface, `code` is its head. */
export interface Declaration extends Signature {
  name: string;
  members: Signature[];
  /** The name of each member, private ones included. */
  memberNames: string[];
  /** Whether it is a class that is exported as a type alone, so that users get instances but make none. */
  isTypeOnly?: boolean;
  /** The package's other declarations that this one mentions. */
  mentions(): Declaration[];
}

type Lookup = () => Declaration | undefined;

const oneLine = (code: string): string =>
  code
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/\s+/g, ' ')
    .replace(/^(export )?(declare )?|[; ]+$/g, '');

const nameOf = (node: ESTree.ModuleExportName): string => ('name' in node ? node.name : node.value);

/** One declaration file. TypeScript 7 has no API for programs, so its output is read with Vite's parser. */
class Module {
  private static readonly opened = new Map<string, Module>();
  readonly exported = new Map<string, Lookup>();
  private readonly scope = new Map<string, Lookup>();
  private readonly text: string;

  static at(path: string): Module {
    if (!Module.opened.has(path)) Module.opened.set(path, new Module(path));
    return Module.opened.get(path) as Module;
  }

  private constructor(private readonly path: string) {
    this.text = readFileSync(path, 'utf8');
    for (const statement of parseSync(path, this.text).program.body) this.read(statement);
  }

  private neighbour(source: string): Module | undefined {
    if (!source.startsWith('.')) return undefined;
    return Module.at(resolve(dirname(this.path), source.replace(/\.[jt]s$/, '.d.ts')));
  }

  private lookUp(source: string | undefined, name: string): Lookup {
    return () => (source ? this.neighbour(source)?.exported : this.scope)?.get(name)?.();
  }

  private read(statement: Node): void {
    if (statement.type === 'ImportDeclaration') {
      for (const item of statement.specifiers) {
        if (item.type === 'ImportSpecifier')
          this.scope.set(item.local.name, this.lookUp(statement.source.value, nameOf(item.imported)));
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      for (const [name, lookUp] of this.neighbour(statement.source.value)?.exported ?? [])
        this.exported.set(name, lookUp);
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const { exported, local, exportKind } of statement.specifiers) {
        this.exported.set(nameOf(exported), () => {
          const found = this.lookUp(statement.source?.value, nameOf(local))();
          if (found?.code.includes('class '))
            found.isTypeOnly = [exportKind, statement.exportKind].includes('type');
          return found;
        });
      }
      const name = statement.declaration && this.declare(statement.declaration, statement);
      if (name) this.exported.set(name, this.lookUp(undefined, name));
    } else if (statement.type === 'TSModuleDeclaration' && statement.id.type === 'Literal') {
      for (const node of statement.body?.body ?? []) this.augment(statement.id.value, node);
    } else {
      this.declare(statement, statement);
    }
  }

  /** Adds the members that `declare module` gives to a class of another file. */
  private augment(source: string, node: Node): void {
    if (node.type !== 'TSInterfaceDeclaration') return;
    const target = this.lookUp(source, node.id.name)();
    if (!target?.code.startsWith('class ')) return;
    target.members.unshift(...this.membersOf(node.body.body));
    target.memberNames.push(...this.namesOf(node.body.body));
  }

  private declare(node: Node, statement: Node): string | undefined {
    const named = node.type === 'VariableDeclaration' ? node.declarations[0] : node;
    if (!('id' in named) || named.id?.type !== 'Identifier') return undefined;
    const { name } = named.id;
    const body =
      node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration' ? node.body : null;
    const signature = this.signature(statement.start, body?.start ?? statement.end);
    const overloaded = this.scope.get(name)?.();
    const declaration: Declaration = {
      name,
      code: overloaded ? `${overloaded.code}; ${signature.code}` : signature.code,
      doc: overloaded?.doc || signature.doc,
      members: this.membersOf(body?.body ?? []),
      memberNames: this.namesOf(body?.body ?? []),
      mentions: () => [...(overloaded?.mentions() ?? []), ...this.mentionsIn(node)],
    };
    this.scope.set(name, () => declaration);
    return name;
  }

  private namesOf(members: Node[]): string[] {
    return members.flatMap((member) =>
      'key' in member ? [this.text.slice(member.key.start, member.key.end)] : [],
    );
  }

  /** An overload or a setter without a comment of its own shares that of the member before it. */
  private membersOf(nodes: Node[]): Signature[] {
    const keyOf = (node?: Node): string | undefined =>
      node && 'key' in node ? this.text.slice(node.key.start, node.key.end) : undefined;
    const members = nodes.map((node) => this.signature(node.start, node.end));
    members.forEach((member, at) => {
      if (at > 0 && keyOf(nodes[at]) === keyOf(nodes[at - 1])) member.doc ||= members[at - 1].doc;
    });
    return members.filter(({ code }) => !/^(private |#private)/.test(code));
  }

  private signature(start: number, end: number): Signature {
    const before = this.text.slice(0, start).trimEnd();
    const comment = before.endsWith('*/') ? before.slice(before.lastIndexOf('/**') + 3, -2) : '';
    return {
      code: oneLine(this.text.slice(start, end)),
      doc: comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim(),
    };
  }

  private mentionsIn(declaration: Node): Declaration[] {
    const found: (Declaration | undefined)[] = [];
    walk(declaration, (node) => {
      // A name that has a type is a parameter's, and mentions nothing.
      if (node.type === 'Identifier' && !node.typeAnnotation) found.push(this.scope.get(node.name)?.());
      if (node.type === 'TSImportType' && node.qualifier?.type === 'Identifier')
        found.push(this.lookUp(node.source.value, node.qualifier.name)());
    });
    return found.filter((item) => item !== undefined);
  }
}

/** What a declaration file exports, by name. */
export function exportsOf(path: string): Declaration[] {
  return [...Module.at(path).exported]
    .map(([name, lookUp]) => {
      const declaration = lookUp();
      if (!declaration) throw new Error(`${path} exports ${name}, which has no declaration.`);
      return declaration;
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
