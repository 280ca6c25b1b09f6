import type { Game } from '../../game/game.ts';
import { onFirstUse, type PluginContext } from '../../game/plugin.ts';
import type { ScreenPart } from '../../game/scope.ts';
import { scopeOf } from '../../game/screen.ts';
import type { StackEntry } from '../../game/stack.ts';
import type { HostEvent } from '../../input/controls.ts';
import type { GameEvent } from '../../input/events.ts';
import { isModifier } from '../../input/names.ts';
import { type StepListener, stepListeners } from '../step-listener.ts';

/** An animation queue, as the player's presses see it. */
export interface Queue {
  readonly skippable: boolean;
  readonly busy: boolean;
  skip(): void;
}

/** A part of a screen that plays a queue. */
export interface QueuePart extends ScreenPart {
  readonly queue: Queue;
}

/** Awaited animations that one press skips, so that a script that loops over them cannot hang the game. */
const MOST_HURRIED = 1000;

function queuesOf(entry: StackEntry | undefined): Queue[] {
  const parts = entry ? [...scopeOf(entry.screen).parts] : [];
  return parts.flatMap((part) => (part as Partial<QueuePart>).queue ?? []);
}

/**
 * Skips one game's animations when the player presses on. It does so before the frame's events are delivered, so a
 * script that awaits them finishes its turn first, and the press finds the game ready.
 */
export class Skipper implements StepListener {
  /** Rises whenever a script that awaited an animation is about to run on. */
  resumptions = 0;
  private frame = 0;
  private walkedIn = -2;
  private postponedIn = -2;
  /** Presses of this frame that have yet to be delivered. */
  private pending = 0;
  private hurried = 0;
  /** The stack's revision before this frame's first press skipped something. */
  private revision: number | undefined;
  private withholds = false;
  private top: StackEntry | undefined;

  constructor(private readonly context: PluginContext) {
    context.listen({
      onStep: (events) => this.begin(events),
      onEvent: (event) => this.hear(event),
      onRender: () => this.skipCovered(),
    });
  }

  /** Whether an animation that is awaited now stands between the player's press and the game. */
  hurries(): boolean {
    return (this.pending > 0 || this.postponedIn === this.frame) && this.hurried++ < MOST_HURRIED;
  }

  onWalking(): void {
    this.walkedIn = this.frame;
  }

  postponesStep(): boolean {
    const { resumptions } = this;
    this.skip(queuesOf(this.context.stack.top));
    if (this.resumptions === resumptions || this.postponedIn === this.frame - 1) return false;
    this.postponedIn = this.frame;
    return true;
  }

  private isPress(event: HostEvent): boolean {
    if (event.type !== 'keydown' && event.type !== 'buttondown') return event.type === 'pointerdown';
    // A keyboard repeats faster than `moveStep` steps, and would cut every glide short.
    if (event.repeat && this.walkedIn >= this.frame - 1) return false;
    return !('key' in event && isModifier(event.key));
  }

  private begin(events: readonly HostEvent[]): void {
    const { stack } = this.context;
    const { revision } = stack;
    this.frame++;
    this.hurried = 0;
    this.withholds = false;
    this.pending = events.filter((event) => this.isPress(event)).length;
    this.revision = this.pending > 0 && this.skip(queuesOf(stack.top)) ? revision : undefined;
  }

  private hear(event: GameEvent): boolean {
    const { stack } = this.context;
    if (!this.isPress(event)) return this.withholds && (event.type === 'action' || event.type === 'text');
    // If skipping led to another screen, such as "You died", the player has yet to see it.
    this.withholds = this.revision !== undefined && this.revision !== stack.revision;
    this.revision = undefined;
    this.pending--;
    if (!this.withholds) this.skip(queuesOf(stack.top));
    return this.withholds;
  }

  /** A screen that has just been covered would otherwise show the past for as long as the dialog is open. */
  private skipCovered(): void {
    const { top, entries } = this.context.stack;
    const covered = this.top !== top && this.top && entries.includes(this.top) ? this.top : undefined;
    this.top = top;
    this.pending = 0;
    if (covered) this.skip(queuesOf(covered).filter((queue) => !queuesOf(top).includes(queue)));
  }

  private skip(queues: Queue[]): boolean {
    const playing = queues.filter(({ skippable, busy }) => skippable && busy && this.context.stack.isActive);
    for (const queue of playing) queue.skip();
    return playing.length > 0;
  }
}

export const skipperOf: (game: Game) => Skipper = /* @__PURE__ */ onFirstUse((game, context) => {
  const skipper = new Skipper(context);
  stepListeners.set(game, skipper);
  return skipper;
});
