import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { type ColorDepth, colorDepthOf } from '../../../framework/hosts/terminal/colors.ts';
import { unknownName } from '../../../framework/platform/errors.ts';
import { readSource } from '../../../framework/platform/files.ts';
import { getTheme, getThemeNames } from '../../../framework/theme/registry.ts';
import { THEME_VERSION, type Theme } from '../../../framework/theme/theme.ts';
import { isLitter } from '../../vite/project.ts';
import { isThemeFile, readTheme } from '../../vite/themes.ts';
import { explain, print, printError, writeOutput } from '../output.ts';
import { type ImportOptions, importTheme, slugOf } from './import-theme.ts';
import { preview, swatches } from './preview.ts';

const SCHEME_HELP = 'which scheme to take from a file that holds several';

/** The bundled themes and then those of the game in this folder, with their files. A broken one is reported. */
function availableThemes(): Map<string, { theme: Theme; file?: string }> {
  const themes: ReturnType<typeof availableThemes> = new Map(
    getThemeNames().map((name) => [name, { theme: getTheme(name) }]),
  );
  const names = existsSync('themes') ? readdirSync('themes').filter((name) => !isLitter(name)) : [];
  for (const file of names.map((name) => `themes/${name}`).filter(isThemeFile)) {
    try {
      const theme = readTheme('.', file);
      themes.set(theme.name, { theme, file });
    } catch (error) {
      printError(`pixterm: ${explain(error)}`);
      process.exitCode = 1;
    }
  }
  return themes;
}

/** Sixteen colours would show the terminal's theme and not ours, so any colour at all counts as 256. */
function colorDepth(): ColorDepth {
  const depth = colorDepthOf(process.env, process.platform);
  return depth === 4 ? 8 : depth;
}

function list(): void {
  const themes = availableThemes();
  const width = Math.max(...[...themes.keys()].map((name) => name.length));
  const depth = process.stdout.isTTY ? colorDepth() : 1;
  for (const [name, { theme, file = '' }] of themes) {
    if (depth > 1) process.stdout.write(`${swatches(theme, depth)}  `);
    print(`${name.padEnd(width)}  ${file}`.trimEnd());
  }
}

async function show(wanted: string | undefined, options: ImportOptions): Promise<void> {
  const known = availableThemes();
  let themes = [...known.values()].map(({ theme }) => theme).filter(({ name }) => name === (wanted ?? name));
  if (wanted !== undefined && themes.length === 0) {
    if (!statSync(wanted, { throwIfNoEntry: false }))
      throw unknownName('theme or file', wanted, known.keys());
    themes = [importTheme(await readSource(wanted), options)];
  }
  // A theme's name has no control character, so the only escapes here are our own.
  process.stdout.write(themes.map((theme) => `${preview(theme, colorDepth()).join('\n')}\n`).join('\n'));
}

async function convert(
  file: string,
  options: ImportOptions & { output?: string; force?: boolean },
): Promise<void> {
  const theme = importTheme(await readSource(file), options);
  const json = `${JSON.stringify({ version: THEME_VERSION, ...theme }, null, 2)}\n`;
  const { output = 'themes/' } = options;
  if (output === '-') return print(json.trimEnd());
  const isFolder = /[\\/]$/.test(output) || statSync(output, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? join(output, `${slugOf(theme.name)}.json`) : output;
  writeOutput(path, json, options.force);
  print(`Wrote ${path}. Choose it with game.setTheme(${JSON.stringify(theme.name)}).`);
  if (getThemeNames().includes(theme.name))
    print('It takes the place of the bundled theme of that name. To keep both, import it with --name.');
}

/** Adds `theme list`, `theme preview` and `theme import`. */
export function define(command: Command): void {
  command
    .command('list')
    .description("List the bundled themes, and those in this folder's themes/.")
    .action(list);
  command
    .command('preview')
    .description("Show a theme's colours in this terminal.")
    .argument('[theme]', 'a name, or any file that can be imported; every theme by default')
    .option('--scheme <name>', SCHEME_HELP)
    .action(show);
  command
    .command('import')
    .description("Make a theme of a terminal's or VS Code's color scheme, or of a game palette.")
    .argument('<file>', 'the color scheme or palette; its format is found from its content')
    .option('-n, --name <name>', "the theme's name; by default the scheme's or the file's")
    .option('--scheme <name>', SCHEME_HELP)
    .option('-o, --output <path>', 'a file, a folder, or - to print it (default: themes/NAME.json)')
    .option('-f, --force', 'overwrite the output')
    .action(convert);
}
