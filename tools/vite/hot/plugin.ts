import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  type DevEnvironment,
  type Environment,
  type EnvironmentModuleNode,
  type Plugin,
  parseSync,
  type ViteDevServer,
} from 'vite';
import { safeText } from '../../../framework/platform/errors.ts';
import type { Project } from '../project.ts';
import {
  CHANGE_EVENT,
  type ErrorReport,
  HELLO_EVENT,
  LOG_EVENT,
  REPORT_EVENT,
  TRACED_EVENT,
} from '../protocol.ts';
import { HOT_MODULE, instrument } from './instrument.ts';
import { readOutline } from './outline.ts';
import { traceError } from './problems.ts';
import { Updater } from './updater.ts';

/** The watcher says nothing of a save that comes within 50 ms of the last. */
const WATCHER_SILENCE_MS = 70;

const HOT_URL = `/@id/__x00__${HOT_MODULE}`;

const hotModuleCode = (hasOverlay: boolean): string => `import { connect } from "pixterm/vite/runtime";
export { startModule } from "pixterm/vite/runtime";
connect(import.meta.hot, (url) => import(/* @vite-ignore */ url), ${hasOverlay});
`;

async function catchUnreportedSave(server: ViteDevServer, file: string, seen: string): Promise<void> {
  await setTimeout(WATCHER_SILENCE_MS, undefined, { ref: false });
  const now = await readFile(file, 'utf8').catch(() => seen);
  if (now !== seen) server.watcher.emit('change', file);
}

/** Swaps a game's code while it runs. docs/hot-reload.md says how. */
export function hotCode(project: Project): Plugin {
  const updaters = new WeakMap<Environment, Updater>();
  const updaterOf = (environment: Environment): Updater => {
    if (!updaters.has(environment)) updaters.set(environment, new Updater(environment as DevEnvironment));
    return updaters.get(environment) as Updater;
  };

  /** By now JSON and `?raw` text have become modules of constants. */
  const isData = (id: string): boolean => /^[^?\0]+(\.json|\?raw)$/.test(id) && project.holds(id);
  /** A script that no game imports, such as one of the site around it, is left to Vite. */
  const isGameScript = (id: string, updater: Updater): boolean =>
    (project.isScript(id) || isData(id)) && (project.gameOf(id) !== undefined || updater.isImported(id));

  function listen(environment: DevEnvironment): void {
    const { hot, logger, config } = environment;
    hot.on(LOG_EVENT, (text: unknown) => logger.info(safeText(String(text)), { timestamp: true }));
    hot.on(HELLO_EVENT, (age: unknown, client) => {
      const missed = updaterOf(environment).missedWithin(Number(age));
      if (missed) client.send(CHANGE_EVENT, missed);
    });
    hot.on(REPORT_EVENT, async (report: ErrorReport, client) => {
      try {
        if (config.consumer !== 'client') return;
        const problem = await traceError(report, environment);
        logger.error(safeText(`${problem.message}\n${problem.frame ?? problem.stack}`), { timestamp: true });
        client.send(TRACED_EVENT, problem);
      } catch {
        // The file may be gone by now; the page then keeps the error as it was thrown.
      }
    });
  }

  return {
    name: 'pixterm:hot-code',
    configureServer(server): void {
      if (project.isHot) for (const environment of Object.values(server.environments)) listen(environment);
    },
    resolveId: (id) => (id === HOT_MODULE ? `\0${id}` : undefined),
    load(id): string | undefined {
      const { hmr } = this.environment.config.server;
      return id === `\0${HOT_MODULE}` ? hotModuleCode(Object(hmr).overlay !== false) : undefined;
    },
    // A script of its own, so that it is there to hear of the repair even if the game's code does not load.
    transformIndexHtml: {
      order: 'pre',
      handler(_, { server }) {
        if (!project.isHot || !server) return [];
        updaterOf(server.environments.client).beginLoad();
        return [{ tag: 'script', attrs: { type: 'module', src: HOT_URL } }];
      },
    },
    async transform(code, id) {
      const updater = updaterOf(this.environment);
      // A module that handles its own updates is left to Vite.
      if (!project.isHot || !isGameScript(id, updater) || code.includes('import.meta.hot')) return undefined;
      const { program, errors } = parseSync(id, code, { lang: 'js', sourceType: 'module' });
      if (errors.length > 0) this.error(errors[0].codeframe ?? errors[0].message);
      const outline = readOutline(code, program);
      for (const source of outline.sources.keys())
        outline.sources.set(source, (await this.resolve(source, id))?.id);
      updater.learn(id, outline);
      const { base, consumer } = this.environment.config;
      // Vite resolves no imports in JSON.
      const runtime = id.endsWith('.json')
        ? posix.join(consumer === 'client' ? base : '/', HOT_URL)
        : HOT_MODULE;
      const options = { name: updater.name(id), runtime, history: updater.historyOf(id) };
      return { code: instrument(outline, program, options), map: null };
    },
    hotUpdate: {
      order: 'post',
      async handler({ type, file, modules, read, server }) {
        if (!project.isHot || !project.holds(file)) return undefined;
        const updater = updaterOf(this.environment);
        const isOurs = (id: string): boolean => {
          const isUser = (importer: string): boolean =>
            Boolean(updater.outline(importer)) && importer !== `${id}?raw`;
          const isUsed = isGameScript(id, updater) || updater.importers(id).some(isUser);
          return isUsed && !/\.(css|s[ac]ss|less|html)(\?|$)/.test(id);
        };
        const ours = modules.filter(({ id, isSelfAccepting }) => id && !isSelfAccepting && isOurs(id));
        if (ours.length === 0 && !(type === 'create' && updater.isWaiting)) return undefined;
        // Reading waits for an editor that has emptied the file and has yet to fill it.
        const seen = type === 'delete' ? undefined : await Promise.resolve(read()).catch(() => undefined);
        const isNewText = updater.noteText(file, seen);
        await updater.update(
          file,
          ours.map(({ id }) => id as string),
          type !== 'update' || isNewText,
        );
        if (seen !== undefined && server.config.server.watch !== null)
          void catchUnreportedSave(server, file, seen);
        // Behind a `?raw` import is a node for the file itself, for which Vite would reload the page.
        const isBehindOurs = ({ importers }: EnvironmentModuleNode): boolean =>
          importers.size > 0 && [...importers].every((importer) => ours.includes(importer));
        return modules.filter((node) => !ours.includes(node) && !isBehindOurs(node));
      },
    },
  };
}
