import type { Game } from '../game/game.ts';
import { onFirstUse, type PluginContext } from '../game/plugin.ts';
import type { Press } from '../input/input.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { running } from '../platform/hook.ts';
import { stepListeners } from './step-listener.ts';

/** The settings of `moveStep`. */
export interface MoveOptions {
  /** Steps a second while a direction is held; 8 by default. */
  rate?: number;
  /** Seconds from the first step to the second, so that a tap moves once. By default 0.2, or longer for a slow rate. */
  delay?: number;
  /** Whether two directions make a diagonal, as they do by default. When false, the latest one wins. */
  diagonals?: boolean;
}

/** A move to a neighboring cell. */
export interface Step {
  /** -1 (left), 0 or 1. */
  x: number;
  /** -1 (up), 0 or 1. */
  y: number;
}

const STEPS: Record<string, Step> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  upLeft: { x: -1, y: -1 },
  upRight: { x: 1, y: -1 },
  downLeft: { x: -1, y: 1 },
  downRight: { x: 1, y: 1 },
};

/** Two fingers never land or lift at the same instant, so a step waits this many seconds for the second one. */
const GRACE = 0.05;
/** Sums of frame lengths come out a little short. */
const SLACK = 1e-6;

const stepOf = ({ names }: Press): Step | undefined =>
  Object.entries(STEPS).find(([action]) => names.includes(action))?.[1];

const isDiagonal = (step: Step | undefined): boolean => Boolean(step?.x && step.y);

/** The step that presses make together. Of two opposite ones, the later wins. */
function combine(presses: Press[], diagonals: boolean): Step {
  const steps = presses.slice(diagonals ? 0 : -1).map((press) => stepOf(press) as Step);
  return { x: steps.findLast(({ x }) => x)?.x ?? 0, y: steps.findLast(({ y }) => y)?.y ?? 0 };
}

/** Turns one game's held directions into steps. */
class Walk {
  private readonly seen = new WeakSet<Press>();
  /** Presses that are still owed a step, even if they have ended. */
  private fresh: Press[] = [];
  /** Presses that have had a step, and are still held. */
  private walking: Press[] = [];
  /** Steps that are due, and wait for a skipped animation's script. */
  private ready: Step[] = [];
  private due = 0;
  private last: { time: number; revision: number; step?: Step } | undefined;

  constructor(
    private readonly game: Game,
    private readonly context: PluginContext,
  ) {}

  step(options: Required<MoveOptions>): Step | undefined {
    const { time } = this.game;
    const { revision } = this.context.stack;
    if (this.last?.time === time) return this.last.step;
    if (this.last?.revision !== revision) [this.fresh, this.ready] = [[], []];
    const listener = stepListeners.get(this.game);
    const step = this.advance(time, options);
    if (step) this.ready.push(step);
    if (this.walking.length > 0) listener?.onWalking();
    const isReady = this.ready.length > 0 && !listener?.postponesStep();
    this.last = { time, revision, step: isReady ? this.ready.shift() : undefined };
    return this.last.step;
  }

  private advance(time: number, { rate, delay, diagonals }: Required<MoveOptions>): Step | undefined {
    const held = this.follow(time, diagonals);
    const { fresh, walking } = this;
    const isStarting = walking.length === 0;
    const isTap = isStarting && fresh.length > 0 && !held.includes(fresh[0]);
    const presses = isTap ? [fresh[0]] : [...walking, ...fresh];
    if (presses.length === 0) return undefined;
    const step = combine(presses, diagonals);
    const isComplete = isStarting && (isTap || !diagonals || isDiagonal(step));
    if (!isComplete && time < this.due - SLACK) return undefined;
    this.fresh = isTap ? fresh.slice(1) : [];
    this.walking = presses.filter((press) => held.includes(press));
    // Counting from when it was due keeps the rate exact, unless the game has not asked for a while.
    const next = this.due + 1 / rate;
    this.due = isStarting ? time + delay : next > time ? next : time + 1 / rate;
    return step;
  }

  /** Takes in what was pressed and released since the last call, and gives what is held. */
  private follow(time: number, diagonals: boolean): Press[] {
    const counts = (press: Press): boolean =>
      stepOf(press) !== undefined && (diagonals || !isDiagonal(stepOf(press)));
    const { pressed, held } = this.game.input.presses();
    const wasWaiting = this.fresh.length > 0 && this.walking.length === 0;
    const added = [...new Set([...pressed, ...held])].filter(
      (press) => counts(press) && !this.seen.has(press),
    );
    for (const press of added) this.seen.add(press);
    this.fresh.push(...added);
    const walking = this.walking.filter((press) => held.includes(press));
    const hasChanged = walking.length < this.walking.length;
    this.walking = walking;
    if (walking.length === 0 && !wasWaiting) this.due = time + GRACE;
    else if (hasChanged && diagonals) this.due = Math.max(this.due, time + GRACE);
    return held;
  }
}

const walkOf = onFirstUse((game, context) => new Walk(game, context));

/**
 * The step to take in this frame, if any; call it in `update`. A tap on a direction gives one step, holding it
 * gives a steady rate, and two directions give a diagonal, alike for keys, gamepads and the on-screen pad.
 */
export function moveStep(game: Game, options: MoveOptions = {}): Step | undefined {
  const walk = walkOf(game);
  if (running.hook === 'handleEvent')
    throw new PixtermError(
      'Call moveStep in update(), not in handleEvent(): a held key moves between events.',
    );
  if (typeof options !== 'object')
    throw new PixtermError(`moveStep takes options, such as { rate: 8 }, not ${quote(options)}.`);
  const { rate = 8, delay = Math.max(0.2, 1 / rate), diagonals = true } = options;
  if (!(rate > 0)) throw new PixtermError(`The rate must be above 0 steps a second, not ${quote(rate)}.`);
  if (!(delay >= 0)) throw new PixtermError(`The delay must be 0 seconds or more, not ${quote(delay)}.`);
  const step = walk.step({ rate, delay, diagonals });
  return step && { ...step };
}
