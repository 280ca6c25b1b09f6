import { failureHeading } from '../../../framework/game/failure-screen.ts';
import type { Failure } from '../../../framework/game/guard.ts';
import { onEveryGame, type Plugin, type PluginContext } from '../../../framework/game/plugin.ts';
import { messageOf, PixtermError } from '../../../framework/platform/errors.ts';
import { enableReloading, fileChanged } from '../../../framework/platform/reload.ts';
import { registerTheme } from '../../../framework/theme/registry.ts';
import {
  CHANGE_EVENT,
  type CodeChange,
  type ErrorReport,
  type FileChange,
  LOG_EVENT,
  type Problem,
  REPORT_EVENT,
} from '../protocol.ts';
import { isDeclared } from './classes.ts';
import { confirmed } from './conditions.ts';
import { forgetModules, modules } from './modules.ts';
import { past } from './past.ts';
import { pastFiles } from './past-files.ts';
import type { Handover } from './run/handover.ts';
import { isUnknownName, REPLAY_KEY, type RunListener, runs } from './run/runs.ts';
import { swap } from './swap.ts';

/** The part of Vite's `import.meta.hot` that is used. */
export interface Channel {
  on(event: string, listener: (data: never) => void): void;
  send(event: string, data: unknown): void;
}

/** What the host that shows the game does for hot reload. */
export interface Presenter {
  /** Loads the game's code afresh, as a page does by reloading, and gives `session.begin` the handover. */
  restart(handover: Handover | undefined): void;
  /** Shows an error, or with `undefined` takes it away. The grid shows it too. */
  show?(problem: Problem | undefined): void;
  /** `isNews` asks for it to be shown over the game too. */
  log?(message: string, isNews: boolean): void;
  /** From 0 to 1 while catching up, and then `undefined`. */
  progress?(part: number | undefined): void;
}

/** All code shares this key among the problems, since the server sends every unfinished module with each change. */
const CODE = '';

/** Whether a game can simply go on once an exception is fixed, since the next frame calls the same hook again. */
const isRepeated = ({ hook, isLate }: Failure): boolean =>
  !isLate && (hook === 'render' || hook === 'update');

/** Applies the dev server's changes to the running games, one at a time. It needs no DOM. */
class Session {
  presenter: Presenter | undefined;
  private channel: Channel | undefined;
  /** What was said before the server could hear it. */
  private readonly unsent: string[] = [];
  private load: (url: string) => Promise<unknown> = async () => {};
  private readonly games = new Set<PluginContext>();
  /** What stands in the way of the game, by file. */
  private readonly problems = new Map<string, { file: string; problem: Problem }>();
  /** The hook whose exception has left its work half done. */
  private unfinished: string | undefined;
  /** Whether the game's state may be one that its present code would never have made. */
  private isMixed = false;
  /** Whether the game has thrown since the last swap. */
  private hasThrown = false;
  private queue: Promise<void> = Promise.resolve();

  /** Starts a run, before any of the game's modules. With a handover it catches up, or offers to. */
  begin(handover?: Handover): void {
    forgetModules();
    enableReloading();
    onEveryGame(this.follow);
    this.games.clear();
    this.problems.clear();
    this.unfinished = undefined;
    this.isMixed = this.hasThrown = false;
    past.reload = (file) => this.redoEdit(file);
    runs.begin(this.listener, handover);
  }

  /** Listens to the dev server. `load` imports a module. */
  connect(channel: Channel, load: (url: string) => Promise<unknown>): void {
    this.channel = channel;
    this.load = load;
    for (const message of this.unsent.splice(0)) channel.send(LOG_EVENT, message);
    channel.on(CHANGE_EVENT, (change: CodeChange | FileChange) => {
      const apply = (): Promise<void> => this.apply(change);
      this.queue = this.queue.then(apply, apply);
    });
  }

  /** Shows an exception from outside the game's hooks, such as a script's, unless a swap may be to blame. */
  reportStray(error: unknown): void {
    this.unfinished ??= 'a script';
    if (!this.isRetried(error)) this.report(error);
  }

  log(message: string, isNews = false): void {
    this.presenter?.log?.(message, isNews);
    if (this.channel) this.channel.send(LOG_EVENT, message);
    else this.unsent.push(message);
  }

  /** Shows an exception, and has the server trace it to its source. */
  private report(error: unknown, heading?: string): Problem {
    const text = error instanceof Error ? `${error.name}: ${error.message}` : messageOf(error);
    const stack = error instanceof Error ? (error.stack ?? '').replace(`${text}\n`, '') : '';
    const problem = { message: heading ? `${heading}\n${text}` : text, stack };
    this.presenter?.show?.(problem);
    this.channel?.send(REPORT_EVENT, problem satisfies ErrorReport);
    return problem;
  }

  /** New code may trip over what the old code made. Catching up shows whether it would after a reload too. */
  private isRetried(error: unknown): boolean {
    if ((this.isMixed || past.isMixed) && !runs.isRestarting && !isUnknownName(error))
      runs.catchUp(`the swapped code threw "${messageOf(error)}"`, true);
    return runs.isRestarting;
  }

  private readonly listener: RunListener = {
    variables: () => [...modules.values()].map((module) => module.current.state()),
    declares: isDeclared,
    unrecorded: () =>
      [...modules].flatMap(([name, { current }]) =>
        current.manifest.unrecorded.map((use) => `${use} in ${name}`),
      ),
    restart: (handover) => this.presenter?.restart(handover),
    say: (message, isNews) => this.log(message, isNews),
    progress: (part) => this.presenter?.progress?.(part),
    threw: ({ context }, where) => {
      const failure = context.stack.failure as Failure;
      this.report(failure.error, `${failureHeading(failure)}, ${where}`);
    },
  };

