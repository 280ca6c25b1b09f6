import type { Game } from '../../../framework/game/game.ts';
import { onEveryGame } from '../../../framework/game/plugin.ts';
import { NOTICE_EVENT, REPLAY_EVENT } from '../protocol.ts';
import { addBox, notify } from './boxes.ts';
import { Figures } from './figures.ts';
import { addPanel } from './panel/panel.ts';
import { REPLAY_KEY, runs } from './run/runs.ts';
import type { Channel } from './session.ts';

const REFRESH_MS = 250;

/** Adds the dev server's keys to the page. */
export function addDevKeys(channel: Channel): void {
  const games = new Map<Game, Figures>();
  let hideFigures: (() => void) | undefined;

  function showFigures(): () => void {
    const box = addBox('pixterm-figures', 'top');
    const refresh = (): void => {
      box.textContent = [...games.values()].map((figures) => figures.take()).join('\n\n');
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

  function saveReplays(): void {
    const live = runs.timelines.filter(({ game, length }) => games.has(game) && length > 0);
    for (const { deck } of live)
      channel.send(REPLAY_EVENT, { page: decodeURI(location.pathname), text: deck.tape.toText() });
    if (live.length === 0) notify('No game is running, so there is no replay to save.');
  }

  const fixed = new Map([
    ['F8', toggleFigures],
    ['F9', saveReplays],
  ]);
  /** These are left to a game that binds them. */
  const yielding = new Map([
    [REPLAY_KEY, (): void => runs.replay()],
    ['F10', addPanel(channel).toggle],
  ]);

  // Caught before the game, so that it is not in the replay.
  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey: shift } = event;
    const act =
      fixed.get(key) ?? (yielding.has(key) && runs.isOwnKey({ key, shift }) ? yielding.get(key) : undefined);
    if (!act) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'keydown' && !event.repeat) act();
  }

  onEveryGame((game, context) => {
    games.set(game, new Figures(game, context));
    context.listen({ onStop: () => games.delete(game) });
  });
  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, onKey, true);
  channel.on(NOTICE_EVENT, notify);
}
