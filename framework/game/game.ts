import type { CLI } from '../ansi/cli.ts';
import type { Font } from '../font/font.ts';
import { checkFontSize, type FontSize } from '../grid/font-size.ts';
import type { Actions } from '../input/actions.ts';
import type { Input } from '../input/input.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import type { SpriteList } from '../sprite/sprite-list.ts';
import { getThemeNames } from '../theme/registry.ts';
import { nextEnvironment } from './environment.ts';
import { Kernel } from './kernel.ts';
import { checkOptions, type GameOptions, type HostType } from './options.ts';
import { Random } from './random.ts';
import {
  type AnyParams,
  type EntryParams,
  Screen,
  type ScreenClass,
  type ScreenTarget,
  type UnlessVague,
} from './screen.ts';
import { ScreenManager } from './screen-manager.ts';

declare module './screen.ts' {
  interface Screen {
    /** The game that this screen belongs to. */
    readonly game: Game;
  }
}

// A symbol leaves every name free for a class that extends `Game`.
const KERNEL = Symbol('kernel');
const DEFAULT_CELL_SIZE = { width: 8, height: 16 };

/** @internal What runs a game, for hosts and tools. A feature takes a `PluginContext` instead. */
export function kernelOf(game: Game): Kernel {
  return game[KERNEL];
}

function checkScreen(screen: Screen, call: string): void {
  if (!(screen instanceof Screen))
    throw new PixtermError(
      `${call} takes the screen itself, as in game.${call}(this), not ${quote(screen)}.`,
    );
}

/** A grid, a stack of screens and the loop that runs them. */
export class Game {
  /** The grid that screens draw on. */
  readonly cli: CLI;
  /** The stack of screens. */
  readonly screens: ScreenManager;
  /** The keys, buttons and pointer, for polling. */
  readonly input: Input;
  /** The named actions and their bindings. */
  readonly actions: Actions;
  /** What is drawn above the grid in this frame. */
  readonly sprites: SpriteList;
  /** Seeded random numbers, which are the same in every run with the same `seed`. */
  readonly random: Random;
  /** What `random` started from. */
  readonly seed: number | string;
  /** The name under which the game's saves, preferences and key bindings are stored. */
  readonly id: string;
  /** @internal */
  readonly [KERNEL]: Kernel;

  constructor(given: GameOptions = {}) {
    const environment = nextEnvironment();
    const options = environment.adjust?.(given) ?? given;
    checkOptions(options);
    const kernel = new Kernel(this, options, environment);
    this[KERNEL] = kernel;
    this.id = kernel.id;
    this.seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
    this.random = new Random(this.seed);
    this.cli = kernel.cli;
    this.sprites = kernel.sprites;
    this.actions = kernel.actions;
    this.input = kernel.input;
    this.screens = new ScreenManager(kernel.stack);
    if (options.theme !== undefined) this.cli.setTheme(options.theme);
    const chosenTheme = kernel.choices.get('theme', '');
    if (getThemeNames().includes(chosenTheme)) this.cli.setTheme(chosenTheme);
    for (const plugin of environment.plugins) plugin(this as never, kernel as never);
  }

  /** The grid's width in cells. */
  get width(): number {
    return this.cli.columns;
  }

  /** The grid's height in cells. */
  get height(): number {
    return this.cli.rows;
  }

  /** Seconds of game time since the start. */
  get time(): number {
    return this[KERNEL].clock.time;
  }

  /** Whether the player has asked for less motion. A replay remembers it, so a game may play by it. */
  get reducedMotion(): boolean {
    return this.input.reducedMotion;
  }

  /** A cell's size in the pixels that sprites are measured in. It depends on the window: draw by it, never play by it. */
  get cellSize(): { readonly width: number; readonly height: number } {
    return this[KERNEL].host?.cellSize ?? DEFAULT_CELL_SIZE;
  }

  /** The PixiJS container above the grid, in those same pixels. Only a game that is running in a browser has one. */
  get stage(): HostType<'stage', unknown> | undefined {
    return this[KERNEL].host?.stage;
  }

  /** The name of the screen on top. Setting it switches to that screen. */
  get currentScreen(): string | undefined {
    return this.screens.current;
  }

  set currentScreen(name: string) {
    this.switchScreen(name);
  }

  /** Names a screen's class. Its one instance is made when it is first shown, and lasts until the game stops. */
  addScreen(name: string, type: ScreenClass): void {
    this[KERNEL].stack.registry.add(name, type);
  }

  /** Replaces the top screen with a named one, or with a new instance of a class. Its `onEntry` gets `params`. */
  switchScreen<
    Entry extends AnyParams = AnyParams,
    Params extends EntryParams<Entry> = EntryParams<Entry>,
    Given = never,
  >(screen: ScreenTarget<Entry>, ...[params]: UnlessVague<Given, Params>): void {
    this[KERNEL].stack.switchTo(screen, params);
  }

  /** Pauses the top screen and puts another over it. The promise gives what that one is popped with. */
  pushScreen<
    Result = unknown,
    Entry extends AnyParams = AnyParams,
    Params extends EntryParams<Entry> = EntryParams<Entry>,
    Given = never,
  >(screen: ScreenTarget<Entry>, ...[params]: UnlessVague<Given, Params>): Promise<Result> {
    return this[KERNEL].stack.push(screen, params) as Promise<Result>;
  }

  /** Removes the top screen and resumes the one below. Popping the last screen stops the game. */
  popScreen(result?: unknown): void {
    this[KERNEL].stack.pop(result);
  }

  /**
   * Removes a screen and those above it, and resumes the one below with `result`. It does nothing if the screen
   * has left the stack, so calling it twice is safe.
   */
  closeScreen(screen: Screen, result?: unknown): void {
    checkScreen(screen, 'closeScreen');
    this[KERNEL].stack.close(screen, result);
  }

  /** Removes a screen and those above it, and puts `next` in its place. It does nothing if the screen has left the stack. */
  replaceScreen<
    Entry extends AnyParams = AnyParams,
    Params extends EntryParams<Entry> = EntryParams<Entry>,
    Given = never,
  >(screen: Screen, next: ScreenTarget<Entry>, ...[params]: UnlessVague<Given, Params>): void {
    checkScreen(screen, 'replaceScreen');
    this[KERNEL].stack.replace(screen, next, params);
  }

  /** Removes every screen and shows `next`, as when quitting to the title. */
  resetScreens<
    Entry extends AnyParams = AnyParams,
    Params extends EntryParams<Entry> = EntryParams<Entry>,
    Given = never,
  >(next: ScreenTarget<Entry>, ...[params]: UnlessVague<Given, Params>): void {
    this[KERNEL].stack.reset(next, params);
  }

  /** Recolours the game with the theme of that name. */
  setTheme(name: string): void {
    this.cli.setTheme(name);
  }

  /** Shows the grid in Terminus at a size, or in any font, with an optional bold face. */
  setFont(font: FontSize | Font, bold?: Font): void {
    if (typeof font === 'object' && typeof font?.glyph !== 'function') {
      throw new PixtermError('setFont takes a size or a Font. Did you forget to await loadFont()?');
    }
    this[KERNEL].frame.font = typeof font === 'object' ? { normal: font, bold } : checkFontSize(font);
  }

  /** Has screen readers say a text. */
  announce(text: string): void {
    this[KERNEL].frame.announcements.push(String(text));
  }

  /** Starts the game. The promise settles when it stops. */
  run(): Promise<void> {
    return this[KERNEL].run();
  }

  /** Exits every screen and frees everything. A game that has stopped cannot run again. */
  stop(): void {
    this[KERNEL].stop();
  }
}
