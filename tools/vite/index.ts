import type { Plugin, UserConfig } from 'vite';
import { dataFiles } from './data-files.ts';
import { defaultPage } from './default-page.ts';
import { fileNames } from './file-names.ts';
import { guard } from './guard.ts';
import { hotCode } from './hot/plugin.ts';
import { hotFiles } from './hot/watch-files.ts';
import { licences } from './licences.ts';
import { onePixi } from './one-pixi.ts';
import { panelAnswers } from './panel/plugin.ts';
import { pixiInNode } from './pixi-in-node.ts';
import { Project } from './project.ts';
import { rotGenerator } from './rot-generator.ts';
import { savedReplays } from './saved-replays.ts';
import { settings } from './settings.ts';
import { ownThemes } from './themes.ts';

/** The settings of the Vite plugin. */
export interface PluginOptions {
  /** The folders that hold a game's themes/, fonts/ and assets/, from Vite's root; by default the root itself. */
  games?: string[];
  /** A script, from Vite's root, for which a page is supplied in place of index.html. */
  entry?: string;
}

/** The Vite plugin: hot reload that keeps a game's state, and a game's own themes, fonts and assets. */
export function pixterm({ games = ['.'], entry }: PluginOptions = {}): Plugin[] {
  const project = new Project(games);
  const first: Plugin = { name: 'pixterm', configResolved: (config) => project.configure(config) };
  // The command adds the plugin to a project's own Vite settings, which may have it already.
  const apply = ({ plugins = [] }: UserConfig): boolean => {
    const all = (plugins as unknown[]).flat(Number.POSITIVE_INFINITY) as (Plugin | undefined)[];
    return !all.includes(first) || all.find((plugin) => plugin?.name === first.name) === first;
  };
  const parts = [
    first,
    settings(entry),
    onePixi(),
    pixiInNode(),
    guard(),
    fileNames(project),
    rotGenerator(project),
    hotCode(project),
    hotFiles(project),
    ownThemes(project),
    dataFiles(project),
    savedReplays(project),
    panelAnswers(project),
    licences(project),
  ];
  return [
    ...parts.map((part) => Object.assign(part, { apply })),
    ...(entry ? [defaultPage(project, entry)] : []),
  ];
}
