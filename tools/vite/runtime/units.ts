import { hookKind } from '../../../framework/platform/hook.ts';

export type Callback = (...values: unknown[]) => unknown;

/** A function of the game's through all its versions, and how often it has been called. */
export class Unit {
  /** From `render`; from input, `update` and timers; and from anything else, such as a constructor or a script. */
  readonly calls = { draw: 0, play: 0, setup: 0 };
  /** The run of its module that holds the newest version. */
  owner: object | undefined;
  newest: Callback | undefined;
  /** An earlier version, while a catch-up runs the frames that it played. */
  past: Callback | undefined;
  /** For an arrow function: the one that the game holds, which calls the newest. */
  lasting: Callback | undefined;

  count(): void {
    const { calls } = this;
    const kind = hookKind();
    if (kind === 'draw') calls.draw++;
    else if (kind === 'play') calls.play++;
    else calls.setup++;
  }
}

/** By module and key, as in `src/player.ts#Player.move`. */
export const units = new Map<string, Unit>();

export function unitOf(name: string): Unit {
  if (!units.has(name)) units.set(name, new Unit());
  return units.get(name) as Unit;
}
