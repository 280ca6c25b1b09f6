// What the plugin's own code imports in a page that is being edited. It is not for games to import.
import { type Problem, TRACED_EVENT } from '../protocol.ts';
import { addDevKeys } from './dev-keys.ts';
import { type Channel, session } from './session.ts';

export { startModule } from './modules.ts';

const OVERLAY = 'vite-error-overlay';

let shown: Problem | undefined;

function show(problem: Problem | undefined): void {
  shown = problem;
  for (const overlay of document.querySelectorAll<HTMLElement & { close(): void }>(OVERLAY)) overlay.close();
  const Overlay = customElements.get(OVERLAY);
  if (problem && Overlay) document.body.append(new Overlay(problem));
}

/** Starts hot reload in a page. `hasOverlay` is Vite's setting of whether errors cover it. */
export function connect(
  channel: Channel,
  load: (url: string) => Promise<unknown>,
  hasOverlay: boolean,
): void {
  session.presenter = {
    show: hasOverlay ? show : undefined,
    restart: () => location.reload(),
    log: (message) => console.info(`pixterm: ${message}`),
  };
  // Vite adds a query to a bare path, which would make a second copy of the module.
  session.connect(channel, (url) => load(new URL(url, location.href).href));
  channel.on(TRACED_EVENT, (problem: Problem) => {
    // By now the overlay may have been closed, or be showing a later error.
    if (document.querySelector(OVERLAY) && shown?.message === problem.message) show(problem);
  });
  addDevKeys(channel);
  addEventListener('error', ({ error }) => error && session.report(error));
  addEventListener('unhandledrejection', ({ reason }) => session.report(reason));
}
