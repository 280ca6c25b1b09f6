import type { AmbientRecord } from '../../../features/replay/ambient.ts';
import { replayToText } from '../../../features/replay/replay.ts';
import { RULES } from '../../../game/environment.ts';
import { Random } from '../../../game/random.ts';
import type { Fault, Place } from './fault.ts';
import { framesOf, type Step } from './steps.ts';

/** What starting a game is charged, so that one which quits at once does not start thousands of times. */
export const FRAMES_PER_START = 50;

/** What a run is asked to do. */
export interface Plan {
  /** All of its chance comes from this. */
  seed: string;
  /** The steps to take, or else the number of frames for which it chooses its own. */
  play: Step[] | number;
  /** The real time after which it chooses no further step. */
  seconds?: number;
  /** Seconds for which the game's code may run without a break. */
  timeout: number;
  /** A shorter limit for the frames of a run that is expected to hang. */
  hurry?: number;
}

/** What a replay has to know of a run, besides its steps. */
export interface Start {
  game: string;
  seed: number | string;
  columns: number;
  rows: number;
  dt: number;
  ambient: AmbientRecord;
}

/** How a run ended. */
export interface Ending {
  frames: number;
  /** Of what the screen showed after each step. */
  checksum: number;
  /** The seconds of the slowest frame that finished. */
  slowest: number;
  /** Set if the plan's `seconds` have passed. */
  isOutOfTime?: boolean;
  fault?: Fault;
}

/** A screen that was named or shown. */
export interface ScreenNews {
  name: string;
  className: string;
  isReached: boolean;
}

/** What a run tells as it goes, so that it is known even if its process dies. */
export interface News {
  start?: Start;
  /** It is about to be taken. */
  step?: Step;
  /** How many frames have been played. */
  frames?: number;
  screen?: ScreenNews;
  timer?: { name: string; place: Place };
  /** Where the game is taking long. */
  suspect?: Fault;
  ending?: Ending;
}

const EPOCH = Date.UTC(2025, 0, 1);
const YEAR_MS = 365 * 86_400_000;

/** The start of a run, until its game has been made. */
export function startOf(seed: string): Start {
  const random = new Random(`start ${seed}`);
  const [gameSeed, ambientSeed] = [random.int(1, 2 ** 31), random.int(1, 2 ** 31)];
  const ambient = { seed: ambientSeed, date: EPOCH + random.int(0, YEAR_MS), uptime: 0, jumps: [] };
  return { game: 'game', seed: gameSeed, columns: 120, rows: 40, dt: 1 / 60, ambient };
}

/** A run that is over. */
export interface RunLog extends Ending {
  seed: string;
  start: Start;
  steps: Step[];
}

/** Where runs are played: in this process, or in one of their own. */
export interface Venue {
  /** Whether each run has fresh modules. */
  readonly isFresh: boolean;
  /** Settles after the news of the ending. */
  play(plan: Plan, tell: (news: News) => void): Promise<void>;
  /** Frees everything. A further run starts anew. */
  close(): Promise<void>;
}

/** Plays a run, and gathers its news. */
export async function logRun(venue: Venue, plan: Plan, listen: (news: News) => void): Promise<RunLog> {
  const { seed } = plan;
  const log: RunLog = { seed, start: startOf(seed), steps: [], frames: 0, checksum: 0, slowest: 0 };
  await venue.play(plan, (news) => {
    if (news.start) log.start = news.start;
    if (news.step) log.steps.push(news.step);
    Object.assign(log, news.ending);
    listen(news);
  });
  return log;
}

/** A run as the text of a replay. No frame has a checksum, so that it passes after a fix that changes the screen. */
export function replayOf({ start: { dt, ambient, ...start }, steps, frames: count }: RunLog): string {
  const frames = [[], ...framesOf(steps)]
    .slice(0, Math.max(1, count))
    .map((events) => ({ dt, events, checksum: null }));
  return replayToText({ version: RULES, ...start, preferences: {}, saves: {}, ambient, frames });
}
