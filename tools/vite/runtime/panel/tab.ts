import type { Timeline } from '../run/timeline.ts';

/** One of the pages in the lower half of the panel. */
export interface Tab {
  readonly name: string;
  readonly element: HTMLElement;
  /** Called when it comes into view. */
  onShow?(): void;
  /** Called on each of the display's frames while it is in view, once there is a game to look at. */
  update?(timeline: Timeline, now: number): void;
}
