import { join } from 'node:path';
import { escapeHtml } from '../vite/default-page.ts';
import { ownPackage } from '../vite/own-package.ts';
import { newGameId, packageName, stringLiteral } from './names.ts';
import { PACKAGE_MANAGERS, type PackageManager } from './package-managers.ts';
import { readFolder } from './read-folder.ts';
import { packOwnPackage } from './tarball.ts';
import { TEMPLATES } from './templates.ts';

const VITE_CONFIG = `import { pixterm } from 'pixterm/vite';

// The pixterm command and the tests both read this. The plugin registers themes/*.json and swaps edited code.
export default { plugins: [pixterm()] };
`;

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    lib: ['es2023', 'dom', 'dom.iterable'],
    types: ['vite/client'],
    module: 'esnext',
    moduleResolution: 'bundler',
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
};

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function readme(title: string, template: string, { install, run, beforeFlags }: PackageManager): string {
  return `# ${title.replace(/[\\`*_[\]<>&#~]/g, '\\$&')}

A text game made with pixterm. It starts out as ${TEMPLATES[template].summary}. It needs Node.js \`${ownPackage().manifest.engines.node}\`.

| Command | What it does |
|---|---|
| \`${install}\` | Installs what the game needs, once |
| \`${run} dev\` | Plays it in a browser. Save a file, and the running game changes without losing its place |
| \`${run} play\` | Plays it in this terminal |
| \`${run} test\` | Runs its tests |
| \`${run} typecheck\` | Checks its types |
| \`${run} build\` | Builds it into dist/. Add \`${beforeFlags}--zip\` for itch.io, or \`${beforeFlags}--single-file\` for one HTML file |
| \`${run} preview\` | Plays that build |

| Path | What it holds |
|---|---|
| src/screens/ | The screens. Start here |
| src/game.ts | \`createGame()\`: the game's settings and its list of screens |
| src/main.ts | Runs the game |
| themes/ | Colour themes. Each JSON file is registered under the \`name\` in it |
| fonts/ | Fonts and their licences, for \`loadFont('fonts/…')\` |
| assets/ | Art, sounds and data, named from this folder: \`'assets/…'\` |
| vendor/ | pixterm itself. Commit it, and the game installs on any machine |

The manual is in node_modules/pixterm/docs/.
`;
}

function packageJson(title: string, template: string, tarball: string): string {
  const { engines, dependencies, devDependencies } = ownPackage().manifest;
  const versions = (names: string[] = []): object =>
    Object.fromEntries(names.map((name) => [name, dependencies[name] ?? devDependencies[name]]));
  const commands = ['dev', 'build', 'preview', 'play'].map((name) => [name, `pixterm ${name}`]);
  return json({
    name: packageName(title),
    version: '0.1.0',
    private: true,
    type: 'module',
    engines,
    // npm only warns about `engines`, and then installs a Vite that cannot start.
    devEngines: { runtime: { name: 'node', version: engines.node, onFail: 'error' } },
    scripts: { start: 'pixterm dev', ...Object.fromEntries(commands), test: 'vitest run', typecheck: 'tsc' },
    dependencies: { pixterm: `file:${tarball}`, ...versions(TEMPLATES[template].needs) },
    devDependencies: versions(['typescript', 'vite', 'vitest']),
  });
}

/** Every file of a new game, by its path. */
export function gameFiles(
  title: string,
  template: string,
  manager: PackageManager = PACKAGE_MANAGERS.npm,
): Map<string, string | Buffer> {
  const { folder, manifest } = ownPackage();
  const files = new Map<string, string | Buffer>(readFolder(join(folder, 'dist/templates', template)));
  const edit = (path: string, pattern: RegExp, text: string): void => {
    const source = String(files.get(path));
    if (!pattern.test(source)) throw new Error(`${path} of the ${template} template lacks ${pattern}.`);
    files.set(
      path,
      source.replace(pattern, () => text),
    );
  };
  edit('index.html', /(?<=<title>)[^<]*/, escapeHtml(title));
  const id = newGameId(title);
  // Tells this game's preferences from those of another with its title, even before `new Game` has run.
  edit('index.html', /<\/title>/, `</title>\n    <meta name="pixterm-game" content="${escapeHtml(id)}" />`);
  // The id goes first, so that nothing in the title can be taken for it.
  edit('src/game.ts', /(?<=new Game\(\{[^}]*\bid: )'[^']*'/, stringLiteral(id));
  edit('src/game.ts', /(?<=new Game\(\{[^}]*\btitle: )('[^']*'|"[^"]*")/, stringLiteral(title));
  for (const name of ['themes/', 'fonts/', 'assets/']) {
    if (![...files.keys()].some((path) => path.startsWith(name))) files.set(`${name}.gitkeep`, '');
  }
  // Without a lockfile, Yarn takes the game for a part of any project in a folder above.
  if (manager === PACKAGE_MANAGERS.yarn) files.set('yarn.lock', '');
  const tarball = `vendor/pixterm-${manifest.version}.tgz`;
  return files
    .set(tarball, packOwnPackage())
    .set('package.json', packageJson(title, template, tarball))
    .set('tsconfig.json', json(TSCONFIG))
    .set('vite.config.ts', VITE_CONFIG)
    .set('README.md', readme(title, template, manager))
    .set('.gitignore', 'node_modules/\ndist/\n.yarn/install-state.gz\n')
    .set(
      '.yarnrc.yml',
      '# For Yarn 2 and later: pixterm needs a node_modules folder.\nnodeLinker: node-modules\n',
    )
    .set(
      '.npmrc',
      "# Keeps this machine's registry out of package-lock.json.\nomit-lockfile-registry-resolved=true\n",
    );
}
