import type { Color } from '../../grid/color.ts';
import type { Point } from '../../grid/point.ts';
import { progress } from '../numbers.ts';
import type { DrawStyle } from './drawing.ts';

/** What one animation shows. Its points are copies, made when it was queued. */
export type Action =
  | { kind: 'move' | 'bump'; thing: Point; from: Point; to: Point }
  | { kind: 'flash'; thing: Point; color: Color }
  | { kind: 'vanish'; thing: Point; from: Point; char: string; style: DrawStyle }
  | { kind: 'projectile'; thing?: undefined; from: Point; to: Point; char: string; style: DrawStyle }
  | { kind: 'wait'; thing?: undefined }
  | { kind: 'call'; thing?: undefined; callback: () => unknown };

/** One animation in the queue. */
export interface Clip {
  readonly action: Action;
  readonly beat: Beat;
  /** Both count from the start of its beat. */
  readonly start: number;
  readonly end: number;
  /** Set once it is over: true if it played, false if it was skipped, and `null` if its screen exited. */
  outcome?: boolean | null;
  readonly waiters: ((played: boolean) => void)[];
}

/** Clips that play together. */
interface Beat {
  /** Those that are not over, the first to end first. */
  readonly clips: Clip[];
  seconds: number;
  elapsed: number;
  /** Whether the game chose a length in it, which is then kept. */
  isTimed: boolean;
  /** Whether a further move joins it. So does a call, such as a footstep. */
  takesMoves: boolean;
  /** When the clip that was added last ends, and the last call runs. */
  lastEnd: number;
  lastCall: number;
}

/** The seconds within which a backlog of animations with default lengths is played. */
const LONGEST_BACKLOG = 1.5;
const NONE: readonly Clip[] = [];

/** One thing's flashes follow each other, and so do its moves, but a flash may go with a move. */
function waitsFor(next: Action, earlier: Action): boolean {
  return next.kind === 'vanish' || (next.kind === 'flash') === (earlier.kind === 'flash');
}

/** When each animation plays. It knows nothing of games or of drawing. */
export class Schedule {
  /** The clips that are not over, in the order of queueing. */
  readonly clips = new Set<Clip>();
  private readonly beats: Beat[] = [];
  private readonly byThing = new Map<Point, Clip[]>();
  private group: Beat | undefined;
  private rate = 1;

  /** `onEnd` hears of each clip that has played or been skipped, and may queue more. */
  constructor(private readonly onEnd: (clip: Clip) => void) {}

  clipsOf(thing: Point): readonly Clip[] {
    return this.byThing.get(thing) ?? NONE;
  }

  /** From 0 to 1, or `undefined` while it waits for its turn. */
  progressOf({ beat, start, end }: Clip): number | undefined {
    const hasStarted = beat === this.beats[0] && beat.elapsed >= start;
    return hasStarted ? progress(beat.elapsed - start, end - start) : undefined;
  }

  add(action: Action, seconds: number, isTimed: boolean): Clip {
    const { thing, kind } = action;
    const last = this.beats.at(-1);
    const joins = (kind === 'move' || kind === 'call') && last?.takesMoves && last.elapsed === 0;
    const beat = this.group ?? (joins ? last : this.addBeat(kind === 'move'));
    const earlier = thing ? (this.byThing.get(thing) ?? []) : [];
    let start = kind === 'call' ? Math.max(beat.lastEnd, beat.lastCall) : 0;
    for (const clip of earlier)
      if (clip.beat === beat && waitsFor(action, clip.action)) start = Math.max(start, clip.end);
    const clip = { action, beat, start, end: start + seconds, waiters: [] };
    beat.clips.splice(beat.clips.findLastIndex(({ end }) => end <= clip.end) + 1, 0, clip);
    beat.seconds = Math.max(beat.seconds, clip.end);
    beat.lastEnd = clip.end;
    if (kind === 'call') beat.lastCall = start;
    beat.isTimed ||= isTimed;
    this.clips.add(clip);
    earlier.push(clip);
    if (thing) this.byThing.set(thing, earlier);
    return clip;
  }

  /** Puts all that `queue` adds in one beat, and gives a clip that ends with it. */
  together(queue: () => void): Clip {
    const outer = this.group;
    this.group ??= this.addBeat(false);
    try {
      queue();
      return this.add({ kind: 'wait' }, this.group.seconds, false);
    } finally {
      this.group = outer;
    }
  }

  advance(dt: number): void {
    let backlog = 0;
    for (const { isTimed, seconds, elapsed } of this.beats) if (!isTimed) backlog += seconds - elapsed;
    this.rate = Math.max(this.rate, backlog / LONGEST_BACKLOG);
    let left = dt;
    // What a callback queues starts in the next frame, so that a callback may queue itself.
    for (const beat of [...this.beats]) {
      if (beat !== this.beats[0]) break;
      const rate = beat.isTimed ? 1 : this.rate;
      beat.elapsed += left * rate;
      beat.takesMoves = false;
      while (beat.clips.length > 0 && progress(beat.elapsed, beat.clips[0].end) === 1)
        this.finish(beat, true);
      if (beat.clips.length > 0) break;
      left = Math.max(0, beat.elapsed - beat.seconds) / rate;
      this.drop(beat);
    }
  }

  /** Ends everything that is queued now. With `null`, nobody is told. */
  end(outcome: false | null): void {
    for (const beat of [...this.beats]) {
      beat.takesMoves = false;
      for (let count = beat.clips.length; count > 0 && beat.clips.length > 0; count--)
        this.finish(beat, outcome);
      if (beat.clips.length === 0 && beat !== this.group) this.drop(beat);
    }
  }

  private addBeat(takesMoves: boolean): Beat {
    const beat = { clips: [], seconds: 0, elapsed: 0, isTimed: false, takesMoves, lastEnd: 0, lastCall: 0 };
    this.beats.push(beat);
    return beat;
  }

  private drop(beat: Beat): void {
    if (this.beats[0] === beat) this.beats.shift();
    if (this.beats.length === 0) this.rate = 1;
  }

  private finish(beat: Beat, outcome: boolean | null): void {
    const clip = beat.clips.shift() as Clip;
    const { thing } = clip.action;
    const others = thing && this.byThing.get(thing);
    others?.splice(others.indexOf(clip), 1);
    if (thing && others?.length === 0) this.byThing.delete(thing);
    this.clips.delete(clip);
    clip.outcome = outcome;
    if (outcome !== null) this.onEnd(clip);
  }
}
