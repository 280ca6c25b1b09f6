import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as core from 'pixterm';
import { launch } from 'pixterm/testing';
import * as widgets from 'pixterm/widgets';
import { createServer, createServerModuleRunner } from 'vite';
import { ESModulesEvaluator } from 'vite/module-runner';
import { onTestFinished } from 'vitest';
import { kernelOf } from '../../framework/game/game.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { pixterm } from './index.ts';
import { CHANGE_EVENT, REPORT_EVENT } from './protocol.ts';
import * as runtime from './runtime/index.ts';

const PACKAGES = { pixterm: core, 'pixterm/widgets': widgets, 'pixterm/vite/runtime': runtime };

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

/** Runs a game headless under the real plugin and Vite's module runner, and edits its files. */
export async function editedGame(files) {
  const { root, write } = gameFolder({ ...START, ...files });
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
  const runner = createServerModuleRunner(ssr, {
    evaluator,
    hmr: { logger: false },
    sourcemapInterceptor: false,
  });
  const seen = { log: [], restart: undefined, problem: undefined };
  runtime.session.presenter = {
    log: (message) => seen.log.push(message),
    restart: (reason) => Object.assign(seen, { restart: reason }),
    show: (problem) => Object.assign(seen, { problem }),
  };
  const run = await launch(() => runner.import('/main.ts'), { folder: root });
  onTestFinished(async () => {
    run.game.stop();
    runtime.session.restart('the test is over');
    await runner.close();
    await server.close();
  });

  /** Steps without throwing, since a failure is what many of these tests are about. */
  async function step(frames = 1) {
    for (let frame = 0; frame < frames; frame++) await kernelOf(run.game).step(1 / 60);
    await setImmediate();
  }

  async function press(key) {
    for (const type of ['keydown', 'keyup']) kernelOf(run.game).send({ type, key, code: key });
    await step();
  }

  /** Saves a file, or deletes it for `undefined`, and gives the first line of the next frame. */
  async function save(name, text) {
    const path = join(root, name);
    const event = text === undefined ? 'unlink' : existsSync(path) ? 'change' : 'add';
    if (text === undefined) rmSync(path);
    else write(name, text);
    const { send } = ssr.hot;
    await new Promise((resolve) => {
      ssr.hot.send = (...values) => {
        send(...values);
        if (values[0] === CHANGE_EVENT) resolve();
      };
      server.watcher.emit(event, path);
    });
    ssr.hot.send = send;
    await setImmediate();
    await runtime.session.queue;
    await step();
    return run.lines()[0];
  }

  /** Keeps the game's reports of errors from the server, as a slow connection would, until the result is called. */
  function delayReports() {
    const { channel } = runtime.session;
    const delayed = [];
    runtime.session.channel = { send: (event, data) => event === REPORT_EVENT && delayed.push(data) };
    return () => {
      runtime.session.channel = channel;
      for (const report of delayed) channel.send(REPORT_EVENT, report);
    };
  }

  return { root, run, game: run.game, seen, step, press, save, delayReports, line: () => run.lines()[0] };
}
