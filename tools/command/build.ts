import { rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Command } from 'commander';
import { zipSync } from 'fflate';
import { build, createLogger, type InlineConfig, mergeConfig, type Plugin } from 'vite';
import { PixtermError } from '../../framework/platform/errors.ts';
import { packageName } from '../scaffold/names.ts';
import { type PackageManager, packageManager } from '../scaffold/package-managers.ts';
import { readFolder } from '../scaffold/read-folder.ts';
import { isInside } from '../vite/project.ts';
import { itchProblems } from './itch-limits.ts';
import { formatBytes, print, printError } from './output.ts';
import { findGame, GAME_ARGUMENT, viteSettings, withPlainErrors } from './project.ts';
import { foldIntoPage, SINGLE_FILE_SETTINGS, texturesWithoutWorkers } from './single-file.ts';

interface Flags {
  singleFile?: true;
  zip?: true;
}

const SETTINGS: InlineConfig['build'] = {
  // Apart from the game's own assets/, so that no name can clash.
  assetsDir: 'code',
  license: { fileName: 'licenses/code.md' },
  // A file that imports nothing, such as a face, needs no list of what to fetch beside it.
  modulePreload: {
    polyfill: false,
    resolveDependencies: (file, files) => files.filter((other) => other !== file),
  },
  rolldownOptions: { checks: { bundlerTimings: false } },
  reportCompressedSize: false,
  chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
};

/** The part of pixterm that a page needs at once goes into one file, which packs better than many small ones. */
const FOLDER_SETTINGS: InlineConfig['build'] = {
  rolldownOptions: {
    output: {
      codeSplitting: {
        groups: [
          { name: 'pixterm', tags: ['$initial'], test: /[\\/]dist[\\/]framework[\\/]|preload-helper/ },
        ],
      },
    },
  },
};

/** Vite writes a broken build over the last good one before it reports an import that it could not find. */
const stopAtMissingImports: Plugin = {
  name: 'pixterm:missing-imports',
  enforce: 'post',
  resolveId(source, importer = ''): void {
    if (!/^[\w@][^:]*$/.test(source) || !/\.m?[jt]s$/.test(importer) || importer.includes('node_modules'))
      return;
    throw new PixtermError(`it imports "${source}", which is not installed.`, {
      file: relative('.', importer),
    });
  },
};

// A plain script in a file of its own, which file:// and a strict Content-Security-Policy both allow.
const NOTICE_FILE = 'code/needs-server.js';

/** A browser refuses to load modules from file://, and says so only in its console. */
function explainFileAddress({ run }: PackageManager): Plugin {
  const source = `if (location.protocol === 'file:') {
  document.body.style.cssText = 'background:#fff;color:#000';
  document.body.textContent = 'This page needs a web server: try ${run} preview. To play from a file, build with --single-file.';
}`;
  return {
    name: 'pixterm:explain-file-address',
    generateBundle(): void {
      this.emitFile({ type: 'asset', fileName: NOTICE_FILE, source });
    },
    transformIndexHtml: {
      order: 'post',
      handler: (_, { path }) =>
        path === '/index.html' ? [{ tag: 'script', attrs: { defer: true, src: `./${NOTICE_FILE}` } }] : [],
    },
  };
}

/** Without this file, GitHub Pages drops every name that starts with an underscore. */
const noJekyll: Plugin = {
  name: 'pixterm:no-jekyll',
  generateBundle(): void {
    this.emitFile({ type: 'asset', fileName: '.nojekyll', source: '' });
  },
};

function printSize(name: string, contents: Uint8Array[]): void {
  const total = (size: (bytes: Uint8Array) => number): string =>
    formatBytes(contents.reduce((sum, bytes) => sum + size(bytes), 0));
  const count = contents.length === 1 ? '' : `${contents.length} files, `;
  print(
    `Built ${name}: ${count}${total((bytes) => bytes.length)} (${total((bytes) => gzipSync(bytes).length)} gzipped).`,
  );
}

async function buildGame(place: string | undefined, { singleFile, zip }: Flags): Promise<void> {
  const game = findGame(place);
  let folder = '';
  const findFolder: Plugin = {
    name: 'pixterm:find-folder',
    configResolved(config): void {
      folder = resolve(config.root, config.build.outDir);
      const isEmptied = config.build.emptyOutDir ?? (folder !== game.root && isInside(game.root, folder));
      if (isEmptied || !(singleFile || zip)) return;
      throw new PixtermError(
        '--single-file and --zip take all that is in this folder, so set build.emptyOutDir.',
        { file: folder },
      );
    },
  };
  const settings = mergeConfig(
    { build: SETTINGS },
    { build: singleFile ? SINGLE_FILE_SETTINGS : FOLDER_SETTINGS },
  );
  const plugins = [
    findFolder,
    stopAtMissingImports,
    ...(singleFile ? [texturesWithoutWorkers] : [explainFileAddress(packageManager(game.root)), noJekyll]),
  ];
  const customLogger = createLogger('warn');
  // What failed is thrown, and printed in place of this line.
  customLogger.error = (message) => void (message.includes('Build failed') || printError(message));
  await withPlainErrors(build(viteSettings(game, { ...settings, customLogger, logLevel: 'warn', plugins })));
  const shown = (path: string): string => relative('.', path) || '.';
  let files = readFolder(folder);
  if (singleFile) {
    const page = Buffer.from(foldIntoPage(files));
    for (const name of files.keys())
      rmSync(join(folder, name.split('/')[0]), { recursive: true, force: true });
    writeFileSync(join(folder, 'index.html'), page);
    files = new Map([['index.html', page]]);
  }
  printSize(shown(singleFile ? join(folder, 'index.html') : folder), [...files.values()]);
  if (!singleFile) print('A player downloads only the fonts and the code that the game comes to use.');
  if (!zip) return;
  const archive = zipSync(Object.fromEntries(files), { level: 9 });
  const path = join(folder, `${packageName(basename(game.root))}.zip`);
  writeFileSync(path, archive);
  const problems = itchProblems(new Map([...files].map(([name, bytes]) => [name, bytes.length])));
  for (const problem of problems) printError(`Warning: ${problem}`);
  const verdict = problems.length === 0 ? 'ready for itch.io' : "but it exceeds itch.io's limits";
  print(`Packed ${shown(path)}: ${formatBytes(archive.length)}, ${verdict}.`);
}

export function define(command: Command): void {
  command
    .argument(...GAME_ARGUMENT)
    .option('--single-file', 'put everything into dist/index.html, which plays without a server')
    .option('--zip', 'also pack the build into a zip file, as itch.io takes it')
    .action(buildGame);
}
