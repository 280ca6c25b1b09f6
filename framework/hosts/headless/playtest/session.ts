import { real } from '../../../features/replay/globals.ts';
import { type Fault, isSameFault, type Place } from './fault.ts';
import { FRAMES_PER_START, logRun, type News, type Plan, type RunLog, type Venue } from './run-log.ts';
import { Shrinker } from './shrink.ts';
import type { Step } from './steps.ts';

/** The most frames that may be asked for. */
export const MOST_FRAMES = 1_000_000_000;
/** In frames. Short runs try many seeds, and long ones reach what takes time. */
const RUN_LENGTHS = [250, 750, 2000, 500, 4500, 1000, 500, 10_000];
/** The shortest limit, in seconds, for the frames of a run that is expected to hang. */
const LEAST_HURRY = 0.5;

/** What a session is asked to do. */
export interface SessionSettings {
  /** Real time, from the first game's start. It ends at this limit or at the next, whichever comes first. */
  seconds?: number;
  frames?: number;
  seed: number | string;
  timeout: number;
  /** Hears how far it has come. `shrinking` is the number of steps that are left. */
  onProgress?(findings: Findings, shrinking?: number): void;
}

/** A run that ended in a fault. */
export type Crash = RunLog & { fault: Fault };

/** All that a session found. */
export interface Findings {
  runs: number;
  frames: number;
  /** The part of the work that is done, from 0 to 1. */
  progress: number;
  /** Whether each screen was reached, by its name. */
  screens: Map<string, boolean>;
  /** The classes behind those names. */
  classes: Set<string>;
  /** Where the game first set each kind of real timer. */
  timers: Map<string, Place>;
  /** Each use of the page that ended a run. */
  browserUses: Fault[];
  /** Set if the game needs a page before it takes any input. */
  needsBrowser?: boolean;
  /** Whether the same input gave the same run again. */
  isRepeatable: boolean;
  crash?: Crash;
  /** Whether the crash came again when its steps were played. */
  isReproduced?: boolean;
}

const isCrash = (log: RunLog): log is Crash => log.fault !== undefined && log.fault.kind !== 'browser';

/** Plays runs until one crashes or the work is done, and then makes the crash short. */
export class Session {
  private readonly findings: Findings = {
    runs: 0,
    frames: 0,
    progress: 0,
    screens: new Map(),
    classes: new Set(),
    timers: new Map(),
    browserUses: [],
    isRepeatable: true,
  };

  constructor(
    private readonly venue: Venue,
    private readonly settings: SessionSettings,
  ) {}

  async run(): Promise<Findings> {
    const { findings } = this;
    try {
      const [first, last] = await this.explore();
      if (findings.needsBrowser) return findings;
      if (first !== last || !isCrash(last)) await this.repeat(first);
      if (isCrash(last)) findings.crash = await this.shorten(last);
      return findings;
    } finally {
      await this.venue.close();
    }
  }

  /** Gives the first run and the last. */
  private async explore(): Promise<[RunLog, RunLog]> {
    const { findings, settings } = this;
    const { seconds = Infinity, frames: budget = Infinity, timeout } = settings;
    let began: number | undefined;
    const elapsed = (): number => (began === undefined ? 0 : (real.uptime() - began) / 1000);
    let first: RunLog | undefined;
    for (let spent = 0; ; ) {
      const play = Math.min(RUN_LENGTHS[findings.runs % RUN_LENGTHS.length], budget - spent);
      const plan: Plan = { seed: `${settings.seed} ${++findings.runs}`, play, timeout };
      if (settings.seconds) plan.seconds = seconds - elapsed();
      const before = findings.frames;
      const log = await logRun(this.venue, plan, (news) => {
        const frames = news.frames ?? news.ending?.frames;
        this.note(news);
        if (frames === undefined) return;
        began ??= real.uptime();
        findings.frames = before + frames;
        findings.progress = Math.min(1, Math.max((spent + frames) / budget, elapsed() / seconds));
        settings.onProgress?.(findings);
      });
      const { fault } = log;
      first ??= log;
      spent += FRAMES_PER_START + log.frames;
      if (fault?.kind === 'browser') {
        if (!findings.browserUses.some(({ message }) => message === fault.message))
          findings.browserUses.push(fault);
        findings.needsBrowser = log === first && log.steps.length === 0;
      }
      const isDone = spent >= budget || log.isOutOfTime || elapsed() >= seconds;
      if (isCrash(log) || findings.needsBrowser || isDone) return [first, log];
    }
  }

  private note({ screen, timer }: News): void {
    const { screens, classes, timers } = this.findings;
    if (screen) screens.set(screen.name, screen.isReached || screens.get(screen.name) === true);
    if (screen) classes.add(screen.className);
    if (timer && !timers.has(timer.name)) timers.set(timer.name, timer.place);
  }

  /** Plays steps from the start of an earlier run. Each run that hangs costs its whole limit, so that is cut. */
  private replay(log: RunLog, steps: Step[], isHurried = true): Promise<RunLog> {
    const { timeout } = this.settings;
    const plan: Plan = { seed: log.seed, play: steps, timeout };
    if (isHurried && (log.fault?.kind === 'loop' || log.fault?.kind === 'stall'))
      plan.hurry = Math.min(timeout, Math.max(LEAST_HURRY, log.slowest * 5));
    return logRun(this.venue, plan, () => {});
  }

  /** Plays a run again, and notes if it goes another way. */
  private async repeat(log: RunLog): Promise<RunLog> {
    const again = await this.replay(log, log.steps);
    // A process that dies tells no checksum.
    const isAlike =
      again.checksum === log.checksum || Boolean(log.fault && again.checksum * log.checksum === 0);
    if (!isAlike || again.steps.length !== log.steps.length) this.findings.isRepeatable = false;
    return again;
  }

  private async shorten(crash: Crash): Promise<Crash> {
    const { findings, venue } = this;
    const recurs = (log: RunLog): log is Crash => isSameFault(crash.fault, log.fault);
    findings.isReproduced = true;
    if (findings.runs === 1 && crash.steps.length === 0) return crash;
    const isBack = recurs(await this.repeat(crash));
    // With what earlier runs left in the modules, fewer steps could crash here and nowhere else.
    if (!venue.isFresh && !(isBack && findings.isRepeatable)) {
      findings.isReproduced = false;
      return crash;
    }
    const shrinker = new Shrinker(crash.steps, async (steps) => {
      const log = await this.replay(crash, steps);
      if (!recurs(log)) return undefined;
      this.settings.onProgress?.(findings, log.steps.length);
      return log.steps;
    });
    this.settings.onProgress?.(findings, crash.steps.length);
    for (const steps of new Set([isBack ? await shrinker.shrink() : crash.steps, crash.steps])) {
      // In a new process and with the whole limit, as its replay will be played.
      await venue.close();
      const log = await this.replay(crash, steps, false);
      if (recurs(log)) return log;
    }
    findings.isReproduced = false;
    return crash;
  }
}
