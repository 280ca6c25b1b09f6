import { basename, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import type { Plugin, ViteDevServer } from 'vite';
import { DATA_FOLDERS, isInside, isLitter, type Project, realPath } from '../project.ts';
import { CHANGE_EVENT, type FileChange } from '../protocol.ts';
import { isThemeFile, readTheme, themesModule } from '../themes.ts';
import { problemOf } from './problems.ts';

const WATCHED = ['', 'themes', ...DATA_FOLDERS];

function announce(server: ViteDevServer, project: Project, game: string, event: string, path: string): void {
  const file = relative(game, path).replaceAll(sep, '/');
  const change: FileChange = { kind: 'file', game: project.nameOf(game), file };
  if (isThemeFile(file) && event !== 'unlink' && isInside(project.root, realPath(path))) {
    try {
      change.theme = readTheme(game, file);
    } catch (error) {
      change.problem = problemOf(error);
      server.config.logger.error(change.problem.message, { timestamp: true });
    }
  }
  for (const { moduleGraph, hot } of Object.values(server.environments)) {
    const themes = moduleGraph.getModuleById(themesModule(project, game));
    if (themes && isThemeFile(file)) moduleGraph.updateModuleTransformResult(themes, null);
    hot.send(CHANGE_EVENT, change);
  }
}

/** Tells running games of each change under themes/, fonts/ and assets/. */
export function hotFiles(project: Project): Plugin {
  let watchers: FSWatcher[] = [];

  async function start(server: ViteDevServer, game: string): Promise<FSWatcher> {
    // The game's folder itself is watched, so that one of the three can be made later.
    const watcher = watch(game, {
      ignoreInitial: true,
      ignored: (path) => {
        const steps = relative(game, path);
        return !WATCHED.includes(steps.split(sep)[0]) || isLitter(basename(steps));
      },
      followSymlinks: false,
      awaitWriteFinish: { stabilityThreshold: 30, pollInterval: 10 },
    });
    for (const event of ['add', 'change', 'unlink'] as const) {
      watcher.on(event, (path) => announce(server, project, game, event, path));
    }
    watcher.on('error', (error) => server.config.logger.warn(problemOf(error).message));
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    return watcher;
  }

  return {
    name: 'pixterm:hot-files',
    async configureServer(server): Promise<void> {
      if (!project.isHot || server.config.server.watch === null) return;
      watchers = await Promise.all(project.games.map((game) => start(server, game)));
    },
    async closeBundle(): Promise<void> {
      await Promise.all(watchers.splice(0).map((watcher) => watcher.close()));
    },
  };
}
