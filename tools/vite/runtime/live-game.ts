import type { Game } from '../../../framework/game/game.ts';
import type { Failure } from '../../../framework/game/host.ts';
import { constructScreen, type Screen, type ScreenClass, scopeOf } from '../../../framework/game/screen.ts';
import type { StackEntry } from '../../../framework/game/screen-manager.ts';
import { Timers } from '../../../framework/game/timers.ts';
import { messageOf } from '../../../framework/platform/errors.ts';
import type { CodeChange } from '../protocol.ts';
import { lineageOf } from './classes.ts';
import { reconstruction } from './fields.ts';
import { successors } from './modules.ts';
import { replaceReferences } from './references.ts';

/** An exception and the place that threw it. The frames below that depend on what ran the game's frame. */
function traceOf({ error }: Failure): string {
  const place = error instanceof Error ? /^.*:\d+:\d+\)?$/m.exec(error.stack ?? '') : undefined;
  return `${messageOf(error)} ${place?.[0]}`;
}

const isTimer = (value: unknown): boolean => typeof (value as { cancel?: unknown })?.cancel === 'function';

/** A running game, and what hot reload does to its screens. */
export class LiveGame {
  /** The exception that a screen let out, until a change has been tried on it. */
  private failure: Failure | undefined;
  /** Where a timer failed before the last change. */
  private timerTrace: string | undefined;
  /** The screens whose `onEntry` the last change edited, after it had run. */
  private enteredTheOldWay: StackEntry[] = [];

  constructor(
    readonly game: Game,
    private readonly log: (message: string) => void,
  ) {}

  /** Notes a screen's exception. Says false if it is mended at once, and need not be shown. */
  failed(failure: Failure): boolean {
    this.failure = failure;
    const isOldClosure = failure.hook === 'a timer' && traceOf(failure) === this.timerTrace;
    this.timerTrace = undefined;
    // A misspelt name is no sign that the new `onEntry` is missed, and entering again may cost the player's place.
    const outdated =
      !(failure.error instanceof ReferenceError) &&
      this.game.screens.entries.find(
        (entry) => entry.name === failure.screen && this.enteredTheOldWay.includes(entry),
      );
    this.enteredTheOldWay = [];
    if (outdated) queueMicrotask(() => this.runNewEntry(outdated));
    else if (isOldClosure) queueMicrotask(() => this.restartTimers());
    return !outdated && !isOldClosure;
  }

  /** Stands the game still and shows why a file cannot be loaded. */
  pause(file: string, error: unknown): void {
    this.game.loop.runner.failure = { error, screen: '', hook: file };
    this.game.loop.wake();
  }

  /** Brings the screens up to date with the swapped code, if any, and carries on from where the game failed. */
  resume(change?: CodeChange): void {
    const { screens, loop } = this.game;
    const { failure } = this;
    const entered = new Set<StackEntry>();
    loop.runner.failure = undefined;
    this.failure = undefined;
    if (failure?.hook === 'a timer') this.timerTrace = traceOf(failure);
    if (change) this.updateScreens(entered);
    this.enteredTheOldWay = [];
    const failed = screens.entries.findLast((entry) => entry.name === failure?.screen);
    if (failed && !entered.has(failed) && failure?.hook === 'onInit') this.call(failed, 'onInit');
    for (const entry of [...screens.entries]) {
      if (entered.has(entry) || !screens.entries.includes(entry) || loop.runner.failure) continue;
      if (!entry.entered) screens.runEntry(entry);
      else if (entry === failed && failure?.hook === 'onEntry') this.enterAgain(entry);
      else if (change && this.hasOldScript(entry, change)) {
        this.log(`The screen "${entry.name}" is entered again, because its script was waiting.`);
        this.enterAgain(entry);
      } else if (lineageOf(entry.screen.constructor).some((family) => family.hasNewEntry)) {
        this.log(
          `The screen "${entry.name}" has been entered already, so its new onEntry waits for its next visit.`,
        );
        this.enteredTheOldWay.push(entry);
      }
    }
    // A repair that was cut short by another exception is still owed.
    if (loop.runner.failure && failed && failure?.hook === 'onEntry') failed.entered = undefined;
    loop.resumed();
    loop.wake();
  }

  /** Each live screen, whether it is on the stack or waiting for its next visit. */
  private liveScreens(): Map<Screen, string> {
    const { instances, entries } = this.game.screens;
    const waiting = [...instances].map(([name, screen]) => [screen, name] as const);
    return new Map([...waiting, ...entries.map(({ name, screen }) => [screen, name] as const)]);
  }

  private updateScreens(entered: Set<StackEntry>): void {
    const { game } = this;
    const live = this.liveScreens();
    const params = game.screens.entries.map((entry) => Object(entry.params));
    replaceReferences(
      [...live.keys(), ...params],
      successors,
      new Set([game, game.stage, ...Object.values(game)]),
    );
    for (const [screen, name] of live) {
      const pending = lineageOf(screen.constructor).map((family) => family.pending);
      game.loop.runner.call(name, 'constructor', () => {
        if (pending.includes('remake')) return this.remake(screen, name, entered);
        this.refreshFields(screen, name);
        if (pending.includes('constructor')) this.constructAgain(screen);
      });
    }
  }

