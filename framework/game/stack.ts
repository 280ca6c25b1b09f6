import { PixtermError } from '../platform/errors.ts';
import type { Request, StackAdvice } from './advice.ts';
import { adviser } from './adviser.ts';
import type { Clock, ClockedScreens } from './clock.ts';
import type { Failure, Guard } from './guard.ts';
import type { Registry, Target } from './registry.ts';
import { type Scope, Wait } from './scope.ts';
import { type Screen, type ScreenClass, scopeOf } from './screen.ts';

/** A screen on the stack. */
export interface StackEntry {
  readonly name: string;
  readonly screen: Screen;
  readonly params: unknown;
  /** The promise of whoever pushed it. */
  readonly result?: Wait;
}

/** What the stack needs from the rest of its game. */
export interface StackListener {
  construct(type: ScreenClass): Screen;
  onChange(): void;
  onCovered(entry: StackEntry): void;
  onResumed(entry: StackEntry): void;
  onEmpty(): void;
}

interface Change extends Request {
  /** The screen that it leaves on top, if it names one. */
  name?: string;
  apply(): void;
}

const MOST_CHANGES = 1000;

/** The screens that are showing. Changes are queued, and applied in order whenever no hook is running. */
export class Stack implements ClockedScreens {
  /** Rises with each change. */
  revision = 0;
  /** Changes wait until the first frame, and none is made once the game has stopped. */
  state: 'new' | 'open' | 'closed' = 'new';
  private readonly list: StackEntry[] = [];
  private readonly changes: Change[] = [];
  private advice: StackAdvice | undefined;
  private isApplying = false;

  constructor(
    readonly registry: Registry,
    private readonly guard: Guard,
    private readonly clock: Clock,
    private readonly listener: StackListener,
  ) {}

  /** From the bottom up. */
  get entries(): readonly StackEntry[] {
    return this.list;
  }

  get top(): StackEntry | undefined {
    return this.list.at(-1);
  }

  /** The name of the screen on top. Before the game runs, that of the screen that it will start with. */
  get current(): string | undefined {
    return this.state === 'open' ? this.top?.name : this.changes.at(-1)?.name;
  }

  get failure(): Failure | undefined {
    return this.guard.failure;
  }

  get isActive(): boolean {
    return this.state !== 'closed' && !this.failure;
  }

  get isLoading(): boolean {
    return this.list.some((entry) => scopeOf(entry.screen).isLoading);
  }

  entryOf(screen: Screen): StackEntry | undefined {
    return this.list.find((entry) => entry.screen === screen);
  }

  switchTo(next: string | ScreenClass, params: unknown): void {
    const target = this.registry.find(next);
    this.request('switch', target, () => this.enter(target, params, this.exit()?.result));
  }

  push(next: string | ScreenClass, params: unknown): Promise<unknown> {
    const target = this.registry.find(next);
    const result = new Wait(this.clock);
    const caller = this.callingScope();
    if (caller && !caller.isOver && !caller.isNewerThanCaller) caller.adopt(result);
    this.request('push', target, () => {
      const below = this.top;
      // After `popScreen(); await pushScreen(Aim)`, the script goes on as part of the screen that is left.
      if (caller && !caller.waits.has(result)) {
        result.scope = undefined;
        if (below) scopeOf(below.screen).adopt(result);
      }
      if (below) this.call(below, 'onPause');
      if (below) this.listener.onCovered(below);
      this.enter(target, params, result);
    });
    return result.promise;
  }

  pop(result: unknown): void {
    const isRepeat = this.guard.isInHook && this.changes.at(-1)?.kind.endsWith('pop');
    this.request(isRepeat ? 'repeated pop' : 'pop', undefined, () => this.popTop(result));
  }

  close(screen: Screen, result: unknown): void {
    this.requestAt(screen, undefined, () => this.popTop(result));
  }

  replace(screen: Screen, next: string | ScreenClass, params: unknown): void {
    const target = this.registry.find(next);
    this.requestAt(screen, target, () => this.enter(target, params, this.exit()?.result));
  }

  reset(next: string | ScreenClass, params: unknown): void {
    const target = this.registry.find(next);
    this.request('reset', target, () => {
      this.exitAbove(this.list[0]);
      this.enter(target, params, this.exit()?.result);
    });
  }

  flush(): boolean {
    if (this.isApplying || this.guard.isInHook) return false;
    this.isApplying = true;
    for (let count = 0; this.changes.length > 0; count++) {
      if (this.state !== 'open' || this.failure || this.isLoading) break;
      const change = this.changes.shift() as Change;
      this.advice ??= adviser.advice && new adviser.advice.StackAdvice();
      this.advice?.review(change, this.changes, this.list);
      if (count < MOST_CHANGES) change.apply();
      else this.guard.call(this.current ?? '', 'onEntry', throwEndlessChanges);
    }
    this.isApplying = false;
    return this.changes.length === 0;
  }

