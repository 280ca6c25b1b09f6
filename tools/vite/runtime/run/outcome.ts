import type { Outcome } from './catch-up.ts';
import type { Timeline } from './timeline.ts';

/** What may have taken a run elsewhere, besides the last edit. */
export interface Suspects {
  /** The files with earlier swaps that could not be made at their own moments. */
  swapped: string[];
  /** Uses of what no recording holds, such as `setTimeout in src/play.ts`. */
  unrecorded: string[];
}

/** A time as `m:ss`. */
export function clockTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

function listed(items: string[]): string {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}

/** A frame as a player would know it: its time, and the last press up to it. */
export function moment(timeline: Timeline, frame: number): string {
  const presses = timeline.marks().filter((mark) => mark.frame <= frame).length;
  return `${clockTime(timeline.secondsAt(frame))} (frame ${frame}${presses > 0 ? `, press ${presses}` : ''})`;
}

/** How a run differs from its recording, if it does. */
export function describeDifference(
  timeline: Timeline,
  outcome: Outcome,
  { swapped, unrecorded }: Suspects,
): string {
  const { divergence, looksDifferentFrom } = outcome;
  if (looksDifferentFrom === undefined) return '';
  const finding = divergence
    ? `The run differs from ${moment(timeline, divergence.frame)}, first in ${listed(divergence.what)}.`
    : `The screen first looks different at ${moment(timeline, looksDifferentFrom)}.`;
  return [
    finding,
    swapped.length > 0 && `Earlier edits to ${listed(swapped)} now apply from the start.`,
    unrecorded.length > 0 && `A recording does not hold what comes of ${listed(unrecorded)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