  private readonly follow: Plugin = (_, context) => {
    this.games.add(context);
    context.listen({
      onFailure: (failure) => {
        this.hasThrown = true;
        if (!isRepeated(failure)) this.unfinished ??= failure.hook;
        const isCatchingUp = runs.timelines.some((timeline) => timeline.isCatchingUp);
        if (!isCatchingUp && !this.isRetried(failure.error))
          this.report(failure.error, failureHeading(failure));
      },
      onStop: () => this.games.delete(context),
    });
  };

  private async apply(change: CodeChange | FileChange): Promise<void> {
    if (runs.isRestarting) return;
    const isOurs =
      change.kind === 'code'
        ? change.affected.length === 0 || change.affected.some((name) => modules.has(name))
        : [...modules.keys()].some((name) => !change.game || name.startsWith(`${change.game}/`));
    const isRunning = [...this.games].some(({ host }) => host);
    if (isRunning && !isOurs) return;
    if (change.kind === 'code') past.rename(change.renames);
    if (change.kind === 'code' && this.hasThrown) change.edits = past.amend(change.edits);
    if (!isRunning || runs.isBehind) {
      if (change.problem) this.presenter?.show?.(change.problem);
      else runs.catchUp(`${change.file} was saved`);
      return;
    }
    const work = this.update(change);
    // No frame may run between the new code's arrival and the screens' new fields.
    await Promise.all([work, ...[...this.games].map((context) => context.hold(work))]);
  }

  private async update(change: CodeChange | FileChange): Promise<void> {
    const key = change.kind === 'code' ? CODE : change.file;
    let { problem } = change;
    let obstacle: string | undefined;
    if (problem) this.presenter?.show?.(problem);
    else if (this.unfinished) obstacle = `${this.unfinished} threw, and was left half done`;
    else if (change.kind === 'code') obstacle = await this.swap(change);
    else {
      try {
        obstacle = await this.reload(change);
      } catch (error) {
        // A data file's fault is all in its message; the stack would be the loader's.
        if (error instanceof PixtermError) error.stack = '';
        problem = this.report(error, `Error in ${change.file}`);
      }
    }
    if (obstacle) return runs.catchUp(obstacle);
    if (problem) this.problems.set(key, { file: change.file, problem });
    else this.problems.delete(key);
    const left = [...this.problems.values()].at(-1);
    if (!problem) this.presenter?.show?.(left?.problem);
    for (const timeline of runs.timelines) timeline.refresh();
    for (const { stack } of this.games) {
      if (!left) stack.resume();
      else {
        const { message, frame, stack: trace } = left.problem;
        stack.suspend({
          error: Object.assign(new Error(message), { stack: frame || trace }),
          screen: '',
          hook: left.file,
        });
      }
    }
  }

  /** Swaps a change in, or gives the reason why that would not be right. */
  private async swap(change: CodeChange): Promise<string | undefined> {
    const doubts = confirmed(change.doubts);
    const { timeline } = runs;
    // The frame that threw has to be played by the fixed code.
    const frames = (timeline?.position ?? 0) - Number(this.hasThrown);
    const reasons = (verdict: string): string[] =>
      doubts.flatMap((doubt) => (doubt.verdict === verdict ? doubt.reason : []));
    const [doubt] = reasons('catch up');
    if (timeline && !doubt) past.end(timeline.position, timeline.context);
    const obstacle = doubt ?? (await swap(change, this.games, this.load));
    if (obstacle) return obstacle;
    this.hasThrown = false;
    const [leftAlone] = reasons('left alone');
    const isRewrite = doubts.some(({ verdict }) => verdict !== 'tuned');
    this.isMixed ||= isRewrite;
    if (doubts.length > 0 && runs.timelines.length === 1) past.add(change, frames, isRewrite);
    const files = change.stale.map(({ name }) => name).join(', ') || change.file;
    const news =
      leftAlone &&
      ` What ${leftAlone} has made is left as it is. ${REPLAY_KEY} replays the run through the new code.`;
    this.log(`Swapped ${files}.${news ?? ''}`, Boolean(news));
    return undefined;
  }

  private async reload({ file, theme }: FileChange): Promise<string | undefined> {
    if (theme) registerTheme(theme, file);
    const { timeline, timelines } = runs;
    if (timeline && timelines.length === 1) {
      past.end(timeline.position, timeline.context);
      pastFiles.add(file, timeline.position - Number(this.hasThrown));
    }
    const result = theme ? 'reloaded' : await fileChanged(file);
    if (result === 'reloaded') this.log(`Reloaded ${file}.`);
    if (result === 'reloaded') this.hasThrown = false;
    if (result !== 'read already') return undefined;
    pastFiles.forget(file);
    return `the game has read ${file} already`;
  }

  /** Makes an earlier edit to a file again. If the present code cannot follow it, it applies from the start. */
  private async redoEdit(file: string): Promise<void> {
    const result = await fileChanged(file).catch(() => 'read already');
    for (const timeline of runs.timelines) timeline.refresh();
    if (result !== 'read already' || runs.isRestarting) return;
    pastFiles.forget(file);
    runs.catchUp(`the game has read ${file} already`);
  }
}

export const session = new Session();
