import type { GameEvent } from '../../input/events.ts';
import { pressEvents, releaseEvent, type Stroke } from '../keyboard.ts';
import type { KeyReport } from './key-codes.ts';

/** Milliseconds after its last press or repeat at which a key is taken to have come up. */
export const KEY_TIMEOUT = 150;
/** No keyboard repeats faster than this, so keys that come closer were typed and held up on the way. */
const FASTEST_REPEAT = 8;

/** Gives each key that goes down its release: the terminal's own report, or else one after a silence. */
export class KeyTracker {
  /** Whether the terminal reports releases. */
  hearsReleases = false;
  /** The key that is taken to be down. A terminal repeats only the last one, so there is at most one. */
  private assumed: { stroke: Stroke; seen: number } | undefined;
  /** Keys of no known place, by their letter, which Shift may change between press and release. */
  private readonly placeless = new Map<string, string>();

  constructor(
    private readonly send: (event: GameEvent) => void,
    private readonly timeout = KEY_TIMEOUT,
  ) {}

  /** Takes a key that was reported at a time in milliseconds. */
  take({ stroke, phase }: KeyReport, now: number): void {
    if (phase) this.hearsReleases = true;
    if (this.hearsReleases) {
      this.follow(stroke, phase);
      return;
    }
    const { assumed } = this;
    const gap = now - (assumed?.seen ?? now);
    const isSame = JSON.stringify(assumed?.stroke) === JSON.stringify(stroke);
    const isRepeat = isSame && gap >= FASTEST_REPEAT && gap < this.timeout;
    if (!isRepeat) this.release();
    this.assumed = { stroke, seen: now };
    for (const event of pressEvents(stroke, isRepeat)) this.send(event);
  }

  /** Releases the key that has been silent for too long. */
  tick(now: number): void {
    if (this.assumed && now - this.assumed.seen >= this.timeout) this.release();
  }

  private release(): void {
    if (this.assumed) this.send(releaseEvent(this.assumed.stroke));
    this.assumed = undefined;
  }

  private follow(stroke: Stroke, phase: KeyReport['phase']): void {
    const letter = stroke.key.toLowerCase();
    this.release();
    if (phase === 'release') {
      this.send(releaseEvent({ ...stroke, key: this.placeless.get(letter) ?? stroke.key }));
      this.placeless.delete(letter);
      return;
    }
    if (!stroke.code && !this.placeless.has(letter)) this.placeless.set(letter, stroke.key);
    for (const event of pressEvents(stroke, phase === 'repeat')) this.send(event);
  }
}
