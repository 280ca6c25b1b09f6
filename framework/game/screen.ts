import type { CLI } from '../ansi/cli.ts';
import type { GameEvent } from '../input/events.ts';
import { PixtermError } from '../platform/errors.ts';
import type { Game } from './game.ts';
import { Scope, type ScopeListener } from './scope.ts';
import type { Timer } from './timers.ts';

/** A class that extends `Screen`. The game makes the instances. */
export type ScreenClass = new () => Screen;

const scopes = new WeakMap<Screen, Scope>();
// Lets field initialisers use `this.game` without every subclass having to pass it to `super`.
let construction: { game: Game; listener: ScopeListener; onto?: Screen } | undefined;

/** Makes a screen. With `onto`, the class's initialisers run on that live screen instead, for hot reload. */
export function constructScreen(
  type: ScreenClass,
  game: Game,
  listener: ScopeListener,
  onto?: Screen,
): Screen {
  construction = { game, listener, onto };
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
  /** The game that this screen belongs to. */
  declare readonly game: Game;
  /** The game's grid. Draw on it in `render`. */
  declare readonly cli: CLI;
  /** Set this to true to have the screen below drawn first. */
  declare transparent: boolean;

  constructor() {
    if (!construction)
      throw new PixtermError(
        `The game makes its screens: pass the class ${new.target.name} to game.addScreen.`,
      );
    const { game, listener, onto } = construction;
    // biome-ignore lint/correctness/noConstructorReturn: the one way to bind new arrow-function fields to a live screen.
    if (onto) return onto;
    Object.assign(this, { game, cli: game.cli });
    if (!('transparent' in this)) Object.assign(this, { transparent: false });
    scopes.set(this, new Scope(listener));
  }

  /** Runs once, before the first `onEntry`. */
  onInit(): void {}

  /** Runs once, when the game has no more use for this instance. */
  onDeinit(): void {}

  /**
   * Runs each time the screen joins the stack. If it is async, game time stands still until it finishes,
   * except while it awaits `sleep`, a pushed screen or a console.
   */
  onEntry(_params?: unknown): void | Promise<void> {}

  /** Runs each time the screen leaves the stack. Its timers and scripts end with it. */
  onExit(): void {}

  /** Runs when another screen is pushed over this one. Its timers stand still until it resumes. */
  onPause(): void {}

  /** Runs when the screen above has been popped, with that screen's result. */
  onResume(_result?: unknown): void {}

  /** Gets each event while the screen is on top. Return true from a key press to keep it from firing actions. */
  handleEvent(_event: GameEvent): unknown {
    return undefined;
  }

  /** Moves the game on by `dt` seconds, once a frame while the screen is on top. */
  update(_dt: number): void {}

  /** Draws the whole screen on a blank grid, once a frame. Only what has changed is painted. */
  render(): void {}

  /** Calls back once, after this many seconds of game time. */
  after(seconds: number, callback: () => unknown): Timer {
    return scopeOf(this).timers.add(seconds, false, callback);
  }

  /** Calls back again and again, this many seconds of game time apart. */
  every(seconds: number, callback: () => unknown): Timer {
    return scopeOf(this).timers.add(seconds, true, callback);
  }

  /** Lets an async script wait for game time. If the screen exits first, the script ends there. */
  sleep(seconds: number): Promise<void> {
    return scopeOf(this).wait<void>((resolve) => scopeOf(this).timers.add(seconds, false, resolve));
  }
}
