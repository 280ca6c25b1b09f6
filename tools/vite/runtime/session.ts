import { failureHeading } from '../../../framework/game/failure-screen.ts';
import { onEveryGame, type Plugin } from '../../../framework/game/plugin.ts';
import { Screen } from '../../../framework/game/screen.ts';
import { messageOf, PixtermError } from '../../../framework/platform/errors.ts';
import { enableReloading, fileChanged } from '../../../framework/platform/reload.ts';
import { registerTheme } from '../../../framework/theme/registry.ts';
import {
  CHANGE_EVENT,
  type CodeChange,
  type ErrorReport,
  type FailedSwap,
  type FileChange,
  LOG_EVENT,
  type Problem,
  REPORT_EVENT,
} from '../protocol.ts';
import { families } from './classes.ts';
import { LiveGame } from './live-game.ts';
import { forgetModules, loadedModules, modules, successors } from './modules.ts';

/** The part of Vite's `import.meta.hot` that is used. */
export interface Channel {
  on(event: string, listener: (data: never) => void): void;
  send(event: string, data: unknown): void;
}

/** What the host that shows the game does for hot reload. */
export interface Presenter {
  /** Starts the game afresh: a page reloads. */
  restart(reason: string): void;
  /** Shows an error, or with `undefined` takes it away. The grid shows it too. */
  show?(problem: Problem | undefined): void;
  log?(message: string): void;
}

/** All code shares this key among the problems, since the server sends every unfinished module with each change. */
const CODE = '';

/** Applies the dev server's changes to the running games, one at a time. It needs no DOM. */
class Session {
  presenter: Presenter | undefined;
  private channel: Channel | undefined;
  private load: (url: string) => Promise<unknown> = async () => {};
  private readonly games = new Set<LiveGame>();
  /** What stands in the way of the game, by file. */
  private readonly problems = new Map<string, { file: string; problem: Problem }>();
  /** A swap whose screens have yet to be brought up to date, because something else was broken. */
  private owed: CodeChange | undefined;
  private queue: Promise<void> = Promise.resolve();

  /** Follows every game from now on. `load` imports a module. */
  connect(channel: Channel, load: (url: string) => Promise<unknown>): void {
    this.channel = channel;
    this.load = load;
    enableReloading();
    onEveryGame(this.follow);
    channel.on(CHANGE_EVENT, (change: CodeChange | FileChange) => {
      const apply = (): Promise<void> => this.apply(change);
      this.queue = this.queue.then(apply, apply);
    });
  }

  /** Shows an exception, and has the server trace it to its source. */
  report(error: unknown, heading?: string, swap?: FailedSwap): Problem {
    const text = error instanceof Error ? `${error.name}: ${error.message}` : messageOf(error);
    const stack = error instanceof Error ? (error.stack ?? '').replace(`${text}\n`, '') : '';
    const problem = { message: heading ? `${heading}\n${text}` : text, stack };
    this.presenter?.show?.(problem);
    this.channel?.send(REPORT_EVENT, { ...problem, swap } satisfies ErrorReport);
    return problem;
  }

  log(message: string): void {
    this.presenter?.log?.(message);
    this.channel?.send(LOG_EVENT, message);
  }

  private readonly follow: Plugin = (game, context) => {
    const live = new LiveGame(game, context, (message) => this.log(message));
    this.games.add(live);
    context.listen({
      onFailure: (failure) => live.failed(failure) && this.report(failure.error, failureHeading(failure)),
      onStop: () => this.games.delete(live),
    });
  };

  private async apply(change: CodeChange | FileChange): Promise<void> {
    const isOurs =
      change.kind === 'code'
        ? change.affected.length === 0 || change.affected.some((name) => modules.has(name))
        : [...modules.keys()].some((name) => !change.game || name.startsWith(`${change.game}/`));
    const isRunning = [...this.games].some(({ context }) => context.host);
    if (!isRunning && change.problem) this.presenter?.show?.(change.problem);
    else if (!isRunning) this.restart(`${change.file} changed while no game was running`);
    if (!isRunning || !isOurs) return;
    const work = this.update(change);
    // No frame may run between the new code's arrival and the screens' new fields.
    await Promise.all([work, ...[...this.games].map(({ context }) => context.hold(work))]);
  }

  private async update(change: CodeChange | FileChange): Promise<void> {
    const key = change.kind === 'code' ? CODE : change.file;
    let { problem } = change;
    if (problem) this.presenter?.show?.(problem);
    try {
      const obstacle = problem
        ? undefined
        : await (change.kind === 'code' ? this.swap(change) : this.reload(change));
      if (obstacle) return this.restart(obstacle);
    } catch (error) {
      // A data file's fault is all in its message; the stack would be the loader's.
      if (change.kind === 'file' && error instanceof PixtermError) error.stack = '';
      const swap = change.kind === 'code' ? { change, loaded: loadedModules() } : undefined;
      problem = this.report(error, `Error in ${change.file}`, swap);
    }
    if (problem) this.problems.set(key, { file: change.file, problem });
    else this.problems.delete(key);
    const left = [...this.problems.values()].at(-1);
    if (!problem) this.presenter?.show?.(left?.problem);
    if (!left) return this.resume();
    const { message, frame, stack } = left.problem;
    const error = Object.assign(new Error(message), { stack: frame || stack });
    for (const { context } of this.games) context.stack.suspend({ error, screen: '', hook: left.file });
  }

  private resume(): void {
    for (const game of this.games) game.resume(this.owed);
    for (const family of families.values()) family.pending = family.hasNewEntry = undefined;
    successors.clear();
    this.owed = undefined;
  }

  /** Runs the stale modules again. Gives the reason if that is not enough. */
  private async swap(change: CodeChange): Promise<string | undefined> {
    if (change.restart) return change.restart;
    const count = this.games.size;
    // One at a time, since a module runner tells a cycle from a wait only that way.
    for (const { name, url } of change.stale) if (modules.has(name)) await this.load(url);
    if (this.games.size > count) return `running ${change.file} again made a second game`;
    const fixed = [...families.values()].find(
      ({ pending, lasting }) => pending === 'remake' && !(lasting.prototype instanceof Screen),
    );
    if (fixed)
      return `the class ${fixed.shape.name} has #private members, which its live objects cannot be given`;
    const { edited = [], affected = [] } = this.owed ?? {};
    this.owed = {
      ...change,
      edited: [...edited, ...change.edited],
      affected: [...affected, ...change.affected],
    };
    this.log(`Swapped ${change.stale.map(({ name }) => name).join(', ') || change.file}.`);
    return undefined;
  }

  private async reload({ file, theme }: FileChange): Promise<undefined> {
    if (theme) registerTheme(theme, file);
    if (theme || (await fileChanged(file))) this.log(`Reloaded ${file}.`);
  }

  private restart(reason: string): void {
    this.log(`Starting afresh: ${reason}.`);
    forgetModules();
    families.clear();
    successors.clear();
    this.problems.clear();
    this.owed = undefined;
    this.presenter?.restart(reason);
  }
}

export const session = new Session();
