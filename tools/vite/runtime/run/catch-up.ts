import { platform } from '#platform';
import { real } from '../../../../framework/features/replay/globals.ts';
import type { HostLink } from '../../../../framework/game/host.ts';
import type { Stack } from '../../../../framework/game/stack.ts';
import type { Deck, Played } from './deck.ts';
import { isRelease } from './presses.ts';
import { differences, movesBetween } from './state-sample.ts';

/** How a catch-up ended, and what it found. Frames count from 1. */
export interface Outcome {
  end: 'arrived' | 'cancelled' | 'threw' | 'stopped' | 'must draw all';
  /** Whether any frame went undrawn. */
  hasSkipped: boolean;
  /** The first frame that looked different, if the last one did too. */
  looksDifferentFrom?: number;
  /** Where the game's state first moved in another way. */
  divergence?: { frame: number; what: string[] };
}

const PROGRESS_MS = 50;
/** Enough to see a counter in `render` make something blink. */
const MOST_TRIAL_DRAWINGS = 64;

/** Runs a tape's frames as fast as they go, draws only those that matter, and compares them with the recording. */
export class CatchUp {
  isCancelled = false;
  private readonly outcome: Outcome = { end: 'arrived', hasSkipped: false };
  private readonly results = new Map<number, Played>();
  private readonly recordedNames = new Set<string>();
  /** What `render` has been seen to change, such as a cache. With frames skipped, it is bound to differ. */
  private readonly drawnNames = new Set<string>();
  /** The screens whose `render` has been tried for side effects. */
  private readonly tried = new Set<unknown>();
  private readonly first: number;
  private skipped = 0;
  private looksDifferent = false;

  constructor(
    private readonly deck: Deck,
    private readonly stack: Stack,
    private readonly goal: number,
    private readonly drawsAll: boolean,
  ) {
    this.first = deck.position;
  }

  async run(link: HostLink, onProgress: (part: number) => void): Promise<Outcome> {
    const { deck, stack, outcome } = this;
    let shown = real.uptime();
    onProgress(0);
    while (deck.position < this.goal && outcome.end === 'arrived') {
      const { revision } = stack;
      const played = await deck.play(link, () => stack.revision !== revision || this.isNeeded());
      if (stack.failure) outcome.end = 'threw';
      else if (stack.state === 'closed') outcome.end = deck.position < this.goal ? 'stopped' : 'arrived';
      else if (!this.compare(played)) outcome.end = 'must draw all';
      else if (this.isCancelled && played.checksum !== null) outcome.end = 'cancelled';
      if (real.uptime() - shown < PROGRESS_MS) continue;
      onProgress((deck.position - this.first) / (this.goal - this.first));
      await platform.nextTask();
      shown = real.uptime();
    }
    if (outcome.end === 'arrived' && !this.looksDifferent)
      outcome.looksDifferentFrom = outcome.divergence = undefined;
    if (outcome.end === 'arrived' || outcome.end === 'cancelled') this.rerecord();
    return outcome;
  }

  /** Widgets get events only once they have been drawn, so the frame before each event is. */
  private isNeeded(): boolean {
    const { position, tape } = this.deck;
    if (this.drawsAll || tape.drawsAll || this.isCancelled || position === 1 || position === this.goal)
      return true;
    return !tape.frames.eventsAt(position).every(isRelease);
  }

  /** Says false if a difference may have come from skipping frames, rather than from the code. */
  private compare(played: Played): boolean {
    const { deck, outcome } = this;
    const { position: frame, tape } = deck;
    const { checksum, sample } = played;
    const recorded = tape.samples.get(frame);
    if (checksum !== null || sample) this.results.set(frame, played);
    if (sample && recorded && !outcome.divergence) {
      for (const name of Object.keys(recorded.moves)) this.recordedNames.add(name);
      const counts = (name: string): boolean =>
        this.recordedNames.has(name) && deck.observer.knows(name) && !this.drawnNames.has(name);
      if (checksum === null && differences(recorded, sample, counts).length > 0) this.findDrawnNames();
      const what = differences(recorded, sample, counts);
      if (what.length > 0) outcome.divergence = { frame, what };
    }
    if (checksum === null) outcome.hasSkipped = ++this.skipped > 0;
    const expected = tape.frames.checksum(frame - 1);
    if (checksum === null || expected === null) return true;
    this.looksDifferent = checksum !== expected;
    if (!this.looksDifferent) return true;
    outcome.looksDifferentFrom ??= frame;
    return !this.renderHasEffects(checksum);
  }

  private findDrawnNames(): void {
    const { deck } = this;
    const before = deck.observer.totals();
    deck.redraw();
    for (const name of Object.keys(movesBetween(before, deck.observer.totals()))) this.drawnNames.add(name);
  }

  /** Whether drawing the same frame again changes the picture or the state, as `this.frames++` in `render` does. */
  private renderHasEffects(checksum: number): boolean {
    const { deck, stack } = this;
    const type = stack.top?.screen.constructor;
    if (this.skipped === 0 || (this.tried.has(type) && deck.position < this.goal)) return false;
    this.tried.add(type);
    const before = deck.observer.totals();
    for (let left = Math.min(this.skipped, MOST_TRIAL_DRAWINGS); left > 0; left--)
      if (deck.redraw() !== checksum) return true;
    return Object.keys(movesBetween(before, deck.observer.totals())).length > 0;
  }

  /** The run is now this one, so later catch-ups and saved replays compare with it. Undrawn frames go unchecked. */
  private rerecord(): void {
    const { tape, position } = this.deck;
    for (let frame = this.first + 1; frame <= position; frame++) {
      const { checksum = null, sample } = this.results.get(frame) ?? {};
      tape.frames.setChecksum(frame - 1, checksum);
      if (sample) tape.samples.set(frame, sample);
    }
  }
}
