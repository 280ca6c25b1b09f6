/** Time constants. The level falls before a sound starts, and comes back too slowly to be heard as a pulse. */
const ATTACK_SECONDS = 0.001;
const RELEASE_SECONDS = 0.1;

/**
 * Keeps the mix within full scale. Every sound is known before it plays, so the level is lowered just enough, and
 * just in time, for the sum of their peaks. A `DynamicsCompressorNode` overshoots, and changes quiet sounds too.
 */
export class Limiter {
  readonly input: GainNode;
  /** Each gives the highest peak that one game's sounds can still reach. */
  readonly sources = new Set<() => number>();
  private target = 1;
  private settledAt = 0;
  private wasSilent = true;

  constructor(private readonly context: BaseAudioContext) {
    this.input = new GainNode(context);
    // A straight line that ends at full scale, for the little that resampling may add to a peak.
    const ceiling = new WaveShaperNode(context, { curve: Float32Array.of(-1, 0, 1) });
    this.input.connect(ceiling).connect(context.destination);
  }

  /** Follows the sources. Gives the time from which there is room for them all. */
  update(): number {
    const { gain } = this.input;
    const now = this.context.currentTime;
    const peak = [...this.sources].reduce((sum, source) => sum + source(), 0);
    const needed = 1 / Math.max(1, peak);
    if (this.wasSilent && peak > 0) {
      this.target = needed;
      gain.cancelScheduledValues(now).setValueAtTime(needed, now);
    } else if (needed < this.target) {
      this.target = Math.min(needed, gain.value);
      this.settledAt = now + ATTACK_SECONDS * 12;
      gain.cancelScheduledValues(now).setTargetAtTime(this.target, now, ATTACK_SECONDS);
    } else if (needed > this.target && now > this.settledAt) {
      this.target = needed;
      gain.setTargetAtTime(needed, now, RELEASE_SECONDS);
    }
    this.wasSilent = peak === 0;
    return Math.max(now, this.settledAt);
  }
}
