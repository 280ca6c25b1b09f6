import type { HostEvent } from '../input/controls.ts';
import type { GameEvent } from '../input/events.ts';
import type { Input } from '../input/input.ts';
import { isCharacter } from '../input/names.ts';
import { type Clock, runMicrotasks } from './clock.ts';
import type { Guard } from './guard.ts';
import type { FrameHooks } from './hooks.ts';
import { scopeOf } from './screen.ts';
import type { Stack, StackEntry } from './stack.ts';

/** What a covered screen has to be told when it resumes. */
interface Backlog {
  /** The latest event about each of `STATES`. */
  readonly states: Map<string, GameEvent>;
  /** The release of each key that was down when it was covered. */
  readonly releases: Map<string, GameEvent>;
}

/** The events that report a state rather than an act, each with the state that it is about. */
const STATES: Partial<Record<GameEvent['type'], string>> = {
  resize: 'size',
  focus: 'focus',
  blur: 'focus',
  motion: 'motion',
  fullscreen: 'fullscreen',
};

/** Decides who gets each event, and whether it is consumed: plugins, then the top screen's parts, then the screen. */
export class Dispatch {
  private readonly backlogs = new WeakMap<StackEntry, Backlog>();
  /** Set when a key press changed who is listening: the text that it types was not meant for them. */
  private dropsText = false;

  constructor(
    private readonly input: Input,
    private readonly stack: Stack,
    private readonly clock: Clock,
    private readonly guard: Guard,
    private readonly hooks: Iterable<FrameHooks>,
    private readonly rules: number,
  ) {}

  beginFrame(): void {
    this.input.beginFrame();
    this.dropsText = false;
  }

  /** Delivers one of the host's events and the actions that it fires. What each resolves runs before the next. */
  async deliver(received: HostEvent): Promise<void> {
    const { stack, clock, input } = this;
    const isDropped = this.dropsText && received.type === 'text';
    this.dropsText = false;
    if (isDropped) return;
    const press = received.type === 'keydown' || received.type === 'buttondown' ? received : undefined;
    for (const event of input.apply(received)) {
      const { top, revision } = stack;
      const { resumptions } = clock;
      if (!top || !stack.isActive) return;
      this.noteState(event);
      const isWithheld = [...this.hooks].some((hooks) => hooks.onEvent?.(event));
      const isTaken = isWithheld || this.offer(top, event);
      if (press && isTaken && this.rules >= 2) input.hide(press);
      if (isWithheld) continue;
      await runMicrotasks();
      if (clock.isUnsettled()) await clock.settle();
      if (press && stack.revision !== revision && this.rules >= 2) input.hide(press);
      const hasMovedOn = stack.revision !== revision || clock.resumptions !== resumptions;
      this.dropsText = received.type === 'keydown' && hasMovedOn && isCharacter(received.key);
      if (press && (isTaken || hasMovedOn)) return;
    }
  }

  /** The presses of this frame belong to the screen that was on top when they came. */
  onStackChange(): void {
    if (this.rules >= 2) this.input.hideFramePresses();
  }

  onCovered(entry: StackEntry): void {
    if (this.rules < 2) return;
    this.onStackChange();
    this.backlogs.set(entry, { states: new Map(), releases: this.input.pendingReleases() });
  }

  onResumed(entry: StackEntry): void {
    const backlog = this.backlogs.get(entry);
    if (!backlog) return;
    this.backlogs.delete(entry);
    for (const [key, release] of backlog.releases) if (!this.input.isHeld(key)) this.offer(entry, release);
    for (const event of backlog.states.values()) this.offer(entry, event);
  }

  private noteState(event: GameEvent): void {
    const state = STATES[event.type];
    if (!state) return;
    for (const entry of this.stack.entries) this.backlogs.get(entry)?.states.set(state, { ...event });
  }

  /** Returns whether the event was taken. */
  private offer({ name, screen }: StackEntry, event: GameEvent): boolean {
    const taken = this.guard.call(name, 'handleEvent', () => {
      for (const part of [...scopeOf(screen).parts]) if (part.handleEvent?.(event) === true) return true;
      return screen.handleEvent(event);
    });
    const isTakenLast = (): boolean =>
      [...scopeOf(screen).parts].some((part) => part.handleLeftover?.(event) === true);
    return taken === true || this.guard.call(name, 'handleEvent', isTakenLast) === true;
  }
}