  private refreshFields(screen: Screen, name: string): void {
    const declared = lineageOf(screen.constructor)
      .toReversed()
      .flatMap((family) => family.shape.fields);
    // In their order of running, but a subclass's field stands for its parent's of the same name.
    for (const field of new Map(declared.map((each) => [each.name, each])).values()) {
      if (!field.refresh(screen))
        this.log(
          `The field "${field.name}" of the screen "${name}" keeps its value. Reload to start from the new one.`,
        );
    }
  }

  /** Runs the constructor on a live screen, and keeps only the fields and functions that it adds. */
  private constructAgain(screen: Screen): void {
    const scope = scopeOf(screen);
    const { timers } = scope;
    const parts = new Set(scope.parts);
    const kept = Object.entries(screen).filter(
      ([, value]) => value !== undefined && typeof value !== 'function',
    );
    reconstruction.of = screen;
    Object.assign(scope, { timers: new Timers() });
    try {
      constructScreen(screen.constructor as ScreenClass, this.game, this.game.loop, screen);
    } finally {
      reconstruction.of = undefined;
      Object.assign(scope, { timers });
      Object.assign(screen, Object.fromEntries(kept));
      const held = new Set(Object.values(screen));
      for (const part of scope.parts) if (!parts.has(part) && !held.has(part)) scope.parts.delete(part);
    }
  }

  private remake(old: Screen, name: string, entered: Set<StackEntry>): void {
    const { screens, loop } = this.game;
    const entry = screens.entries.find((each) => each.screen === old);
    const screen = constructScreen(old.constructor as ScreenClass, this.game, loop);
    this.log(`The screen "${name}" is made anew, because a class with #private members cannot be swapped.`);
    // Its hooks may use the old #private members, so it is given no chance to say goodbye.
    scopeOf(old).end();
    if (screens.instances.get(name) === old) screens.instances.set(name, screen);
    this.call({ name, screen }, 'onInit');
    if (!entry) return;
    entry.screen = screen;
    entered.add(entry);
    screens.runEntry(entry);
  }

  private hasOldScript(entry: StackEntry, { edited, affected }: CodeChange): boolean {
    const { entries } = this.game.screens;
    const scope = scopeOf(entry.screen);
    const isFrom = ({ screen }: StackEntry, names: string[]): boolean =>
      lineageOf(screen.constructor).some((family) => names.includes(family.module));
    // A load that never ends, as on a promise that only a timer could settle, is mended by editing `onEntry`.
    const hasNewEntry = lineageOf(entry.screen.constructor).some((family) => family.hasNewEntry);
    const isWaiting = scope.entering
      ? !scope.loading || hasNewEntry
      : entry.entered === 'script' && scope.waits > 0;
    if (!isWaiting || !isFrom(entry, affected)) return false;
    // Under a screen that is being worked on, a script is left alone unless it was edited itself.
    const above = entries.slice(entries.indexOf(entry) + 1);
    return isFrom(entry, edited) || !above.some((each) => isFrom(each, affected));
  }

  private enterAgain(entry: StackEntry): void {
    const { screens } = this.game;
    const scope = scopeOf(entry.screen);
    // The screens that the old script pushed go with it; the new one pushes its own.
    if (scope.entering && scope.pushes > 0) {
      while (screens.entries.at(-1) !== entry) screens.exit();
      scope.pushes = 0;
    }
    this.call(entry, 'onExit');
    scope.end();
    screens.revision++;
    screens.runEntry(entry);
  }

  /** New code often needs what a new `onEntry` sets up, or awaits. */
  private runNewEntry(entry: StackEntry): void {
    if (this.game.screens.entries.includes(entry)) this.recover(entry, 'it failed without its new onEntry');
  }

  /** Clears a screen's failure by entering it again. */
  private recover(entry: StackEntry, reason: string): void {
    this.game.loop.runner.failure = undefined;
    this.failure = undefined;
    this.log(`The screen "${entry.name}" is entered again, because ${reason}.`);
    this.enterAgain(entry);
  }

  /** A timer keeps its closure, so a mistake in one can only be mended by having `onEntry` start it again. */
  private restartTimers(): void {
    const entry = this.game.screens.entries.at(-1);
    if (!entry) return;
    const kept = Object.entries(entry.screen).filter(([, value]) => !isTimer(value));
    this.recover(entry, "a timer's old closure kept failing");
    Object.assign(entry.screen, Object.fromEntries(kept));
  }

  private call({ name, screen }: { name: string; screen: Screen }, hook: 'onInit' | 'onExit'): void {
    this.game.loop.runner.call(name, hook, () => screen[hook]());
  }
}
