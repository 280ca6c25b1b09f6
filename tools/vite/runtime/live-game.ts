import type { Game } from '../../../framework/game/game.ts';
import type { Failure } from '../../../framework/game/guard.ts';
import type { PluginContext } from '../../../framework/game/plugin.ts';
import { type Screen, scopeOf } from '../../../framework/game/screen.ts';
import type { StackEntry } from '../../../framework/game/stack.ts';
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
  /** A screen whose `onEntry` threw, and whose repair was cut short by another exception. */
  private unrepaired: StackEntry | undefined;

  constructor(
    private readonly game: Game,
    readonly context: PluginContext,
    private readonly log: (message: string) => void,
  ) {}

  /** Notes a screen's exception. Says false if it is fixed at once, and need not be shown. */
  failed(failure: Failure): boolean {
    this.failure = failure;
    const isOldClosure = failure.hook === 'a timer' && traceOf(failure) === this.timerTrace;
    this.timerTrace = undefined;
    // A misspelt name is no sign that the new `onEntry` is missed, and entering again may cost the player's place.
    const outdated =
      !(failure.error instanceof ReferenceError) &&
      this.context.stack.entries.find(
        (entry) => entry.name === failure.screen && this.enteredTheOldWay.includes(entry),
      );
    this.enteredTheOldWay = [];
    if (outdated) queueMicrotask(() => this.runNewEntry(outdated));
    else if (isOldClosure) queueMicrotask(() => this.restartTimers());
    return !outdated && !isOldClosure;
  }

  /** Brings the screens up to date with the swapped code, if any, and carries on from where the game failed. */
  resume(change?: CodeChange): void {
    const { stack } = this.context;
    const { failure } = this;
    const remade = new Set<StackEntry | undefined>();
    stack.resume();
    this.failure = undefined;
    if (failure?.hook === 'a timer') this.timerTrace = traceOf(failure);
    if (change) this.updateScreens(remade);
    this.enteredTheOldWay = [];
    const failed = stack.entries.findLast((entry) => entry.name === failure?.screen);
    if (failure?.hook === 'onEntry') this.unrepaired = failed;
    for (const entry of [...stack.entries]) {
      if (remade.has(entry) || !stack.entries.includes(entry) || stack.failure) continue;
      if (!entry.entered) stack.runEntry(entry, entry === failed && failure?.hook === 'onInit');
      else if (entry === this.unrepaired) stack.reenter(entry);
      else if (change && this.hasOldScript(entry, change)) {
        this.log(`The screen "${entry.name}" is entered again, because its script was waiting.`);
        stack.reenter(entry);
      } else if (lineageOf(entry.screen.constructor).some((family) => family.hasNewEntry)) {
        this.log(
          `The screen "${entry.name}" has been entered already, so its new onEntry waits for its next visit.`,
        );
        this.enteredTheOldWay.push(entry);
      }
    }
    if (!stack.failure) this.unrepaired = undefined;
  }

  /** Each live screen, whether it is on the stack or waiting for its next visit. */
  private liveScreens(): Map<Screen, string> {
    const { registry, entries } = this.context.stack;
    const waiting = [...registry.instances].map(([name, screen]) => [screen, name] as const);
    return new Map([...waiting, ...entries.map(({ name, screen }) => [screen, name] as const)]);
  }

  private updateScreens(remade: Set<StackEntry | undefined>): void {
    const { game, context } = this;
    const { stack } = context;
    const live = this.liveScreens();
    const params = stack.entries.map((entry) => Object(entry.params));
    const skipped = new Set([game, context, game.stage, ...Object.values(game)]);
    replaceReferences([...live.keys(), ...params], successors, skipped);
    for (const [screen, name] of live) {
      const pending = lineageOf(screen.constructor).map((family) => family.pending);
      const update = (): void => {
        if (pending.includes('remake')) {
          this.log(
            `The screen "${name}" is made anew, because a class with #private members cannot be swapped.`,
          );
          remade.add(stack.entryOf(screen));
          stack.replaceInstance(screen, name);
          return;
        }
        this.refreshFields(screen, name);
        if (pending.includes('constructor')) this.constructAgain(screen);
      };
      context.call('constructor', update, name);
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
    const kept = Object.entries(screen).filter(
      ([, value]) => value !== undefined && typeof value !== 'function',
    );
    scopeOf(screen).withoutDuplicates(screen, () => {
      reconstruction.of = screen;
      try {
        this.context.stack.reconstruct(screen);
      } finally {
        reconstruction.of = undefined;
        Object.assign(screen, Object.fromEntries(kept));
      }
    });
  }

  private hasOldScript(entry: StackEntry, { edited, affected }: CodeChange): boolean {
    const { entries } = this.context.stack;
    const scope = scopeOf(entry.screen);
    const isFrom = ({ screen }: StackEntry, names: string[]): boolean =>
      lineageOf(screen.constructor).some((family) => names.includes(family.module));
    // A load that never ends, as on a promise that only a timer could settle, is fixed by editing `onEntry`.
    const hasNewEntry = lineageOf(entry.screen.constructor).some((family) => family.hasNewEntry);
    const isWaiting = scope.isEntering
      ? !scope.isLoading || hasNewEntry
      : entry.entered === 'script' && scope.isWaiting;
    if (!isWaiting || !isFrom(entry, affected)) return false;
    // Under a screen that is being worked on, a script is left alone unless it was edited itself.
    const above = entries.slice(entries.indexOf(entry) + 1);
    return isFrom(entry, edited) || !above.some((each) => isFrom(each, affected));
  }

  /** New code often needs what a new `onEntry` sets up, or awaits. */
  private runNewEntry(entry: StackEntry): void {
    if (this.context.stack.entries.includes(entry)) this.recover(entry, 'it failed without its new onEntry');
  }

  /** Clears a screen's failure by entering it again. */
  private recover(entry: StackEntry, reason: string): void {
    this.context.stack.resume();
    this.failure = undefined;
    this.log(`The screen "${entry.name}" is entered again, because ${reason}.`);
    this.context.stack.reenter(entry);
  }

  /** A timer keeps its closure, so a mistake in one can only be fixed by having `onEntry` start it again. */
  private restartTimers(): void {
    const entry = this.context.stack.entries.at(-1);
    if (!entry) return;
    const kept = Object.entries(entry.screen).filter(([, value]) => !isTimer(value));
    this.recover(entry, "a timer's old closure kept failing");
    Object.assign(entry.screen, Object.fromEntries(kept));
  }
}
