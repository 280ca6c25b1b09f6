import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { platform } from '#platform';
import type { GameMaker } from '../../../game/make-game.ts';
import { PixtermError, quote, safeText } from '../../../platform/errors.ts';
import { fileProblem, writeAtomically } from '../../../platform/node-files.ts';
import { fileThatCalled, folderOfCaller, folderPath } from '../game-folder.ts';
import { ChildVenue } from './child-venue.ts';
import { importedScript } from './imported-script.ts';
import { LocalVenue } from './local-venue.ts';
import * as report from './report.ts';
import { replayOf } from './run-log.ts';
import { MOST_SECONDS, TIMEOUT } from './sentry.ts';
import { type Crash, MOST_FRAMES, Session } from './session.ts';

/** The settings of `playtest`. */
export interface PlaytestOptions {
  /** How many frames to play, which gives the same test on any machine; 2,000 unless `seconds` is given. */
  frames?: number;
  /** The most real time to play for. A faster machine gets further. */
  seconds?: number;
  /** Decides every run; 1 by default. */
  seed?: number | string;
  /** The real seconds after which code that has not returned counts as a hang; 5 by default. */
  timeout?: number;
  /** The file for a crash's replay, which is overwritten. By default, a new one in the game's replays/. */
  out?: string;
  /** Where relative file names start. By default, the nearest folder above the test with an index.html or a package.json. */
  folder?: string | URL;
}

/** What a playtest that found no crash has covered. */
export interface PlaytestResult {
  /** How many times the game was started. */
  runs: number;
  /** The frames of all those runs. */
  frames: number;
  /** The screens that were shown, by their names or else by their classes' names. */
  reached: string[];
  /** The screens that never were. */
  unreached: string[];
  /** What limited the playtest, such as state that outlives a run. Each is also printed as a warning. */
  notes: string[];
}

const FRAMES = 2000;

function checkAmount(name: string, value: number | undefined, most: number): void {
  if (value !== undefined && (typeof value !== 'number' || !(value > 0 && value <= most)))
    throw new PixtermError(`${name} must be above 0 and at most ${most}, not ${quote(value)}.`);
}

/** A test that fails again in the same way, as under a watcher, adds no second file. */
function saveReplay(crash: Crash, root: string, out: string | undefined): string {
  const text = replayOf(crash);
  try {
    const path = out ?? report.replayPath(root, (other) => readFileSync(other, 'utf8') === text);
    writeAtomically(path, text);
    return `Wrote ${report.pathFrom(root, path)}\n${report.describeWatching(path, root)}`;
  } catch (error) {
    return `The replay could not be written: ${fileProblem(error)}`;
  }
}

/**
 * Plays a game with seeded random input, and fails if it throws or hangs. The error names the source line, the
 * few steps that lead there, and the replay that it wrote. A game's folder or script, or a function that only
 * imports one, gets fresh modules for each run. Any other function is called in the test's own process.
 */
export async function playtest(
  game: GameMaker | string | URL,
  options: PlaytestOptions = {},
): Promise<PlaytestResult> {
  const {
    seconds,
    frames: budget = seconds === undefined ? FRAMES : undefined,
    seed = 1,
    timeout = TIMEOUT,
    out,
  } = options;
  const folder = options.folder ? folderPath(options.folder) : folderOfCaller(playtest);
  checkAmount('frames', budget, MOST_FRAMES);
  checkAmount('seconds', seconds, MOST_SECONDS);
  checkAmount('timeout', timeout, MOST_SECONDS);
  let venue: ChildVenue | LocalVenue;
  if (typeof game === 'function') {
    const script = importedScript(game, folderPath(fileThatCalled(playtest) ?? 'test'));
    venue = script ? new ChildVenue(script) : new LocalVenue(game, folder);
  } else if (typeof game === 'string' || game instanceof URL) {
    venue = new ChildVenue(
      String(game).startsWith('file:') ? folderPath(game) : resolve(folder, String(game)),
    );
  } else {
    throw new PixtermError(
      "playtest takes the function that makes the game, or the game's folder or script.",
    );
  }
  const findings = await new Session(venue, { seconds, frames: budget, seed, timeout }).run();
  const { root = folder, screens = [] } = (venue instanceof ChildVenue && venue.source) || {};
  const { crash, runs, frames } = findings;
  if (findings.needsBrowser) throw new PixtermError(safeText(report.describeBrowserNeed(findings, root)));
  const notes = report.notesOn(findings, root, venue.isFresh).map(safeText);
  if (crash) {
    const parts = [
      `The playtest found a crash in run ${runs} of seed ${seed}.`,
      report.describeCrash(crash, root, screens),
      ...notes,
      saveReplay(crash, root, out && resolve(folder, out)),
      report.describeScreens(findings, screens),
    ];
    throw new PixtermError(safeText(parts.join('\n\n')));
  }
  for (const note of notes) platform.warn(note);
  return { runs, frames, ...report.screensOf(findings, screens), notes };
}
