import { runs } from '../run/runs.ts';
import type { Timeline } from '../run/timeline.ts';

/** Whether a game is on its way to another frame, so that its screens are not the ones to look at. */
export function isTraveling({ isBehind, isCatchingUp, context }: Timeline): boolean {
  return runs.isRestarting || isCatchingUp || (isBehind && !context.stack.failure);
}

/** The frame that a game is at, or is on its way to. */
export function frameOf(timeline: Timeline): number {
  return isTraveling(timeline) ? (timeline.place.frame ?? timeline.length) : timeline.position;
}

/** Seconds as a stopwatch shows them: `1:05.25`. */
export function timeText(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}
