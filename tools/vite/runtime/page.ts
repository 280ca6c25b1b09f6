// What the plugin's own code imports in a page that is being edited. It is not for games to import.
import { real } from '../../../framework/features/replay/globals.ts';
import { HELLO_EVENT, type Problem, TRACED_EVENT } from '../protocol.ts';
import { notify, showProgress } from './boxes.ts';
import { addDevKeys } from './dev-keys.ts';
import { keepRun, takeRun } from './kept-run.ts';
import { loading } from './modules.ts';
import type { Handover } from './run/handover.ts';
import { runs } from './run/runs.ts';
import { type Channel, session } from './session.ts';

export { startModule } from './modules.ts';

const OVERLAY = 'vite-error-overlay';
const NO_ROOM = 'The run was too large for the browser to keep, so the game starts afresh.';

let shown: Problem | undefined;

function show(problem: Problem | undefined): void {
  shown = problem;
  for (const overlay of document.querySelectorAll<HTMLElement & { close(): void }>(OVERLAY)) overlay.close();
  const Overlay = customElements.get(OVERLAY);
  if (problem && Overlay) document.body.append(new Overlay(problem));
}

function keep(handover: Handover | undefined): void {
  if (!keepRun(handover))
    keepRun({ ...(handover as Handover), tapes: [], storage: { localStorage: {} }, message: NO_ROOM });
}

/** Keeps the run whenever the page goes. After a reload of Vite's own it is caught up, and after one by hand offered. */
function keepAcrossReloads(channel: Channel): void {
  let reason: string | undefined;
  let isLeaving = false;
  channel.on('vite:beforeFullReload', ({ path = '' }: { path?: string }) => {
    const page = decodeURI(location.pathname).replace(/\/$/, '/index.html');
    if (!path.endsWith('.html') || path === '/index.html' || page.endsWith(path))
      reason = 'Vite reloaded the page';
  });
  channel.on('vite:ws:disconnect', () => {
    if (!isLeaving) reason = 'the dev server restarted';
  });
  addEventListener('beforeunload', () => {
    isLeaving = true;
  });
  addEventListener('pagehide', () => keep(runs.handOver(reason)));
}

/** Until a game is made, the rest of the page keeps the real clock, except while a module of the game's runs. */
function followLoading(): void {
  let hasLoaded = false;
  // Later, so that it covers a module's imports, and a game that is made in a `load` listener.
  const leaveSoon = (): void => void setTimeout(() => runs.setLoading(!hasLoaded || loading.count > 0));
  const onLoad = (): void => {
    hasLoaded = true;
    leaveSoon();
  };
  loading.onChange = () => (loading.count > 0 ? runs.setLoading(true) : leaveSoon());
  if (document.readyState === 'complete') onLoad();
  else addEventListener('load', onLoad);
}

/** Starts hot reload in a page. `hasOverlay` is Vite's setting of whether errors cover it. */
export function connect(
  channel: Channel,
  load: (url: string) => Promise<unknown>,
  hasOverlay: boolean,
): void {
  // A worker that imports one of the game's modules has no game.
  if (typeof document === 'undefined') return;
  session.presenter = {
    show: hasOverlay ? show : undefined,
    restart: () => location.reload(),
    progress: showProgress,
    log(message, isNews): void {
      console.info(`pixterm: ${message}`);
      if (isNews) notify(message);
    },
  };
  // Vite adds a query to a bare path, which would make a second copy of the module.
  session.connect(channel, (url) => load(new URL(url, location.href).href));
  channel.send(HELLO_EVENT, real.uptime());
  channel.on(TRACED_EVENT, (problem: Problem) => {
    // By now the overlay may have been closed, or be showing a later error.
    if (document.querySelector(OVERLAY) && shown?.message === problem.message) show(problem);
  });
  session.begin(takeRun());
  keepAcrossReloads(channel);
  followLoading();
  addDevKeys(channel);
  addEventListener('error', ({ error }) => error && session.reportStray(error));
  addEventListener('unhandledrejection', ({ reason }) => session.reportStray(reason));
}
