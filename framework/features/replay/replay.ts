import type { HostEvent } from '../../input/controls.ts';
import type { AmbientRecord } from './ambient.ts';
import { packEvent } from './stored-events.ts';

/** What marks a file as a replay. */
export const FORMAT = 'pixterm-replay';

/** One frame of a run. */
export interface RecordedFrame {
  dt: number;
  events: readonly HostEvent[];
  /** Of what it drew; `null` if the game stopped or threw before it was drawn. */
  checksum: number | null;
}

/** The size of a cell in pixels, from a frame on. Frames count from 1. */
export type CellSize = [frame: number, width: number, height: number];

/** All that it takes to run a game again as it ran once. */
export interface Replay {
  /** That of the rules by which the run went. */
  version: number;
  /** The game's id. */
  game: string;
  seed: number | string;
  columns: number;
  rows: number;
  /** What was stored at the start. Key bindings are among the preferences. */
  preferences: Record<string, unknown>;
  saves: Record<string, string>;
  /** Absent if the game never asked for `Math.random` or the time. */
  ambient?: AmbientRecord;
  /** Absent if it drew no sprites. */
  cellSizes?: CellSize[];
  frames: RecordedFrame[];
}

/** A replay as the text of its file, which docs/replay.md describes. */
export function replayToText({ frames, ...start }: Replay): string {
  const durations = new Map<number, number>();
  let last: number | null | undefined;
  const entries = frames.map(({ dt, events, checksum }) => {
    const duration = durations.get(dt) ?? durations.size;
    durations.set(dt, duration);
    const isStill = checksum === last && events.length === 0;
    last = checksum;
    if (isStill) return String(duration);
    // A line for each frame with input makes the file easy to read and to compare.
    return `${events.length > 0 ? '\n' : ''}${JSON.stringify([duration, checksum, ...events.map(packEvent)])}`;
  });
  const fields = Object.entries({
    format: FORMAT,
    ...start,
    durations: [...durations.keys()],
  }).filter(([, value]) => value !== undefined);
  const head = fields.map(([name, value]) => `"${name}": ${JSON.stringify(value)},\n`).join('');
  return `{\n${head}"frames": [${entries.join(',')}\n]\n}\n`;
}
