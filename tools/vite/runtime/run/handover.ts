import type { Swap } from '../past.ts';
import type { FileEdit } from '../past-files.ts';
import type { StoredTape } from './tape.ts';
import type { Place } from './timeline.ts';

/** What was stored when a run began, besides each game's saves. */
export interface StartingStorage {
  preferences?: string;
  localStorage: Record<string, string>;
}

/** A run, as one load of a game leaves it to the next. */
export interface Handover {
  /** One for each game that the run has made, in order; `null` for one that never ran. */
  tapes: (StoredTape | null)[];
  storage: StartingStorage;
  /** The replay that it came from, if it is not the player's own. Its storage then stays in memory. */
  file?: string;
  /** Where to catch up to. Without it a new game starts, and this one is offered. */
  place?: Place;
  /** Why, as the end of a sentence. */
  reason?: string;
  /** What to say on arrival, in place of the usual words. */
  message?: string;
  swaps: Swap[];
  fileEdits?: FileEdit[];
}
