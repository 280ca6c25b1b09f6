import type { SourceLine } from '../../panel/questions.ts';

/** A cell of the grid. */
export interface CellPlace {
  x: number;
  y: number;
}

/** One thing that was drawn at a cell. */
export interface Drawing {
  kind: 'cell' | 'sprite';
  /** The game's line that drew it, then the lines that called that one. */
  lines: SourceLine[];
  /** Whether the line was found by its text, since pixterm itself did the drawing. */
  isGuess: boolean;
}

/** What a lookup found at a cell. The topmost drawing is first. */
export interface CellReport {
  heading: string;
  drawings: Drawing[];
}

/** What the panel keeps through a reload, which is how the game goes back in time. */
export interface Memory {
  isOpen: boolean;
  hasFocus: boolean;
  /** The id of the control that had the focus last. */
  control: string;
  tab: string;
  /** By the id of what scrolls. */
  scroll: Record<string, number>;
  /** Paths in the tree of fields. */
  expanded: string[];
  field: string;
  /** Each end of a loop, until the other is set too. */
  loopStart?: number;
  loopEnd?: number;
  /** Clicks on Pause and Clear that the game has yet to get. A short loop spends much of its time reloading. */
  owesPause?: boolean;
  owesClear?: boolean;
  cell?: CellPlace;
  report?: CellReport;
}

/** Gives what this tab last remembered of this page, and stores it again when the page goes. */
export function recall(): Memory {
  const key = `pixterm:panel:${location.pathname}`;
  const memory: Memory = {
    isOpen: false,
    hasFocus: false,
    control: '',
    tab: '',
    scroll: {},
    expanded: [],
    field: '',
  };
  try {
    Object.assign(memory, JSON.parse(sessionStorage.getItem(key) ?? '{}'));
  } catch {
    // Where storage is blocked, the panel starts closed.
  }
  addEventListener('pagehide', () => {
    try {
      // A page on which the panel was never opened leaves the game's storage as it found it.
      if (memory.tab) sessionStorage.setItem(key, JSON.stringify(memory));
    } catch {
      // The same, or it is full.
    }
  });
  return memory;
}
