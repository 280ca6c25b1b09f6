import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, defaultClientConditions, normalizePath, type Plugin, type Rolldown } from 'vite';
import { ownPackage } from '../../vite/own-package.ts';

const PREFIX = '/@framework/';
const repository = normalizePath(ownPackage().folder);
const isBundled = (path: string): boolean =>
  /^(framework|tools)\/.*\.ts$/.test(posix.relative(repository, path));

/** The source of each public entry that a page can import. */
function publicEntries(): string[] {
  const { exports } = ownPackage().manifest;
  return ['', '/fonts', '/text', '/widgets', '/map', '/art', '/vite/runtime'].map((name) => {
    const source = Object(exports[`.${name}`])['pixterm-source'];
    return source.default ?? source;
  });
}

/** The internal modules that tests' page scripts import as `./framework/…`. */
function internalEntries(): string[] {
  return ['framework', 'demos', 'tools']
    .map((name) => posix.join(repository, name))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.(test|fixture)\.ts$/.test(name))
        .flatMap(
          (name) =>
            readFileSync(posix.join(folder, name), 'utf8').match(/(?<=')\.\/framework\/[\w./-]+\.ts/g) ?? [],
        ),
    )
    .filter((path) => existsSync(posix.join(repository, path)));
}

async function bundle(): Promise<Rolldown.OutputChunk[]> {
  const paths = [...publicEntries(), ...internalEntries()].map((path) => posix.join(repository, path));
  const [{ output }] = (await build({
    configFile: false,
    root: repository,
    logLevel: 'error',
    resolve: { conditions: ['pixterm-source', ...defaultClientConditions] },
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry: [...new Set(paths)], formats: ['es'] },
      rolldownOptions: {
        // Heads each module with its path, so that a test can tell what a page has downloaded.
        experimental: { attachDebugInfo: 'simple' },
        // A page's own script may import it too.
        external: /^pixi\.js($|\/)/,
        output: {
          entryFileNames: 'entry-[name].js',
          // A lazy chunk keeps its source file's name, so that a test can watch or delay its download.
          chunkFileNames: '[name].ts.js',
          // Importing an entry has effects, so only what entries share goes into one chunk.
          codeSplitting: { groups: [{ name: 'shared', tags: ['$initial'], minShareCount: 2 }] },
          topLevelVar: false,
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output.filter((file) => file.type === 'chunk');
}

/**
 * Serves the framework as a few chunks, bundled once from its source. Loading it module by module takes
 * hundreds of requests, which cost far more than the rest of a test.
 */
export async function bundledFramework(): Promise<Plugin> {
  const chunks = await bundle();
  return {
    name: 'bundled-framework',
    enforce: 'pre',
    async resolveId(source, importer, options): Promise<string | undefined> {
      if (source.startsWith(PREFIX)) return source;
      if (importer?.startsWith(PREFIX) && source.startsWith('./')) return posix.join(PREFIX, source);
      // The search for packages to prepare has to read the source.
      if (Object(options).scan || !/^(pixterm($|\/)|\.)/.test(source)) return undefined;
      const path = (await this.resolve(source, importer, options))?.id;
      if (!path || !isBundled(path)) return undefined;
      const entry = chunks.find((chunk) => chunk.isEntry && chunk.facadeModuleId === path);
      // Served by itself, it would bring a second copy of the framework's state.
      return entry ? PREFIX + entry.fileName : this.error(`${path} is not an entry of the tests' bundle.`);
    },
    load: (id) => chunks.find(({ fileName }) => PREFIX + fileName === id)?.code,
    // Vite would put a source map into each response, which makes a page's download several times as large.
    configureServer({ middlewares, environments }): void {
      middlewares.use(async ({ url = '' }, response, next) => {
        const isLibrary = url.startsWith(PREFIX) || /\/deps\/.*\.js\?v=/.test(url);
        const result =
          isLibrary && (await environments.client.transformRequest(decodeURI(url)).catch(() => null));
        if (!result) return next();
        response.setHeader('content-type', 'text/javascript');
        response.end(result.code);
      });
    },
  };
}
