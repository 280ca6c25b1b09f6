import { platform } from '#platform';
import { terminalOf } from '../ansi/view.ts';
import { copyChanges } from '../grid/difference.ts';
import { Grid } from '../grid/grid.ts';
import type { GameEvent } from '../input/events.ts';
import { isCharacter } from '../input/names.ts';
import { runningClocks } from '../platform/loading.ts';
import { choiceOf } from './choices.ts';
import { drawFailure } from './failure-screen.ts';
import type { Frame, GridFont } from './frame.ts';
import type { Game } from './game.ts';
import type { Failure, Host, HostLink } from './host.ts';
import type { ScopeListener } from './scope.ts';
import { scopeOf } from './screen.ts';
import { ScreenRunner } from './screen-runner.ts';

/** Follows a game from outside, as a recorder or the dev server does. */
export interface Observer {
  /** A frame is about to run on these events from the host. The game may stop before it is drawn. */
  onStep?(events: readonly GameEvent[], dt: number): void;
  /** The screens have drawn this grid, and nothing is over it yet. */
  onDrawn?(grid: Grid): void;
  /** Hears each event before the top screen, and keeps it from that screen by returning true. */
  withholds?(event: GameEvent): boolean;
  /** The screens have drawn, and the grid has yet to be compared: the moment to draw over them. */
  onRender?(): void;
  /** A frame has run on these events from the host, and is about to be shown. */
  onFrame?(events: readonly GameEvent[], dt: number, frame: Frame): void;
  onFailure?(failure: Failure): void;
  onStop?(): void;
}

/** Enough turns for a game's own promises to run on after an event, without giving up the display's frame. */
const MICROTASK_TURNS = 32;
/** Short enough to be said before a test's usual time limit of five. */
const SLOW_LOAD_SECONDS = 3;
const NO_EVENTS: readonly GameEvent[] = [];

/** Runs a game's frames: events, update, render, comparison, host. */
export class Loop implements HostLink, ScopeListener {
  readonly observers = new Set<Observer>();
  readonly runner = new ScreenRunner((failure) => this.report(failure));
  readonly frame: Frame;
  host: Host | undefined;
  busy = false;
  stopped = false;
  private queue: GameEvent[] = [];
  private holds = 0;
  private resumptions = 0;
  private settledResumptions = 0;
  private awaken: (() => void) | undefined;
  private end: ((error: unknown) => void) | undefined;
  /** Set when a key press changed who is listening: the text that it types was not meant for them. */
  private dropsText = false;
  private hostReducesMotion = false;
  private checksStrayWrites = platform.development;

  constructor(
    private readonly game: Game,
    font: GridFont,
  ) {
    const { cli, sprites } = game;
    const crt = choiceOf(game.id, 'crt', game.options.crt === true);
    this.frame = {
      ...blankCells(game),
      cursor: -1,
      caret: undefined,
      claimsKey: (event) => game.input.claims(event),
      claimsDrag: (x, y) => game.input.claimsDrag(x, y),
      sprites: sprites.items,
      announcements: [],
      captions: sprites.captions,
      effects: { shakeX: 0, shakeY: 0, fade: 0, crt, fullScreen: false },
      theme: cli.theme,
      font,
      time: 0,
    };
  }

  /** Settles when the game stops. */
  run(host: Host): Promise<void> {
    this.host = host;
    runningClocks.add(this);
    this.frame.theme = this.game.cli.theme;
    return new Promise((resolve, reject) => {
      this.end = (error) => (error === undefined ? resolve() : reject(error));
      host.start(this).catch((error: unknown) => this.stop(error));
    });
  }

  stop(error?: unknown): void {
    if (this.stopped) return;
    this.stopped = true;
    runningClocks.delete(this);
    const close = (): void => {
      this.game.screens.close();
      this.host?.stop();
      for (const observer of this.observers) observer.onStop?.();
      this.observers.clear();
      this.wake();
      this.end?.(error);
    };
    // A hook that stops the game runs to its end first.
    if (this.runner.depth > 0) void Promise.resolve().then(close);
    else close();
    this.game.screens.open = false;
  }

