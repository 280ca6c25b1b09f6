import { platform } from '#platform';
import { CLI } from '../ansi/cli.ts';
import { Actions } from '../input/actions.ts';
import { changesBetween, type HostEvent } from '../input/controls.ts';
import type { KeyEvent } from '../input/events.ts';
import { Input } from '../input/input.ts';
import { PixtermError } from '../platform/errors.ts';
import { activate, workAs } from '../platform/owner.ts';
import { SpriteList } from '../sprite/sprite-list.ts';
import { Choices } from '../storage/choices.ts';
import { preferencesIn } from '../storage/game-preferences.ts';
import { CHOSEN_FONT_SIZE, JOIN, Preferences } from '../storage/preferences.ts';
import { adviser } from './adviser.ts';
import { Clock } from './clock.ts';
import { Composer } from './composer.ts';
import { Dispatch } from './dispatch.ts';
import type { Environment, GameOwner } from './environment.ts';
import type { Frame } from './frame.ts';
import { Guard } from './guard.ts';
import type { FrameHooks } from './hooks.ts';
import type { Host, HostLink } from './host.ts';
import type { GameOptions } from './options.ts';
import { Registry } from './registry.ts';
import { Scope } from './scope.ts';
import { constructScreen, scopeOf } from './screen.ts';
import { Stack } from './stack.ts';

const NO_EVENTS: readonly HostEvent[] = [];

/** Joins the parts of one game, and runs its frames: events, timers, update, render, host. */
export class Kernel implements HostLink {
  readonly id: string;
  readonly cli: CLI;
  readonly sprites = new SpriteList();
  readonly choices: Choices;
  readonly actions: Actions;
  readonly input: Input;
  readonly clock: Clock;
  readonly stack: Stack;
  readonly owner: GameOwner;
  readonly guard: Guard;
  host: Host | undefined;
  private readonly dispatch: Dispatch;
  private readonly composer: Composer;
  private readonly hooks = new Set<FrameHooks>();
  private readonly queue: HostEvent[] = [];
  private hostReducesMotion = false;
  private running: Promise<void> | undefined;
  private end: ((error: unknown) => void) | undefined;

  constructor(
    game: object,
    readonly options: GameOptions,
    readonly environment: Environment,
  ) {
    const { store, folder, isGuest, next, rules } = environment;
    const { file } = preferencesIn(store);
    const cli = new CLI({ columns: options.columns, rows: options.rows });
    this.id = options.id ?? options.title ?? 'game';
    this.owner = { store, folder, isGuest, next, rules, game: this.id };
    const preferences = Preferences[JOIN](this.owner, cli);
    this.cli = cli;
    this.choices = new Choices(file, this.id);
    if (rules >= 4) this.choices.reclaimTheme();
    this.actions = new Actions(options.actions, file, this.id, rules);
    this.input = new Input(this.actions);
    this.clock = new Clock(this.owner, () => this.stack);
    this.guard = new Guard(this.owner, (failure) => {
      this.clock.wake();
      for (const hooks of this.hooks) hooks.onFailure?.(failure);
      this.host?.fail(failure);
      adviser.advice?.adviseOn(failure, this.stack.top);
    });
    this.stack = new Stack(new Registry(rules), this.guard, this.clock, {
      construct: (type) =>
        constructScreen(type, { game, cli, scope: new Scope(this.clock, this.guard, rules) }),
      onChange: () => this.dispatch.onStackChange(),
      onCovered: (entry) => this.dispatch.onCovered(entry),
      onResumed: (entry) => this.dispatch.onResumed(entry),
      onEmpty: () => this.stop(),
    });
    this.dispatch = new Dispatch(this.input, this.stack, this.clock, this.guard, this.hooks, rules);
    const font = preferences[CHOSEN_FONT_SIZE] ?? options.fontSize ?? 'auto';
    this.composer = new Composer(cli, this.sprites, this.input, this.guard, font, rules);
    activate(this.owner);
  }

  get frame(): Frame {
    return this.composer.frame;
  }

  get busy(): boolean {
    return this.clock.isInFrame;
  }

  get stopped(): boolean {
    return this.stack.state === 'closed';
  }

  listen(hooks: FrameHooks): () => void {
    this.hooks.add(hooks);
    return () => void this.hooks.delete(hooks);
  }

  hold<Value>(promise: Promise<Value>): Promise<Value> {
    return this.clock.hold(promise);
  }

  call<Result>(hook: string, run: () => Result, screen = this.stack.current ?? ''): Result | undefined {
    return this.guard.call(screen, hook, run);
  }

  compose(): void {
    this.composer.compose(this.stack.entries, this.clock.time);
  }

  claimsKey(event: KeyEvent): boolean {
    return this.input.claims(event);
  }

  send(event: HostEvent): void {
    if (!this.stopped) this.queue.push(event);
  }

