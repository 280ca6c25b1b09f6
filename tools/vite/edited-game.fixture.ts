import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as core from 'pixterm';
import * as map from 'pixterm/map';
import * as widgets from 'pixterm/widgets';
import * as rot from 'rot-js';
import { createServer } from 'vite';
import { ESModulesEvaluator } from 'vite/module-runner';
import { onTestFinished, vi } from 'vitest';
import { useEnvironment } from '../../framework/game/environment.ts';
import { checkReplay } from '../../framework/hosts/headless/check-replay.ts';
import { strokeNamed } from '../../framework/hosts/headless/key-names.ts';
import { startHeadless } from '../../framework/hosts/headless/launch.ts';
import { pressEvents, releaseEvent } from '../../framework/hosts/keyboard.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { HOT_MODULE } from './hot/instrument.ts';
import { pixterm } from './index.ts';
import { moduleRunner } from './module-runner.ts';
import { CHANGE_EVENT } from './protocol.ts';
import * as runtime from './runtime/index.ts';
import { forgetModules } from './runtime/modules.ts';
import { runs } from './runtime/run/runs.ts';

const PACKAGES = {
  pixterm: core,
  'pixterm/map': map,
  'pixterm/widgets': widgets,
  'pixterm/vite/runtime': runtime,
  'rot-js': rot,
};

const START = {
  'main.ts': `import { createGame } from './game.ts'; await createGame().run();`,
  'game.ts': `import { Game } from 'pixterm'; import { Play } from './play.ts';
    export function createGame() {
      const game = new Game({ columns: 70, rows: 12 });
      game.addScreen('play', Play); game.switchScreen('play'); return game;
    }`,
};

/** A screen that counts key presses, with more members and with code above it. */
export const play = (members, above = '') => `import { Screen, TextConsole } from 'pixterm';
${above}
export class Play extends Screen {
  keys: number = 0;
  handleEvent(event) { if (event.type === 'keydown') { this.keys++; this.onKey?.(event.key); } }
  show(...parts) { this.cli.print(parts.join(' '), 0, 0); }
  ${members}
}`;

async function serve(root) {
  const server = await createServer({
    root,
    configFile: false,
    mode: 'development',
    logLevel: 'silent',
    plugins: [
      {
        name: 'packages',
        enforce: 'pre',
        resolveId: (id) => (id in PACKAGES ? { id, external: true } : undefined),
      },
      pixterm(),
    ],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    ssr: { external: Object.keys(PACKAGES) },
  });
  const { ssr } = server.environments;
  const fetchModule = ssr.fetchModule.bind(ssr);
  ssr.fetchModule = async (id, ...rest) =>
    id in PACKAGES ? { externalize: id, type: 'module' } : fetchModule(id, ...rest);
  const evaluator = Object.assign(new ESModulesEvaluator(), {
    runExternalModule: async (id) => PACKAGES[id],
  });
  const runner = moduleRunner(ssr, { hmr: { logger: false }, sourcemapInterceptor: false }, evaluator);
  return { server, runner };
}

/** Runs a game headless under the real plugin and Vite's module runner, and edits its files. */
export async function editedGame(files) {
  const { root, write } = gameFolder({ ...START, ...files });
  vi.stubEnv('PIXTERM_HOME', join(root, 'home'));
  const { server, runner } = await serve(root);
  const { session } = runtime;
  const seen = { log: [], news: [], progress: [], problem: undefined, loads: 0 };
  let next = {};
  let run = null;
  session.presenter = {
    log: (message, isNews) => [seen.log, ...(isNews ? [seen.news] : [])].map((list) => list.push(message)),
    progress: (part) => seen.progress.push(part),
    restart: (handover) => {
      // As text, which is how a page keeps it.
      next = JSON.parse(JSON.stringify({ handover }));
    },
    show: (problem) => Object.assign(seen, { problem }),
  };
  onTestFinished(async () => {
    run?.game.stop();
    runs.setLoading(false);
    await runner.close();
    await server.close();
    vi.unstubAllEnvs();
  });

  async function load() {
    const { handover } = next;
    next = undefined;
    Object.assign(seen, { problem: undefined, loads: seen.loads + 1 });
    run?.game.stop();
    runner.clearCache();
    session.begin(handover);
    await runner.import(HOT_MODULE);
    try {
      run = await startHeadless(() => runner.import('/main.ts'), { folder: root });
    } catch (error) {
      if (!run) throw error;
      seen.problem = { message: String(error) };
    }
  }

  /** Runs ticks of the host's clock, and loads the game again when asked. It does not throw what the game does. */
  async function step(frames = 1) {
    for (let frame = 0; frame < frames || next; frame++) {
      if (next) await load();
      if (!run.stopped) await run.host.link.step(1 / 60);
    }
    await setImmediate();
  }

  const send = (...events) => events.map((event) => run.host.link.send(event));

  async function press(...keys) {
    for (const key of keys) {
      const stroke = strokeNamed(key, {});
      send(...pressEvents(stroke, false), releaseEvent(stroke));
      await step();
    }
  }

  const line = () => run.lines()[0];

  /** Saves a file, or deletes it for `undefined`, and gives the first line of the next frame. */
  async function save(name, text) {
    const path = join(root, name);
    const { hot } = server.environments.ssr;
    const event = text === undefined ? 'unlink' : existsSync(path) ? 'change' : 'add';
    if (text === undefined) rmSync(path);
    else write(name, text);
    const original = hot.send;
    await new Promise((resolve) => {
      hot.send = (...values) => {
        original(...values);
        if (values[0] === CHANGE_EVENT) resolve();
      };
      if (name.startsWith('assets/')) hot.send(CHANGE_EVENT, { kind: 'file', file: name });
      else server.watcher.emit(event, path);
    });
    hot.send = original;
    await setImmediate();
    await session.queue;
    await step();
    return line();
  }

  /** Saves a file with a text replaced, and gives the first line of the next frame and how it got there. */
  async function edit(name, from, to) {
    const before = readFileSync(join(root, name), 'utf8');
    const { loads } = seen;
    if (before.replace(from, to) === before) throw new Error(`${name} does not hold ${from}.`);
    const shown = await save(name, before.replace(from, to));
    return `${seen.loads > loads ? 'caught up' : 'swapped'}: ${shown}`;
  }

  /** What a page does when it is reloaded by hand. */
  function reload() {
    session.presenter.restart(runs.handOver());
    return step();
  }

  /** Plays a replay through the game's present files. */
  function check(text) {
    runner.clearCache();
    forgetModules();
    useEnvironment({ plugins: [] });
    return checkReplay(() => runner.import('/main.ts'), text, { folder: root });
  }

  await step();
  return {
    check,
    root,
    write,
    seen,
    step,
    send,
    press,
    save,
    edit,
    reload,
    line,
    run: () => run,
    timeline: () => runs.timeline,
  };
}