  /** Exits every screen, from the top down, and lets go of them all. */
  shutDown(): void {
    while (this.exit());
    for (const [name, screen] of this.registry.instances) this.call({ name, screen }, 'onDeinit');
    this.registry.instances.clear();
    this.changes.length = 0;
  }

  /** Pauses the screens and shows a problem in their place. */
  suspend(failure: Failure): void {
    this.guard.failure = failure;
    this.clock.wake();
  }

  /** Clears the problem, and lets the screens go on. */
  resume(): void {
    this.guard.failure = undefined;
    this.clock.wake(true);
  }

  /** Runs `onEntry`, with `onInit` before it if `init` is set. Game time pauses while it loads. */
  private runEntry(entry: StackEntry, init: boolean): void {
    const { screen, params } = entry;
    scopeOf(screen).begin(screen, () => {
      if (init) this.call(entry, 'onInit');
      return this.failure ? undefined : this.call(entry, 'onEntry', params);
    });
  }

  private call(
    { name, screen }: Pick<StackEntry, 'name' | 'screen'>,
    hook: 'onInit' | 'onDeinit' | 'onEntry' | 'onExit' | 'onPause' | 'onResume',
    ...values: [unknown?]
  ): unknown {
    return this.guard.call(name, hook, () => screen[hook](...values));
  }

  /** That of the screen whose code is running. A page's or a test's own code has none, and no exit ends it. */
  private callingScope(): Scope | undefined {
    const { script, isInFrame } = this.clock;
    const scopes = this.list.map((entry) => scopeOf(entry.screen));
    if (this.guard.isInHook) return scopes.at(-1);
    const loading = scopes.findLast((scope) => scope.isLoading && !scope.isNewerThanCaller);
    if (loading) return loading;
    if (script) return script.scope as Scope | undefined;
    return isInFrame ? scopes.at(-1) : undefined;
  }

  private request(kind: Change['kind'], target: Target | undefined, apply: () => void): void {
    const caller = this.callingScope();
    const asker = this.list.find((entry) => scopeOf(entry.screen) === caller);
    this.changes.push({ kind, asker, name: target?.name, apply });
    this.flush();
    this.clock.wake();
  }

  /** Asks for a change that has a screen on top when it is applied, and is dropped if that screen has left. */
  private requestAt(screen: Screen, target: Target | undefined, apply: () => void): void {
    // This visit is meant, and not a later one of the same instance.
    const entry = this.entryOf(screen);
    this.request('other', target, () => {
      if (!entry || !this.list.includes(entry)) return;
      this.exitAbove(entry);
      apply();
    });
  }

  private enter(target: Target, params: unknown, result: Wait | undefined): void {
    const { name, type, isNamed } = target;
    const { instances } = this.registry;
    const lasting = isNamed ? instances.get(name) : undefined;
    // A screen that is on the stack already gets a second instance, which ends when it exits.
    const reused = lasting && !this.entryOf(lasting) ? lasting : undefined;
    const screen = reused ?? this.guard.call(name, 'constructor', () => this.listener.construct(type));
    if (!screen) return;
    if (isNamed && !lasting) instances.set(name, screen);
    const entry = { name, screen, params, result };
    this.list.push(entry);
    this.changed();
    this.runEntry(entry, !reused);
  }

  /** Takes the top screen off, without resuming the one below. */
  private exit(): StackEntry | undefined {
    const entry = this.top;
    if (!entry) return undefined;
    this.call(entry, 'onExit');
    scopeOf(entry.screen).end();
    this.list.pop();
    this.changed();
    if (this.registry.instances.get(entry.name) !== entry.screen) this.call(entry, 'onDeinit');
    return entry;
  }

  private exitAbove(entry: StackEntry | undefined): void {
    while (this.top !== entry) this.exit()?.result?.resolve(undefined);
  }

  private popTop(result: unknown): void {
    const popped = this.exit();
    const below = this.top;
    if (below) this.call(below, 'onResume', result);
    if (below) this.listener.onResumed(below);
    popped?.result?.resolve(result);
    if (!below && this.changes.length === 0) this.listener.onEmpty();
  }

  private changed(): void {
    this.revision++;
    this.listener.onChange();
  }
}

function throwEndlessChanges(): never {
  throw new PixtermError('Screens keep switching to one another without a frame between them.');
}
