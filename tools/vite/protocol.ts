// What the dev server and a running game say to each other. Modules are named by their path from the root.

/** A module to run again. */
export interface ModuleAddress {
  name: string;
  url: string;
}

/** An error as the overlay shows it. */
export interface Problem {
  message: string;
  stack: string;
  /** The file at fault. */
  id?: string;
  /** The lines around the fault. */
  frame?: string;
  loc?: { file?: string; line: number; column: number };
}

/** A change to the game's code. */
export interface CodeChange {
  kind: 'code';
  /** Rises with each change. */
  serial: number;
  file: string;
  /** The modules that were edited. */
  edited: string[];
  /** Those, and every module that imports one of them, however indirectly. */
  affected: string[];
  /** Those that must run again. */
  stale: ModuleAddress[];
  /** Why the change cannot be swapped in, if it cannot. */
  restart?: string;
  /** Why it cannot be loaded at all. */
  problem?: Problem;
}

/** A change under themes/, fonts/ or assets/. */
export interface FileChange {
  kind: 'file';
  /** The game's folder from the root; empty if it is the root. */
  game: string;
  /** From the game's folder. */
  file: string;
  /** What a theme's file now holds. */
  theme?: object;
  problem?: Problem;
}

/** A change whose modules did not all run. */
export interface FailedSwap {
  change: CodeChange;
  /** The modules that did run to their end. */
  loaded: string[];
}

/** An exception in the game, for the server to trace back to the source. */
export interface ErrorReport {
  message: string;
  stack: string;
  swap?: FailedSwap;
}

export const CHANGE_EVENT = 'pixterm:change';
export const REPORT_EVENT = 'pixterm:report';
export const TRACED_EVENT = 'pixterm:traced';
export const REPLAY_EVENT = 'pixterm:replay';
export const NOTICE_EVENT = 'pixterm:notice';
export const LOG_EVENT = 'pixterm:log';
