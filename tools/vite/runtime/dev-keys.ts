import { type Recorder, record } from '../../../framework/features/replay/recorder.ts';
import type { Game } from '../../../framework/game/game.ts';
import { onEveryGame } from '../../../framework/game/plugin.ts';
import { messageOf } from '../../../framework/platform/errors.ts';
import { NOTICE_EVENT, REPLAY_EVENT } from '../protocol.ts';
import { Figures } from './figures.ts';
import type { Channel } from './session.ts';

const FIGURES_KEY = 'F8';
const REPLAY_KEY = 'F9';
const REFRESH_MS = 250;
const NOTICE_MS = 4000;

/** A box above the page. It is no part of the grid, so neither a replay nor the count of changed cells sees it. */
function addBox(id: string, corner: 'top' | 'bottom'): HTMLElement {
  const box = document.createElement('pre');
  box.id = id;
  box.style.cssText = `position:fixed;${corner}:8px;right:8px;z-index:99998;margin:0;padding:8px 12px;min-width:32ch;max-width:90vw;white-space:pre-wrap;border:1px solid #777;border-radius:6px;background:#000d;color:#fff;font:13px/1.5 monospace;pointer-events:none`;
  return document.body.appendChild(box);
}

function notify(text: string): void {
  document.getElementById('pixterm-notice')?.remove();
  const box = addBox('pixterm-notice', 'bottom');
  box.textContent = text;
  setTimeout(() => box.remove(), NOTICE_MS);
}

/** Adds the dev server's two keys to the page: one shows each game's figures, and one saves its run. */
export function addDevKeys(channel: Channel): void {
  const games = new Map<Game, { figures: Figures; recorder: Recorder }>();
  let hideFigures: (() => void) | undefined;

  function showFigures(): () => void {
    const box = addBox('pixterm-figures', 'top');
    const refresh = (): void => {
      box.textContent = [...games.values()].map(({ figures }) => figures.take()).join('\n\n');
    };
    const timer = setInterval(refresh, REFRESH_MS);
    refresh();
    return () => {
      clearInterval(timer);
      box.remove();
    };
  }

  function toggleFigures(): void {
    hideFigures?.();
    hideFigures = hideFigures ? undefined : showFigures();
  }

  async function saveReplays(): Promise<void> {
    for (const { recorder } of games.values()) {
      channel.send(REPLAY_EVENT, { page: decodeURI(location.pathname), text: await recorder.toText() });
    }
  }

  // Caught before the game, so that it is not in the replay.
  function onKey(event: KeyboardEvent): void {
    if (event.key !== FIGURES_KEY && event.key !== REPLAY_KEY) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'keyup' || event.repeat) return;
    if (event.key === FIGURES_KEY) toggleFigures();
    else saveReplays().catch((error: unknown) => notify(messageOf(error)));
  }

  onEveryGame((game, context) => {
    games.set(game, { figures: new Figures(game, context), recorder: record(game) });
    context.listen({ onStop: () => games.delete(game) });
  });
  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, onKey, true);
  channel.on(NOTICE_EVENT, notify);
}