  /** Settles when the game stops. */
  run(): Promise<void> {
    const { createHost } = this.environment;
    if (!createHost) throw new PixtermError('There is no host to run the game. Import Game from "pixterm".');
    this.running ??= this.stopped ? Promise.resolve() : this.start(createHost(this.options));
    return this.running;
  }

  stop(error?: unknown): void {
    if (this.stopped) return;
    this.stack.state = 'closed';
    this.owner.hold = undefined;
    const close = (): void => {
      this.stack.shutDown();
      this.host?.stop();
      for (const hooks of this.hooks) hooks.onStop?.();
      this.hooks.clear();
      this.clock.wake();
      this.end?.(error);
    };
    // A hook that stops the game runs to its end first.
    if (this.guard.isInHook) void Promise.resolve().then(close);
    else close();
  }

  async step(dt: number): Promise<void> {
    if (this.busy || this.stopped) return;
    this.clock.isInFrame = true;
    activate(this.owner);
    try {
      await workAs(this.owner, () => this.runFrame(dt));
    } catch (error) {
      this.stop(error);
    } finally {
      this.clock.isInFrame = false;
    }
  }

  private start(host: Host): Promise<void> {
    this.host = host;
    this.owner.hold = (promise) => this.hold(promise);
    this.frame.theme = this.cli.theme;
    return new Promise((resolve, reject) => {
      this.end = (error) => (error === undefined ? resolve() : reject(error));
      host.start(this).catch((error: unknown) => this.stop(error));
    });
  }

  private async runFrame(dt: number): Promise<void> {
    const { clock, stack } = this;
    // What is read before the start, such as the saves for a recording, must not see the first screen's writes.
    if (stack.state === 'new' && clock.isUnsettled()) await clock.settle();
    if (this.stopped) return;
    const events = this.takeEvents();
    for (const hooks of this.hooks) hooks.onStep?.(events, dt);
    if (stack.state === 'new') this.begin(events);
    this.dispatch.beginFrame();
    if (clock.isUnsettled()) await clock.settle();
    for (const event of events) {
      if (event.type === 'resize') this.composer.resize(event.columns, event.rows);
      await this.dispatch.deliver(event);
    }
    await this.fireTimers(dt);
    if (clock.isUnsettled()) await clock.settle();
    this.update(dt);
    if (clock.isUnsettled()) await clock.settle();
    if (!this.stopped) this.draw();
  }

  private takeEvents(): readonly HostEvent[] {
    // The host's controls and its wish for less motion go in as events, so that a recording holds them.
    const controls = this.host?.controls;
    if (controls) this.queue.unshift(...changesBetween(this.input.controls, controls));
    const reduced = this.host?.reducedMotion ?? false;
    if (reduced !== this.hostReducesMotion) this.queue.unshift({ type: 'motion', reduced });
    this.hostReducesMotion = reduced;
    return this.queue.length > 0 ? this.queue.splice(0) : NO_EVENTS;
  }

  private begin(events: readonly HostEvent[]): void {
    const { stack } = this;
    // The first screen starts at the size that the host found.
    for (const event of events) {
      if (event.type === 'resize') this.composer.resize(event.columns, event.rows);
      if (event.type === 'motion' || event.type === 'device') this.input.apply(event);
    }
    stack.state = 'open';
    stack.flush();
    if (stack.isActive && !stack.top)
      platform.warn('The game shows no screen. Call game.switchScreen(name).');
    this.clock.wake(true);
  }

  private async fireTimers(dt: number): Promise<void> {
    const { clock, stack } = this;
    const { top, revision } = stack;
    if (!top || !stack.isActive) return;
    clock.time += dt;
    for (const callback of scopeOf(top.screen).timers.advance(dt)) {
      this.guard.call(top.name, 'a timer', callback);
      // A script that was sleeping runs on now, so that its next sleep counts from when this one was due.
      if (clock.isUnsettled() && this.environment.rules >= 2) await clock.settle();
      if (!stack.isActive || stack.revision !== revision) return;
    }
  }

  private update(dt: number): void {
    const { top, isActive } = this.stack;
    if (!top || !isActive) return;
    this.guard.call(top.name, 'update', () => {
      for (const part of scopeOf(top.screen).parts) part.update?.(dt);
      return top.screen.update(dt);
    });
  }

  private draw(): void {
    let isSeen = true;
    for (const hooks of this.hooks) if (hooks.onRender?.() === true) isSeen = false;
    if (isSeen) {
      this.compose();
      for (const hooks of this.hooks) hooks.onDrawn?.();
    }
    for (const hooks of this.hooks) hooks.onFrame?.();
    if (isSeen && !this.stopped) this.host?.present(this.frame);
    this.frame.announcements.length = 0;
    for (const hooks of this.hooks) hooks.onShown?.();
    this.stack.flush();
  }
}
