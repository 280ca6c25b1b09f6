import { platform } from '#platform';
import { type Game, kernelOf } from '../../game/game.ts';
import { contextOf } from '../../game/plugin.ts';
import { type Screen, scopeOf } from '../../game/screen.ts';
import { Attachment } from './attachment.ts';
import { type Action, type Clip, Schedule } from './schedule.ts';
import { type Queue, type QueuePart, skipperOf } from './skipper.ts';

/** A game that queues faster than it plays skips what it has, when it gets to this many. */
export const MOST_QUEUED = 10_000;

/** Plays a schedule on its screens' time, and resumes the scripts that await it. */
export class Playback {
  readonly schedule = new Schedule((clip) => this.onEnd(clip));
  readonly attachment: Attachment;
  private readonly part: QueuePart;
  private unshown = 0;
  private playedAt: number | undefined;

  constructor(private readonly queue: Queue) {
    this.part = { queue, update: (dt) => this.advance(dt), onExit: () => this.drop() };
    this.attachment = new Attachment('Animations', this.part);
  }

  attach(screen: Screen): void {
    this.attachment.add(screen);
    skipperOf(screen.game);
  }

  /** Queues an action. With no screen to show it, as in a test of the rules, it is over at once. */
  play(action: Action, seconds: number, isTimed = false): PromiseLike<boolean> {
    if (this.schedule.clips.size >= MOST_QUEUED) this.schedule.end(false);
    if (this.attachment.isLive) return this.awaitable(this.schedule.add(action, seconds, isTimed));
    if (this.isLeftOver()) return new Promise(() => undefined);
    if (action.kind === 'call') action.callback();
    // A script that loops forever has to let the game run now and then.
    return ++this.unshown % MOST_QUEUED > 0 ? Promise.resolve(false) : platform.nextTask().then(() => false);
  }

  together(queue: () => void): PromiseLike<boolean> {
    if (this.attachment.isLive) return this.awaitable(this.schedule.together(queue));
    queue();
    return this.play({ kind: 'wait' }, 0);
  }

  /** Whether the caller is a script of a screen that has exited, which ends at its next `await`. */
  private isLeftOver(): boolean {
    const { game } = this.attachment;
    const script = game && kernelOf(game).clock.script;
    return Boolean((script?.scope as { isOver: boolean } | undefined)?.isOver);
  }

  private awaitable(clip: Clip): PromiseLike<boolean> {
    const game = this.attachment.game as Game;
    const { top } = contextOf(game).stack;
    const scope = top && scopeOf(top.screen);
    const calls = scope?.calls;
    const ending = (): Promise<boolean> => {
      if (clip.outcome === undefined && this.queue.skippable && skipperOf(game).hurries()) this.queue.skip();
      if (clip.outcome === null) return new Promise(() => undefined);
      const start = (resolve: (played: boolean) => void): void => {
        if (typeof clip.outcome === 'boolean') resolve(clip.outcome);
        else clip.waiters.push(top ? this.waiterIn(top.screen, resolve) : resolve);
      };
      return scope ? scope.wait(start, calls) : new Promise(start);
    };
    // biome-ignore lint/suspicious/noThenProperty: as with a tween, only one that is awaited counts as a script's wait.
    return { then: (onEnd, onError) => ending().then(onEnd, onError) };
  }

  /** What resumes a screen's script, as soon as that screen is on top. */
  private waiterIn(screen: Screen, resolve: (played: boolean) => void): (played: boolean) => void {
    const { parts, timers } = scopeOf(screen);
    // A dialog that awaits the queue of the screen below has to play it, or both would wait forever.
    const guest: QueuePart = {
      queue: this.queue,
      update: (dt) => (this.queue.busy ? this.advance(dt) : resume(false)),
      onExit: () => parts.delete(guest),
    };
    const resume = (played: boolean): void => {
      parts.delete(guest);
      skipperOf(screen.game).resumptions++;
      const { stack } = contextOf(screen.game);
      if (stack.top?.screen === screen) resolve(played);
      else if (stack.entryOf(screen)) timers.nextFrame(() => resolve(played));
    };
    if (!parts.has(this.part)) parts.add(guest);
    return resume;
  }

  private advance(dt: number): void {
    const { time } = this.attachment.game as Game;
    if (time === this.playedAt) return;
    this.playedAt = time;
    this.schedule.advance(dt);
  }

  private drop(): void {
    this.playedAt = undefined;
    this.schedule.end(null);
  }

  private onEnd({ action, waiters, outcome }: Clip): void {
    if (action.kind === 'call') contextOf(this.attachment.game as Game).call('an animation', action.callback);
    for (const resume of waiters) resume(outcome === true);
  }
}
