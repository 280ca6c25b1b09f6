import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { checkFileSize } from '../../framework/platform/file-size.ts';
import { parseTheme, type Theme } from '../../framework/theme/theme.ts';
import type { Project } from './project.ts';

const PREFIX = 'virtual:pixterm/themes/';

/** Whether a path from a game's folder names a theme. */
export function isThemeFile(file: string): boolean {
  return /^themes\/[^/]+\.json$/i.test(file);
}

/** Reads and checks a theme, named from its game's folder. */
export function readTheme(game: string, file: string): Theme {
  checkFileSize(statSync(join(game, file)).size, file);
  return parseTheme(readFileSync(join(game, file)), file);
}

/** The id of the module that registers a game's themes. */
export function themesModule(project: Project, game: string): string {
  return `\0${PREFIX}${project.games.indexOf(game)}`;
}

/** Registers each game's themes/*.json before any of its code that uses pixterm runs. */
export function ownThemes(project: Project): Plugin {
  return {
    name: 'pixterm:themes',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      const game = project.games.find((folder) => themesModule(project, folder) === id);
      if (!game) return undefined;
      const files = project.filesIn(join(game, 'themes')).map((name) => `themes/${name}`);
      const owners = new Map<string, string>();
      const calls = files.filter(isThemeFile).map((file) => {
        const theme = readTheme(game, file);
        const other = owners.get(theme.name);
        if (other) this.warn(`${file} has the same name as ${other}, and replaces it.`);
        owners.set(theme.name, file);
        return `registerTheme(${JSON.stringify(theme)});`;
      });
      return calls.length > 0
        ? ['import { registerTheme } from "pixterm";', ...calls].join('\n')
        : 'export {};';
    },
    transform(code, id) {
      const [path, query = ''] = id.split('?');
      const game = project.gameOf(path);
      const isCode = /\.m?[jt]sx?$/.test(query ? query : path);
      if (!game || !isCode || !/["']pixterm(\/[\w/]+)?["']/.test(code)) return undefined;
      // On the first line, so that every other stays where the source map has it.
      const source = themesModule(project, game).slice(1);
      return { code: `import "${source}"; ${code.replace(/^#!.*/, '')}`, map: null };
    },
  };
}
