import { platform } from '#platform';
import { activate, currentOwner, type Owner } from '../platform/owner.ts';
import type { Store } from '../platform/platform.ts';
import type { Host } from './host.ts';
import type { GameOptions } from './options.ts';

/**
 * The version of the rules by which input and time reach screens. A replay has the version of the rules that
 * recorded it, and plays by them. docs/replay.md lists the differences.
 */
export const RULES = 5;

/** A `Plugin`, whose parameters this file is too low to name. */
type AnyPlugin = (game: never, context: never) => unknown;

/** What a game takes from its surroundings, once, when it is made. */
export interface Environment {
  store: Store;
  /** Where relative file names start in Node. */
  folder: string;
  createHost?(options: GameOptions): Host;
  /** Changes the game's options, as a replay does to set the seed. */
  adjust?(options: GameOptions): GameOptions;
  /** Each is called with the new game. */
  plugins: Iterable<AnyPlugin>;
  rules: number;
  /** Whether it is a replay that may share its page with a live game. */
  isGuest?: boolean;
  /** What any further game takes, once this one has been made. */
  next?: Partial<Environment>;
}

/** An owner that also says what a game made by its code takes. */
export interface GameOwner extends Owner {
  next?: Partial<Environment>;
}

/** What every game takes. An entry sets the host, and the dev server and recorders add plugins. */
export const standard: Pick<Environment, 'createHost'> & { plugins: Set<AnyPlugin> } = {
  plugins: new Set(),
};

/** How the environment of a game made by the calling code differs from the standard one. */
export function nextChanges(): Partial<Environment> {
  return (currentOwner() as GameOwner).next ?? {};
}

/** The environment of a game made by the calling code. */
export function nextEnvironment(): Environment {
  const changes = nextChanges();
  const plugins = [...standard.plugins, ...(changes.plugins ?? [])];
  return { ...standard, store: platform.store, folder: '', rules: RULES, next: changes, ...changes, plugins };
}

/** Changes the environment of the games that are made from now on, and of the code around them. */
export function useEnvironment(changes: Partial<Environment>): void {
  const next = { ...nextChanges(), ...changes };
  const owner: GameOwner = { store: next.store, folder: next.folder, next };
  activate(owner);
}