  send(event: GameEvent): void {
    if (!this.stopped) this.queue.push(event);
  }

  /** Stands game time still until a promise settles, so that how long it takes cannot change the run. */
  hold<Value>(promise: Promise<Value>): Promise<Value> {
    this.holds++;
    return promise.finally(() => {
      this.holds--;
      this.resumed();
      this.wake();
    });
  }

  wake(): void {
    this.awaken?.();
  }

  resumed(): void {
    this.resumptions++;
  }

  async step(dt: number): Promise<void> {
    if (this.busy || this.stopped) return;
    this.busy = true;
    try {
      // What is read before the start, such as the saves for a recording, must not see the first screen's writes.
      if (!this.game.screens.open && this.holds > 0) await this.settle();
      if (this.stopped) return;
      this.followMotion();
      const events = this.queue.length > 0 ? this.queue.splice(0) : NO_EVENTS;
      for (const observer of this.observers) observer.onStep?.(events, dt);
      if (!this.game.screens.open) this.begin(events);
      this.game.input.beginFrame();
      if (this.isUnsettled()) await this.settle();
      for (const event of events) await this.deliver(event);
      this.dropsText = false;
      this.fireTimers(dt);
      if (this.isUnsettled()) await this.settle();
      this.update(dt);
      if (this.isUnsettled()) await this.settle();
      if (!this.stopped) this.draw(events, dt);
    } catch (error) {
      this.stop(error);
    } finally {
      this.busy = false;
    }
  }

  private get active(): boolean {
    return !this.stopped && !this.runner.failure;
  }

  /** The host's wish for less motion goes in as an event, so that a recording holds it. */
  private followMotion(): void {
    const reduced = this.host?.reducedMotion ?? false;
    if (reduced !== this.hostReducesMotion) this.queue.unshift({ type: 'motion', reduced });
    this.hostReducesMotion = reduced;
  }

  private begin(events: readonly GameEvent[]): void {
    // The first screen starts at the size that the host found.
    for (const event of events) {
      if (event.type === 'resize') this.resize(event.columns, event.rows);
      if (event.type === 'motion') this.game.input.apply(event);
    }
    this.game.screens.open = true;
    this.game.screens.flush();
    if (this.active && !this.game.screens.top)
      platform.warn('The game shows no screen. Call game.switchScreen(name).');
    this.resumed();
  }

  private isUnsettled(): boolean {
    const { screens } = this.game;
    screens.flush();
    return this.active && (this.resumptions !== this.settledResumptions || this.holds > 0 || screens.loading);
  }

  /** Waits until resumed scripts have run on and nothing is loading. */
  private async settle(): Promise<void> {
    const cancelWarning = platform.delay(SLOW_LOAD_SECONDS, () =>
      platform.warn(
        `The screen "${this.game.currentScreen}" is still loading, and game time stands still. In onEntry, wait for time with this.sleep(), not with a promise of your own.`,
      ),
    );
    while (this.isUnsettled()) {
      if (this.resumptions === this.settledResumptions) {
        await new Promise<void>((resolve) => {
          this.awaken = resolve;
        });
      }
      this.settledResumptions = this.resumptions;
      await platform.nextTask();
    }
    cancelWarning();
  }

  private async deliver(received: GameEvent): Promise<void> {
    const { screens, input } = this.game;
    const isDropped = this.dropsText && received.type === 'text';
    this.dropsText = false;
    if (isDropped) return;
    if (received.type === 'resize') this.resize(received.columns, received.rows);
    const isPress = received.type === 'keydown' || received.type === 'buttondown';
    for (const event of input.apply(received)) {
      const top = screens.entries.at(-1);
      if (!top || !this.active) return;
      if ([...this.observers].some((observer) => observer.withholds?.(event))) continue;
      const before = screens.revision + this.resumptions;
      const taken = this.runner.handleEvent(top, event);
      for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
      if (this.isUnsettled()) await this.settle();
      const movedOn = screens.revision + this.resumptions !== before;
      this.dropsText = received.type === 'keydown' && movedOn && isCharacter(received.key);
      if (isPress && (taken || movedOn)) return;
    }
  }

