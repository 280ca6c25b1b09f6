import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ESTree, parseSync, Visitor } from 'vite';
import type { ScreenSource } from '../../../framework/hosts/headless/playtest/child-venue.ts';
import { pathFrom } from '../../../framework/hosts/headless/playtest/report.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import type { GameProject } from '../project.ts';

/** The screens of pixterm's that a game can extend. */
const OWN_SCREENS = ['Screen', 'Dialog', 'SettingsScreen'];

interface ClassSource extends ScreenSource {
  parent: string;
}

const lineAt = (code: string, offset = 0): number => code.slice(0, offset).split('\n').length;

function scriptAt(path: string): string | undefined {
  const endings = ['', '.ts', '.js', '/index.ts', '/index.js'];
  return [...endings.map((ending) => path + ending), path.replace(/js$/, 'ts')].find(
    (file) => /\.m?[jt]s$/.test(file) && existsSync(file) && statSync(file).isFile(),
  );
}

function readClass(node: ESTree.Class, file: string, code: string): ClassSource[] {
  const { id, superClass, body } = node;
  if (!id || !superClass) return [];
  const textOf = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const methods = body.body.flatMap((member) =>
    'key' in member ? [[textOf(member.key), { file, line: lineAt(code, member.start) }]] : [],
  );
  const parent = textOf(superClass).replace(/^.*\./, '');
  return [{ name: id.name, parent, isBase: node.abstract === true, methods: Object.fromEntries(methods) }];
}

/**
 * Reads a game's script and all that it imports by relative names. It gives the classes that extend `Screen`,
 * since nothing else tells of one that is never shown, and every name that the code uses.
 */
export function readSource({ root, entry = '' }: GameProject): {
  screens: ScreenSource[];
  names: Set<string>;
} {
  const files = new Set([join(root, entry)]);
  const classes: ClassSource[] = [];
  const names = new Set<string>();
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    const follow = ({ source }: { source: ESTree.Node | null }): void => {
      const name = source?.type === 'Literal' ? String(source.value) : '';
      const script = name.startsWith('.') && scriptAt(join(dirname(file), name));
      if (script) files.add(script);
    };
    const { program, errors } = parseSync(file, code);
    // Vite's own message for plain JavaScript names no file.
    if (errors.length > 0 && file.endsWith('js'))
      throw new PixtermError(errors[0].message, {
        file: pathFrom(root, file),
        line: lineAt(code, errors[0].labels[0]?.start),
      });
    new Visitor({
      ImportDeclaration: follow,
      ImportExpression: follow,
      ExportAllDeclaration: follow,
      ExportNamedDeclaration: follow,
      ClassDeclaration: (node) => classes.push(...readClass(node, file, code)),
      Identifier: ({ name }) => names.add(name),
    }).visit(program);
  }
  const screens = new Set(OWN_SCREENS);
  for (const parent of screens)
    for (const each of classes) if (each.parent === parent) screens.add(each.name);
  const isExtended = (name: string): boolean => classes.some(({ parent }) => parent === name);
  return {
    screens: classes
      .filter(({ parent }) => screens.has(parent))
      .map(({ name, isBase, methods }) => ({ name, isBase: isBase || isExtended(name), methods })),
    names,
  };
}
