// What the timeline panel asks the dev server, and what it is told.

/** A line of the game's own source. */
export interface SourceLine {
  /** The whole path, for the editor. */
  file: string;
  /** The path from the root. */
  name: string;
  line: number;
  column: number;
  text: string;
}

/** What is known of a cell that pixterm drew with none of the game's code on the stack. */
export interface Clue {
  /** The cell's row, and where in that text the cell is. */
  row: string;
  index: number;
  /** The top screen's class. */
  screen: string;
  hasConsole: boolean;
}

/** Each question by its name. A `page` is the path of the page's address. */
export interface Questions {
  /** The game's own lines in each stack, the innermost first. */
  trace(question: { stacks: string[] }): SourceLine[][];
  /** The line that holds a cell's text, or else the one that makes its console. */
  search(question: Clue): SourceLine | undefined;
  /** The game's replays, from its folder, the newest first. */
  listReplays(question: { page: string }): string[];
  readReplay(question: { page: string; name: string }): string;
}

export interface Question {
  id: number;
  name: keyof Questions;
  data: unknown;
}

export interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}
