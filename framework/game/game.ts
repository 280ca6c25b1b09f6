import { CLI } from '../ansi/cli.ts';
import type { Font } from '../font/font.ts';
import { checkFontSize, type FontSize } from '../font/font-size.ts';
import { Actions } from '../input/actions.ts';
import { Input } from '../input/input.ts';
import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import { SpriteList } from '../sprite/sprite-list.ts';
import { CHOSEN_FONT_SIZE, Preferences } from '../storage/preferences.ts';
import { getThemeNames } from '../theme/registry.ts';
import { choiceOf } from './choices.ts';
import { type HostProvider, hostProviders } from './host.ts';
import { Loop } from './loop.ts';
import type { GameOptions, HostType } from './options.ts';
import { Random } from './random.ts';
import type { ScreenClass } from './screen.ts';
import { ScreenManager } from './screen-manager.ts';

/** Each of these is called with every new game, so that tools can follow games that they did not make. */
export const gameWatchers = new Set<(game: Game) => void>();

const DEFAULT_CELL_SIZE = { width: 8, height: 16 };

function checkOptions({
  targetFps = 60,
  fit = 'scale',
  renderer = 'auto',
  fontSize = 'auto',
}: GameOptions): void {
  const fits = ['scale', 'fill'];
  const renderers = ['auto', 'webgl', 'canvas'];
  if (!(targetFps > 0 && targetFps <= 1000))
    throw new PixtermError(`targetFps must be above 0 and at most 1000, not ${quote(targetFps)}.`);
  if (!fits.includes(fit)) throw unknownName('fit', fit, fits);
  if (!renderers.includes(renderer)) throw unknownName('renderer', renderer, renderers);
  checkFontSize(fontSize);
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
  readonly sprites = new SpriteList();
  /** Seeded random numbers. Use these rather than `Math.random`, and runs can be replayed. */
  readonly random: Random;
  /** What `random` started from. */
  readonly seed: number | string;
  /** The name under which the game's saves and key bindings are stored. */
  readonly id: string;
  /** @internal */
  readonly options: GameOptions;
  /** @internal */
  readonly loop: Loop;
  private readonly provider: HostProvider | undefined;
  private running: Promise<void> | undefined;

  constructor(given: GameOptions = {}) {
    this.provider = hostProviders.override ?? hostProviders.standard;
    const options = this.provider?.adjust?.(given) ?? given;
    checkOptions(options);
    this.options = options;
    this.id = options.id ?? options.title ?? 'game';
    this.seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
    this.random = new Random(this.seed);
    this.cli = new CLI({ columns: options.columns, rows: options.rows });
    if (options.theme !== undefined) this.cli.setTheme(options.theme);
    const chosenTheme = choiceOf(this.id, 'theme', '');
    if (getThemeNames().includes(chosenTheme)) this.cli.setTheme(chosenTheme);
    this.actions = new Actions(options.actions, Preferences.load(), this.id);
    this.input = new Input(this.actions);
    this.loop = new Loop(this, Preferences.load()[CHOSEN_FONT_SIZE] ?? options.fontSize ?? 'auto');
    this.screens = new ScreenManager(this, this.loop.runner, this.loop);
    for (const watcher of gameWatchers) watcher(this);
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
    return this.loop.frame.time;
  }

  /** Whether the player has asked for less motion. A replay remembers it, so a game may play by it. */
  get reducedMotion(): boolean {
    return this.input.reducedMotion;
  }

  /** A cell's size in the pixels that sprites are measured in. It depends on the window: draw by it, never play by it. */
  get cellSize(): { readonly width: number; readonly height: number } {
    return this.loop.host?.cellSize ?? DEFAULT_CELL_SIZE;
  }

  /** The PixiJS container above the grid, in those same pixels. Only a game that is running in a browser has one. */
  get stage(): HostType<'stage', unknown> | undefined {
    return this.loop.host?.stage;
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
    this.screens.add(name, type);
  }

  /** Replaces the top screen with a named one, or with a new instance of a class. Its `onEntry` gets `params`. */
  switchScreen(screen: string | ScreenClass, params?: unknown): void {
    this.screens.switchTo(screen, params);
  }

  /** Pauses the top screen and puts another over it. The promise gives what that one is popped with. */
  pushScreen<Result = unknown>(screen: string | ScreenClass, params?: unknown): Promise<Result> {
    return this.screens.push(screen, params) as Promise<Result>;
  }

  /** Removes the top screen and resumes the one below. Popping the last screen stops the game. */
  popScreen(result?: unknown): void {
    this.screens.pop(result);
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
    this.loop.frame.font = typeof font === 'object' ? { normal: font, bold } : checkFontSize(font);
  }

  /** Has screen readers say a text. */
  announce(text: string): void {
    this.loop.frame.announcements.push(String(text));
  }

  /** Starts the game. The promise settles when it stops. */
  run(): Promise<void> {
    if (!this.provider)
      throw new PixtermError('There is no host to run the game. Import Game from "pixterm".');
    this.running ??= this.loop.stopped
      ? Promise.resolve()
      : this.loop.run(this.provider.create(this.options));
    return this.running;
  }

  /** Exits every screen and frees everything. A game that has stopped cannot run again. */
  stop(): void {
    this.loop.stop();
  }
}
