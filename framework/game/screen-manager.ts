import { PixtermError, quote, unknownName } from '../platform/errors.ts';
import type { Game } from './game.ts';
import type { ScopeListener } from './scope.ts';
import { constructScreen, Screen, type ScreenClass, scopeOf } from './screen.ts';
import type { NamedScreen, ScreenRunner } from './screen-runner.ts';

/** A screen on the stack. */
export interface StackEntry extends NamedScreen {
  params: unknown;
  /** Set once `onEntry` has been called: to `'script'` if it left a script waiting. */
  entered?: 'plain' | 'script';
  /** Hands the result to whoever pushed it. */
  finish?: (result: unknown) => void;
}

interface Target {
  name: string;
  type: ScreenClass;
}

interface Change {
  /** The screen that it leaves on top, if it names one. */
  name?: string;
  apply(): void;
}

/** The screens of a game, and the stack of those that are showing. */
export class ScreenManager {
  /** @internal From the bottom up. */
  readonly entries: StackEntry[] = [];
  /** @internal */
  readonly types = new Map<string, ScreenClass>();
  /** @internal The lasting instance of each named screen that has been shown. */
  readonly instances = new Map<string, Screen>();
  /** @internal Rises with each change of the stack. */
  revision = 0;
  /** @internal Changes wait until the first frame. */
  open = false;
  private readonly changes: Change[] = [];
  private applying = false;

  /** @internal */
  constructor(
    private readonly game: Game,
    private readonly runner: ScreenRunner,
    private readonly listener: ScopeListener,
  ) {}

  /** The name of the screen on top. Before the game runs, that of the screen that it will start with. */
  get current(): string | undefined {
    return this.open ? this.entries.at(-1)?.name : this.changes.at(-1)?.name;
  }

  /** The screen on top. */
  get top(): Screen | undefined {
    return this.entries.at(-1)?.screen;
  }

  /** The names on the stack, from the bottom up. */
  get stack(): string[] {
    return this.entries.map((entry) => entry.name);
  }

  /** @internal */
  get loading(): boolean {
    return this.entries.some((entry) => scopeOf(entry.screen).loading);
  }

  /** @internal */
  add(name: string, type: ScreenClass): void {
    if (!(type?.prototype instanceof Screen)) {
      throw new PixtermError(
        `The screen ${quote(name)} must be a class that extends Screen, not an instance or anything else.`,
      );
    }
    if (this.types.has(name)) throw new PixtermError(`There is already a screen named ${quote(name)}.`);
    this.types.set(name, type);
  }

  /** @internal */
  switchTo(screen: string | ScreenClass, params: unknown): void {
    const target = this.find(screen);
    this.request(target.name, () => this.enter(target, params, this.exit()?.finish));
  }

  /** @internal */
  push(screen: string | ScreenClass, params: unknown): Promise<unknown> {
    const target = this.find(screen);
    const caller = this.top && scopeOf(this.top);
    if (caller) caller.pushes++;
    return new Promise((resolve) => {
      this.request(target.name, () => {
        const below = this.entries.at(-1);
        if (below) this.runner.call(below.name, 'onPause', () => below.screen.onPause());
        this.enter(target, params, (result) => {
          if (caller) caller.pushes--;
          resolve(result);
          this.listener.resumed();
        });
      });
    });
  }

  /** @internal */
  pop(result: unknown): void {
    this.request(undefined, () => {
      const finish = this.exit()?.finish;
      const below = this.entries.at(-1);
      if (below) this.runner.call(below.name, 'onResume', () => below.screen.onResume(result));
      finish?.(result);
      if (!below && this.changes.length === 0) this.game.stop();
    });
  }

  /** @internal Makes the changes that were asked for, unless a hook is running or a screen is loading. */
  flush(): void {
    if (this.applying || this.runner.depth > 0) return;
    this.applying = true;
    for (
      let count = 0;
      this.open && this.changes.length > 0 && !this.loading && !this.runner.failure;
      count++
    ) {
      const change = this.changes.shift() as Change;
      if (count < 1000) change.apply();
      else this.runner.call(this.current ?? '', 'onEntry', throwEndlessChanges);
      this.revision++;
    }
    this.applying = false;
  }

  /** @internal Runs `onEntry`, and holds the game while it loads. */
  runEntry(entry: StackEntry): void {
    const { name, screen, params } = entry;
    const scope = scopeOf(screen);
    const { visit } = scope;
    const loaded = this.runner.call(name, 'onEntry', () => screen.onEntry(params));
    entry.entered = scope.waits > 0 ? 'script' : 'plain';
    if (!(loaded instanceof Promise)) return;
    scope.entering = true;
    const finish = (): void => {
      if (scope.visit === visit) scope.entering = false;
      this.listener.wake();
    };
    loaded.then(finish, finish);
  }

  /** @internal Exits every screen, from the top down, and lets go of them all. */
  close(): void {
    this.open = false;
    while (this.exit());
    for (const [name, screen] of this.instances) this.runner.call(name, 'onDeinit', () => screen.onDeinit());
    this.instances.clear();
    this.changes.length = 0;
  }

  /** @internal Throws for an unknown name. */
  find(screen: string | ScreenClass): Target {
    if (typeof screen === 'function') return { name: screen.name, type: screen };
    const type = this.types.get(screen);
    if (!type) throw unknownName('screen', screen, this.types.keys());
    return { name: screen, type };
  }

  private request(name: string | undefined, apply: () => void): void {
    this.changes.push({ name, apply });
    this.flush();
    this.listener.wake();
  }

  private enter({ name, type }: Target, params: unknown, finish: StackEntry['finish']): void {
    const isNamed = this.types.get(name) === type;
    const lasting = isNamed ? this.instances.get(name) : undefined;
    // A screen that is on the stack already gets a second instance, which ends when it exits.
    const reused = this.entries.some((entry) => entry.screen === lasting) ? undefined : lasting;
    const screen =
      reused ?? this.runner.call(name, 'constructor', () => constructScreen(type, this.game, this.listener));
    if (!screen) {
      // Asked for again, so that mending the class resumes the game.
      this.changes.unshift({
        name,
        apply: () => this.enter(isNamed ? this.find(name) : { name, type }, params, finish),
      });
      return;
    }
    if (isNamed && !lasting) this.instances.set(name, screen);
    const entry = { name, screen, params, finish };
    this.entries.push(entry);
    if (!reused) this.runner.call(name, 'onInit', () => screen.onInit());
    if (!this.runner.failure) this.runEntry(entry);
  }

  /** @internal Takes the top screen off the stack, without resuming the one below. */
  exit(): StackEntry | undefined {
    const entry = this.entries.at(-1);
    if (!entry) return undefined;
    const { name, screen } = entry;
    this.runner.call(name, 'onExit', () => screen.onExit());
    scopeOf(screen).end();
    this.entries.pop();
    if (this.instances.get(name) !== screen) this.runner.call(name, 'onDeinit', () => screen.onDeinit());
    return entry;
  }
}

function throwEndlessChanges(): never {
  throw new PixtermError('Screens keep switching to one another without a frame between them.');
}
