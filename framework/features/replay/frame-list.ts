import type { HostEvent } from '../../input/controls.ts';
import type { RecordedFrame } from './replay.ts';

const NO_EVENTS: readonly HostEvent[] = [];
const UNCHECKED = -1;

/** The frames of a recording, packed: 16 bytes each, and their events as JSON. */
export class FrameList {
  length = 0;
  /** Each frame's `dt` and checksum. */
  private numbers = new Float64Array(1024);
  private readonly events = new Map<number, string>();

  constructor(frames: Iterable<RecordedFrame> = []) {
    for (const { dt, events, checksum } of frames) {
      this.push(dt, events);
      this.setChecksum(this.length - 1, checksum);
    }
  }

  /** Adds a frame that has yet to be drawn. Its events are copied, since a screen may change them. */
  push(dt: number, events: readonly HostEvent[]): void {
    if (this.length * 2 === this.numbers.length) {
      const larger = new Float64Array(this.length * 3 + (this.length % 2));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    if (events.length > 0) this.events.set(this.length, JSON.stringify(events));
    this.numbers[this.length * 2] = dt;
    this.setChecksum(this.length++, null);
  }

  dt(index: number): number {
    return this.numbers[index * 2];
  }

  checksum(index: number): number | null {
    const checksum = this.numbers[index * 2 + 1];
    return checksum === UNCHECKED ? null : checksum;
  }

  setChecksum(index: number, checksum: number | null): void {
    this.numbers[index * 2 + 1] = checksum ?? UNCHECKED;
  }

  /** New copies of a frame's events. */
  eventsAt(index: number): readonly HostEvent[] {
    const text = this.events.get(index);
    return text === undefined ? NO_EVENTS : JSON.parse(text);
  }

  /** The frames that have events, in order. */
  eventful(): number[] {
    return [...this.events.keys()];
  }

  /** Drops the frames from an index on. */
  truncate(length: number): void {
    for (let index = length; index < this.length; index++) this.events.delete(index);
    this.length = Math.min(this.length, length);
  }

  toArray(): RecordedFrame[] {
    return Array.from({ length: this.length }, (_, index) => ({
      dt: this.dt(index),
      events: this.eventsAt(index),
      checksum: this.checksum(index),
    }));
  }
}
