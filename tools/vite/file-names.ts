import { existsSync, readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { normalizePath, type Plugin, parseSync, type ResolvedConfig } from 'vite';
import { requestedPath } from './guard.ts';
import { type Node, walk } from './hot/syntax.ts';
import { DATA_FOLDERS, type Project } from './project.ts';

/** A path as a browser asks for it. */
const fromRoot = (path: string): string => path.replaceAll('\\', '/').replace(/^\.?\//, '');

/** A path as Windows or macOS would match it. Web hosts match exactly. */
const loosely = (path: string): string => fromRoot(path).normalize().toLowerCase();

/** The strings of a script or a JSON file that may be whole paths, with their offsets. */
function stringsIn(file: string, code: string): [text: string, at: number][] {
  const found: [string, number][] = [];
  const skipped = new Set<Node | null>();
  const isJson = extname(file) === '.json';
  walk(parseSync(isJson ? 'data.js' : file, isJson ? `(${code})` : code).program, (node) => {
    // Vite resolves imports and `new URL` itself, and what follows a plus sign is only the end of a path.
    if ('source' in node) skipped.add(node.source);
    if (node.type === 'NewExpression' && Object(node.callee).name === 'URL') return false;
    if (node.type === 'BinaryExpression') skipped.add(node.right);
    if (skipped.has(node)) return false;
    if (node.type === 'Literal' && typeof node.value === 'string') found.push([node.value, node.start]);
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
      found.push([node.quasis[0].value.cooked ?? '', node.start]);
    return true;
  });
  return found;
}

/** The files that a build ships as they are, by their loose paths. */
type Shipped = Map<string, string[]>;

function shippedFiles(project: Project, publicFolder: string): Shipped {
  const folders = project.games.flatMap((game) => DATA_FOLDERS.map((name) => `${game}/${name}`));
  const data = folders.flatMap((folder) =>
    project.filesIn(folder).map((file) => `${project.nameOf(folder)}/${file}`),
  );
  const others = existsSync(publicFolder) ? readdirSync(publicFolder, { recursive: true }) : [];
  const shipped: Shipped = new Map();
  for (const name of [...data, ...others.map((each) => normalizePath(String(each)))])
    shipped.set(loosely(name), [...(shipped.get(loosely(name)) ?? []), name]);
  return shipped;
}

function spellingProblem(path: string, shipped: Shipped): string | undefined {
  const matches = /[./\\]/.test(path) ? shipped.get(loosely(path)) : undefined;
  const name = fromRoot(path);
  if (!matches || matches.includes(name)) return undefined;
  const difference =
    name.normalize() === matches[0].normalize() ? 'how its accents are encoded' : 'letter case';
  return `"${path}" differs from the file ${matches[0]} in ${difference}, so a web host will not find it.`;
}

function slashProblem(path: string, shipped: Shipped): string | undefined {
  if (!path.startsWith('/') || !extname(path) || !shipped.has(loosely(path))) return undefined;
  return `"${path}" starts with a slash, so it will not be found on itch.io or in any other subfolder. Write "${fromRoot(path)}".`;
}

/** Warns of a path that finds its file on the maker's machine, but would not on a web host. */
export function fileNames(project: Project): Plugin {
  let config: ResolvedConfig;
  let built: Shipped | undefined;
  return {
    name: 'pixterm:file-names',
    enforce: 'pre',
    configResolved(resolved): void {
      config = resolved;
    },
    // A request shows even a path that the game put together as it ran.
    configureServer({ middlewares, watcher }): void {
      let served: Shipped | undefined;
      for (const event of ['add', 'unlink'] as const) watcher.on(event, () => (served = undefined));
      middlewares.use((request, _, next) => {
        served ??= shippedFiles(project, config.publicDir);
        const path = requestedPath(request.url, config.base)?.slice(1);
        const problem = path && spellingProblem(path, served);
        if (problem) config.logger.warnOnce(problem);
        next();
      });
    },
    buildStart(): void {
      built = config.command === 'build' ? shippedFiles(project, config.publicDir) : undefined;
    },
    transform(code, id): void {
      if (!built?.size || !project.holds(id) || !/\.([jt]sx?|m[jt]s|json)$/.test(id)) return;
      for (const [path, at] of stringsIn(id, code)) {
        // A site that sets its own base knows where it will be served from.
        const problem = spellingProblem(path, built) ?? (config.base === './' && slashProblem(path, built));
        if (problem)
          config.logger.warn(`${project.nameOf(id)}:${code.slice(0, at).split('\n').length}: ${problem}`);
      }
    },
  };
}
