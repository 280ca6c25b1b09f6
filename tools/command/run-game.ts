import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';
import type { ModuleRunner } from 'vite/module-runner';
import { useEnvironment } from '../../framework/game/environment.ts';
import { onEveryGame, type PluginContext } from '../../framework/game/plugin.ts';
import { PixtermError } from '../../framework/platform/errors.ts';
import { HOT_MODULE } from '../vite/hot/instrument.ts';
import { moduleRunner } from '../vite/module-runner.ts';
import { ownPackage } from '../vite/own-package.ts';
import { type GameProject, viteSettings, withPlainErrors } from './project.ts';

/** How long a script that has ended is given to start its game, from a promise or a timer of its own. */
const START_SECONDS = 5;

/** Has a game import this command's own copy of pixterm, so that it meets the host that is put in place here. */
function shareOwnPackage({ environments: { ssr } }: ViteDevServer, entries: string[]): void {
  const { resolve } = createRequire(import.meta.url);
  const fetchModule = ssr.fetchModule.bind(ssr);
  ssr.fetchModule = async (id, ...rest) =>
    entries.includes(id)
      ? { externalize: pathToFileURL(resolve(id)).href, type: 'module' }
      : fetchModule(id, ...rest);
}

/** Runs a game's TypeScript in this process, through Vite. It opens no port. */
export class GameRunner {
  private constructor(
    private readonly server: ViteDevServer,
    private readonly modules: ModuleRunner,
    private readonly entry: string,
    private readonly hot: boolean,
  ) {}

  /** With `hot`, edits are swapped into the running game. */
  static async open(game: GameProject, { hot }: { hot: boolean }): Promise<GameRunner> {
    if (!game.entry)
      throw new PixtermError('there is no src/main.ts or main.ts here. Name the script that runs the game.', {
        file: game.root,
      });
    const entries = Object.keys(ownPackage().manifest.exports).map((path) => path.replace('.', 'pixterm'));
    const settings = viteSettings(game, {
      logLevel: 'silent',
      appType: 'custom',
      server: { middlewareMode: true, ws: false, ...(!hot && { hmr: false, watch: null }) },
      optimizeDeps: { noDiscovery: true },
      ssr: { external: entries },
    });
    const server = await withPlainErrors(createServer(settings));
    shareOwnPackage(server, entries);
    useEnvironment({ folder: game.root });
    const modules = moduleRunner(server.environments.ssr, { hmr: hot && { logger: false } });
    return new GameRunner(server, modules, game.entry, hot);
  }

  /** Runs the game's script afresh. It settles when the script ends, which may be before or after its game does. */
  async runMain(onWait?: () => void): Promise<void> {
    const games: PluginContext[] = [];
    const stopWatching = onEveryGame((_, context) => games.push(context));
    try {
      this.modules.clearCache();
      // First and by itself, so that it is there to hear of the repair even if the game's code does not load.
      if (this.hot) await this.modules.import(HOT_MODULE);
      await this.modules.import(join(this.server.config.root, this.entry)).catch(explainLoadError);
      for (let tenths = 0; !games.some((game) => game.host); tenths++) {
        if (tenths >= START_SECONDS * 10)
          throw new PixtermError('ended without running a game. It must call game.run().', {
            file: this.entry,
          });
        // A caller that holds the script's timers lets one fire, since it may be what starts the game.
        onWait?.();
        await sleep(100);
      }
    } finally {
      stopWatching();
    }
  }

  async close(): Promise<void> {
    await this.modules.close();
    await this.server.close();
    // The game's own timers and sockets must not keep the command alive.
    setTimeout(() => process.exit(), 1000).unref();
  }
}

/** An error of Vite's is about a file that cannot be compiled or found. The game's own keeps its stack. */
function explainLoadError(error: unknown): Promise<never> {
  const isVites =
    error instanceof Error &&
    ('plugin' in error || ('code' in error && /^ERR_(LOAD_URL|MODULE_NOT_FOUND)$/.test(String(error.code))));
  return isVites ? withPlainErrors(Promise.reject(error)) : Promise.reject(error);
}
