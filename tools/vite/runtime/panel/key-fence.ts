import { runs } from '../run/runs.ts';
import { findGameBox } from './game-box.ts';

/** The element that holds the panel's shadow root. */
export const PANEL_TAG = 'pixterm-panel';

const isPanel = (target: EventTarget | null): boolean =>
  target instanceof Element && target.localName === PANEL_TAG;
const gameField = (): HTMLElement | undefined =>
  runs.timeline && findGameBox(runs.timeline.context.options)?.field;

/**
 * Keeps the game from noticing that the focus goes to the panel and back. A key belongs to the side on which
 * it went down, wherever the focus is when it repeats or comes up.
 */
export function fenceKeys(): void {
  const wentDownInPanel = new Map<string, boolean>();

  function onKey(event: KeyboardEvent): void {
    const { type, code, repeat } = event;
    const isInPanel = isPanel(event.target);
    if (!event.isTrusted) return;
    if (type === 'keydown' && !repeat) wentDownInPanel.set(code, isInPanel);
    if (wentDownInPanel.get(code) !== !isInPanel) return;
    if (isInPanel && type === 'keyup') gameField()?.dispatchEvent(new KeyboardEvent(type, event));
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  // Games pause or save when they lose the focus, which would change the run that is being looked at.
  function onBlur(event: FocusEvent): void {
    if (isPanel(event.relatedTarget) && event.target === gameField()) event.stopImmediatePropagation();
  }

  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, onKey, true);
  addEventListener('blur', onBlur, true);
}
