/** The longest frame in seconds, so that a game does not leap after a stall or a hidden tab. */
export const MAX_DT = 0.1;

/** Picks the ticks of a display or timer on which to run a frame, so as to average a target rate. */
export class Pacer {
  private readonly interval: number;
  private due = 0;
  private lastFrame: number | undefined;

  constructor(targetFps: number) {
    this.interval = 1000 / targetFps;
  }

  /** The length in seconds of the frame to run at this time in milliseconds, or 0 to run none. */
  tick(now: number): number {
    const { interval } = this;
    if (this.lastFrame === undefined) {
      this.lastFrame = now - interval;
      this.due = now;
    }
    // Timestamps are rounded and jitter, so a tick that is a little early still counts.
    if (now < this.due - Math.min(2, interval / 4)) return 0;
    // Lateness is made up by the next frames, unless it is so great that they would come in a burst.
    this.due = now - this.due > interval ? now + interval : this.due + interval;
    const dt = Math.min((now - this.lastFrame) / 1000, Math.max(MAX_DT, (1.5 * interval) / 1000));
    this.lastFrame = now;
    return dt;
  }

  /** Drops the time since the last frame, as after a screen has loaded. */
  restart(): void {
    this.lastFrame = undefined;
  }
}
