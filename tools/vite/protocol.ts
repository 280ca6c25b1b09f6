// What the dev server and a running game say to each other. Modules are named by their path from the root.

/** A module to run again. */
export interface ModuleAddress {
  name: string;
  url: string;
  /** The version that the swap was planned from. */
  from: number;
}

/** Something about the run so far. It holds if it does for any of the names. */
export interface Condition {
  /**
   * Of a function or a class, `drawn` means in `render`, `run` means outside it, `set up` means outside play too, and `run since` means in
   * play or in `render`. `changed` and `an object` are about a variable, and `not finished` is about a module.
   */
  has:
    | 'been called'
    | 'drawn'
    | 'run'
    | 'run once'
    | 'run since'
    | 'set up'
    | 'set up once'
    | 'changed'
    | 'an object'
    | 'not finished';
  names: string[];
}

/** Why a swap may not be enough, if all the conditions hold. */
export interface Doubt {
  /**
   * Unless it is to `catch up`, the swap goes ahead: what the old code made is `left alone`, or code that has
   * played a part in the run is `rewritten`, or only `tuned` in its numbers.
   */
  verdict: 'catch up' | 'left alone' | 'rewritten' | 'tuned';
  reason: string;
  when: Condition[];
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

/** One form of a function, a constant or another part of a module. Its texts do not count. */
export interface Revision {
  /** A hash of all but its texts and numbers. */
  logic: string;
  /** `true` and `false` count as numbers. */
  numbers: (number | boolean)[];
}

/** An edit that may change how the game plays. */
export interface PartEdit {
  /** As in `src/player.ts#Player.move`. */
  name: string;
  from: Revision;
  to: Revision;
}

/** An edited part that has moved, or that has new names in it. */
export interface Rename {
  /** As in `src/player.ts#Player.move`. */
  from: string;
  to: string;
  /** The `logic` of its revisions, which depends on names. */
  logic: { from: string; to: string };
}

/** A change to the game's code. */
export interface CodeChange {
  kind: 'code';
  file: string;
  /** The modules that were edited, and every module that imports one of them, however indirectly. */
  affected: string[];
  /** Those that must run again. */
  stale: ModuleAddress[];
  /** The constants and fields to work out anew. */
  renewed: string[];
  edits: PartEdit[];
  renames: Rename[];
  doubts: Doubt[];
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

/** An exception in the game, for the server to trace back to the source. */
export interface ErrorReport {
  message: string;
  stack: string;
}

export const CHANGE_EVENT = 'pixterm:change';
export const REPORT_EVENT = 'pixterm:report';
export const TRACED_EVENT = 'pixterm:traced';
export const REPLAY_EVENT = 'pixterm:replay';
export const NOTICE_EVENT = 'pixterm:notice';
export const LOG_EVENT = 'pixterm:log';
/** A page has connected, so many milliseconds after it began to load. */
export const HELLO_EVENT = 'pixterm:hello';
export const QUESTION_EVENT = 'pixterm:question';
export const ANSWER_EVENT = 'pixterm:answer';