  private resize(columns: number, rows: number): void {
    const { cli } = this.game;
    if (columns === cli.columns && rows === cli.rows) return;
    cli.resize(columns, rows);
    cli.reset();
    Object.assign(this.frame, blankCells(this.game));
  }

  private fireTimers(dt: number): void {
    const { screens } = this.game;
    const top = screens.entries.at(-1);
    if (!top || !this.active) return;
    const { revision } = screens;
    this.frame.time += dt;
    scopeOf(top.screen).timers.advance(dt, (callback) => {
      this.runner.call(top.name, 'a timer', callback);
      screens.flush();
      return this.active && screens.revision === revision;
    });
  }

  private update(dt: number): void {
    const top = this.game.screens.entries.at(-1);
    if (top && this.active) this.runner.update(top, dt);
  }

  private draw(events: readonly GameEvent[], dt: number): void {
    const { frame } = this;
    const { cli, sprites, input } = this.game;
    if (this.checksStrayWrites) this.warnOfStrayWrites();
    this.render();
    for (const observer of this.observers) observer.onDrawn?.(terminalOf(cli).grid);
    for (const observer of this.observers) observer.onRender?.();
    sprites.sort();
    copyChanges(terminalOf(cli).grid, frame.grid, frame.changes);
    frame.cursor = cli.cursorVisible ? terminalOf(cli).y * cli.columns + terminalOf(cli).column : -1;
    frame.caret = input.caret;
    frame.theme = cli.theme;
    for (const observer of this.observers) observer.onFrame?.(events, dt, frame);
    if (!this.stopped) this.host?.present(frame);
    frame.announcements.length = 0;
    if (frame.sound) frame.sound.cues.length = 0;
    this.game.screens.flush();
  }

  private render(): void {
    const { entries } = this.game.screens;
    this.wipe();
    let lowest = entries.length - 1;
    while (lowest > 0 && entries[lowest].screen.transparent) lowest--;
    for (let at = Math.max(0, lowest); at < entries.length && this.active; at++) {
      // Only the top screen takes input, so a caret or a style left by one below must not carry over.
      this.game.input.beginRender();
      terminalOf(this.game.cli).softReset();
      this.game.cli.cursorVisible = false;
      this.runner.render(entries[at]);
    }
    if (!this.runner.failure) return;
    this.wipe();
    drawFailure(this.game.cli, this.runner.failure);
  }

  private wipe(): void {
    const { cli, sprites, input } = this.game;
    cli.reset();
    cli.cursorVisible = false;
    sprites.clear();
    input.beginRender();
  }

  private warnOfStrayWrites(): void {
    const { frame } = this;
    copyChanges(terminalOf(this.game.cli).grid, frame.grid, frame.changes);
    if (frame.changes.count === 0) return;
    this.checksStrayWrites = false;
    // The comparison took in cells that were never shown, so the host must start afresh.
    Object.assign(frame, blankCells(this.game));
    platform.warn(
      'Something wrote to game.cli outside render(), and will not be seen: the grid is wiped before each render(). Draw in render(), or write to a CLI of your own and blit that.',
    );
  }

  private report(failure: Failure): void {
    this.wake();
    for (const observer of this.observers) observer.onFailure?.(failure);
    this.host?.fail(failure);
  }
}

function blankCells({ cli }: Game): Pick<Frame, 'grid' | 'changes'> {
  return {
    grid: new Grid(cli.columns, cli.rows),
    changes: { cells: new Int32Array(cli.columns * cli.rows), count: 0 },
  };
}
