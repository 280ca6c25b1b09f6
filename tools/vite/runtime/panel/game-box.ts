import type { GameOptions } from '../../../../framework/game/options.ts';

/** The elements that the browser host makes for a game. */
export interface GameBox {
  /** Fills the window, or the game's parent. */
  root: HTMLElement;
  /** Exactly the grid. */
  grid: Element;
  /** The unseen field that holds the game's focus. */
  field: HTMLElement;
}

/** Finds a game in the page, once it has started. The host keeps its elements to itself. */
export function findGameBox({ parent }: GameOptions): GameBox | undefined {
  const holder =
    typeof parent === 'string' ? document.querySelector(parent) : (parent as Element | undefined);
  const fields = (holder ?? document).querySelectorAll<HTMLElement>('div > textarea[aria-description]');
  const field = [...fields].findLast((each) => parent || each.parentElement?.style.position === 'fixed');
  const root = field?.parentElement;
  return root?.firstElementChild && field ? { root, grid: root.firstElementChild, field } : undefined;
}
