import type { CLI } from '../ansi/cli.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError } from '../platform/errors.ts';
import type { Scope } from './scope.ts';
import type { Timer } from './timers.ts';

/** A class that extends `Screen`. The game makes the instances. */
export type ScreenClass = new () => Screen;

/** The parameter list of an `onEntry`. */
export type AnyParams = [params?: unknown];

/** A screen's name or class. From a class, TypeScript takes `Entry`, the parameter list of its `onEntry`. */
export type ScreenTarget<Entry extends AnyParams> =
  string | ScreenClass | (new () => Screen & { onEntry(...params: Entry): unknown });

/** What may be passed to an `onEntry` with the parameter list `Entry`: anything, if it takes nothing. */
export type EntryParams<Entry extends AnyParams> = Entry extends []
  ? AnyParams
  : undefined extends Entry[0]
    ? [params?: Entry[0]]
    : [params: Entry[0]];

/** Whether a type says nothing of a value's fields: `unknown`, `object` or a record with any keys. */
export type IsVague<Given> = unknown extends Given
  ? true
  : [Given] extends [never]
    ? false
    : string extends keyof Given
      ? true
      : string extends Given
        ? false
        : object extends Given
          ? true
          : false;

/** The `Checked` parameters, unless the one given has a vague type: any screen takes that unchecked. */
export type UnlessVague<Given, Checked, Rest extends unknown[] = []> =
  IsVague<Given> extends true ? [params?: Given, ...Rest] : Checked;

/** What a new screen is given. */
interface Construction {
  game: object;
  cli: CLI;
  scope: Scope;
}

const scopes = new WeakMap<Screen, Scope>();
// Lets field initializers use `this.game` without every subclass having to pass it to `super`.
let construction: Construction | undefined;

export function constructScreen(type: ScreenClass, given: Construction): Screen {
  construction = given;
  try {
    return new type();
  } finally {
    construction = undefined;
  }
}

/** A screen's timers, parts and waiting scripts. */
export function scopeOf(screen: Screen): Scope {
  return scopes.get(screen) as Scope;
}

/** One state of a game, such as its menu or its map. Extend it and override the hooks that you need. */
export class Screen {
  // game.ts declares `game`, since `Game` and `Screen` cannot both import the other.
  /** The game's grid. Draw on it in `render`. */
  declare readonly cli: CLI;
  /** Set this to true to have the screen below drawn first. */
  declare transparent: boolean;

  constructor() {
    if (!construction)
      throw new PixtermError(
        `The game makes its screens: pass the class ${new.target.name} to game.addScreen.`,
      );
    const { game, cli, scope } = construction;
    Object.assign(this, { game, cli });
    if (!('transparent' in this)) Object.assign(this, { transparent: false });
    scopes.set(this, scope);
  }

  /** Runs once, before the first `onEntry`. */
  onInit(): void {}

  /** Runs once, when the game has no more use for this instance. */
  onDeinit(): void {}

  /**
   * Runs each time the screen joins the stack. If it is async, game time pauses until it finishes,
   * except while it awaits `sleep`, a pushed screen or a console.
   */
  onEntry(_params?: unknown): void | Promise<void> {}

  /** Runs each time the screen leaves the stack. Its timers and scripts end with it. */
  onExit(): void {}

  /** Runs when another screen is pushed over this one. Its timers pause until it resumes. */
  onPause(): void {}

  /** Runs when the screen above has been popped, with that screen's result. */
  onResume(_result?: unknown): void {}

  /** Gets each event while the screen is on top. Return true to consume a press: it then fires no action, and polling does not see it. */
  handleEvent(_event: GameEvent): unknown {
    return undefined;
  }

  /** Moves the game on by `dt` seconds, once a frame while the screen is on top. */
  update(_dt: number): void {}

  /** Draws the whole screen on a blank grid, once a frame. Only what has changed is painted. */
  render(): void {}

  /** Calls back once, after this many seconds of game time. */
  after(seconds: number, callback: () => unknown): Timer {
    return scopeOf(this).addTimer(seconds, false, callback);
  }

  /** Calls back again and again, this many seconds of game time apart. */
  every(seconds: number, callback: () => unknown): Timer {
    return scopeOf(this).addTimer(seconds, true, callback);
  }

  /** Lets an async script wait for game time; 0 waits for the next frame. If the screen exits first, the script ends there. */
  sleep(seconds: number): Promise<void> {
    const { timers } = scopeOf(this);
    return scopeOf(this).wait<void>((resolve) =>
      seconds === 0 ? timers.nextFrame(resolve) : timers.add(seconds, false, resolve),
    );
  }
}
