import { platform } from '#platform';
import type { Ambient } from '../../../../framework/features/replay/ambient.ts';
import { noteCellSize } from '../../../../framework/features/replay/cell-sizes.ts';
import { CELLS_LIMIT, frameChecksum } from '../../../../framework/features/replay/checksum.ts';
import { runMicrotasks } from '../../../../framework/game/clock.ts';
import type { Game } from '../../../../framework/game/game.ts';
import type { HostLink } from '../../../../framework/game/host.ts';
import type { PluginContext } from '../../../../framework/game/plugin.ts';
import { LIMITS } from '../../../../framework/platform/limits.ts';
import { composed } from '../../../../framework/sprite/sprite-list.ts';
import { past } from '../past.ts';
import type { Observer } from './observer.ts';
import { isRelease, type Mark, marksOf } from './presses.ts';
import type { Sample } from './state-sample.ts';
import type { Tape } from './tape.ts';

/** What a frame of a tape gave when it was played again. */
export interface Played {
  /** `null` if it was not drawn. */
  checksum: number | null;
  /** Only where the tape has one to compare it with. */
  sample?: Sample;
}

/** Without input, the state is sampled at most this often. */
const SAMPLE_FRAMES = 60;

/** Records a game's frames on a tape, and plays them back one at a time. */
export class Deck {
  /** How many of the tape's frames the game has run. */
  position = 0;
  /** Whether the run has outgrown the tape. */
  isFull = false;
  marks: Mark[];
  /** Set while a recorded frame runs. */
  private playing: (Played & { isSeen(): boolean }) | undefined;
  /** The count of layers' lookups when this frame began, if a catch-up would not draw the frame before it. */
  private lookups: number | undefined;
  private statesBeforeRender: number[][] = [];
  private sampled = { frame: 0, checksum: null as number | null };

  constructor(
    private readonly game: Game,
    private readonly context: PluginContext,
    readonly tape: Tape,
    private readonly ambient: Ambient | undefined,
    readonly observer: Observer,
  ) {
    const { frames } = tape;
    this.marks = frames.eventful().flatMap((index) => marksOf(frames.eventsAt(index), index + 1));
    context.listen({
      onStep: (events, dt) => {
        this.isFull ||= !this.playing && frames.length >= LIMITS.replayFrames;
        if (this.isFull) return;
        this.position++;
        this.lookups = events.every(isRelease) ? composed.lookups : undefined;
        if (this.playing) return;
        frames.push(dt, events);
        if (events.length > 0) this.marks.push(...marksOf(events, this.position));
      },
      onRender: () => !this.isFull && this.beforeRender(),
      onDrawn: () => !this.isFull && this.afterRender(),
    });
  }

  /** Runs the tape's next frame. `isSeen` is asked after its update, and says whether to draw it. */
  async play(link: HostLink, isSeen: () => boolean): Promise<Played> {
    const { frames } = this.tape;
    const played: Played & { isSeen(): boolean } = { checksum: null, isSeen };
    const events = frames.eventsAt(this.position);
    if (past.advance(this.position, this.context)) this.observer.blur();
    this.playing = played;
    for (const event of events) link.send(event);
    await link.step(frames.dt(this.position));
    this.playing = undefined;
    // Real hosts run each frame in a task of its own, which only code that an event has started could tell.
    await (events.length > 0 ? platform.nextTask() : runMicrotasks());
    return played;
  }

  /** Has the screens draw the present frame again, with the same random numbers, and gives its checksum. */
  redraw(): number {
    const { generators } = this.observer;
    const states = generators.states();
    generators.restore(this.statesBeforeRender);
    if (this.ambient) this.ambient.repeatRender(() => this.context.compose());
    else this.context.compose();
    generators.restore(states);
    return this.checksum();
  }

  /** Drops the frames that have not been played. */
  cut(): void {
    this.tape.truncate(this.position);
    this.marks = this.marks.filter(({ frame }) => frame <= this.position);
  }

  /** Says whether to skip the drawing. */
  private beforeRender(): boolean {
    const { playing, tape, position, observer } = this;
    if (composed.lookups > (this.lookups ?? Number.POSITIVE_INFINITY)) tape.drawsAll = true;
    if (playing ? tape.samples.has(position) : this.isSampleDue()) {
      const sample = observer.sample();
      if (playing) playing.sample = sample;
      else tape.samples.set(position, sample);
    }
    this.statesBeforeRender = observer.generators.states();
    if (!playing || playing.isSeen()) return false;
    observer.generators.restore(this.statesBeforeRender, tape.draws.get(position));
    return true;
  }

  private afterRender(): void {
    const { playing, tape, position, statesBeforeRender } = this;
    const { generators } = this.observer;
    // The picture of an exception is no part of the run.
    const checksum = this.context.stack.failure ? null : this.checksum();
    if (playing) playing.checksum = checksum;
    else tape.frames.setChecksum(position - 1, checksum);
    if (!playing && (checksum ?? 0) >= CELLS_LIMIT)
      noteCellSize(tape.cellSizes, position, this.game.cellSize);
    // An edit to what is drawn, such as a flicker, must not change the dice.
    if (playing && !tape.drawsAll) generators.restore(statesBeforeRender, tape.draws.get(position));
    if (playing) return;
    const counts = generators.drawsSince(statesBeforeRender);
    if (counts.includes(-1)) tape.drawsAll = true;
    else if (counts.some(Boolean)) tape.noteDraws(position, counts);
  }

  private isSampleDue(): boolean {
    const { position, sampled } = this;
    const checksum = position > 1 ? this.tape.frames.checksum(position - 2) : null;
    const hasMoved = position - sampled.frame >= SAMPLE_FRAMES && checksum !== sampled.checksum;
    if (position > 1 && !hasMoved && this.marks.at(-1)?.frame !== position) return false;
    this.sampled = { frame: position, checksum };
    return true;
  }

  private checksum(): number {
    return frameChecksum(this.context.frame, this.tape.start.version);
  }
}
