import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { ChildVenue } from '../../framework/hosts/headless/playtest/child-venue.ts';
import * as report from '../../framework/hosts/headless/playtest/report.ts';
import { replayOf } from '../../framework/hosts/headless/playtest/run-log.ts';
import { MOST_SECONDS, TIMEOUT } from '../../framework/hosts/headless/playtest/sentry.ts';
import { type Crash, MOST_FRAMES, Session } from '../../framework/hosts/headless/playtest/session.ts';
import { counted } from '../../framework/hosts/headless/playtest/steps.ts';
import { PixtermError } from '../../framework/platform/errors.ts';
import { realPath } from '../vite/project.ts';
import { positiveNumber, print, refuseOverwrite, writeOutput } from './output.ts';
import { Progress } from './playtest/progress.ts';
import { findGame, GAME_ARGUMENT } from './project.ts';

interface Options {
  seconds?: number;
  frames?: number;
  seed: string;
  timeout: number;
  out?: string;
  force?: boolean;
}

const SECONDS = 20;

/** A word as a shell needs it. */
const shellWord = (word: string): string =>
  /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

function saveReplay(crash: Crash, root: string, place: string | undefined, { out, force }: Options): void {
  const file = out ?? report.pathFrom('.', report.replayPath(root));
  const game = place === undefined ? '' : ` ${shellWord(place)}`;
  writeOutput(file, replayOf(crash), force);
  print(`Wrote ${file}`);
  print(report.describeWatching(realPath(resolve(file)), root, `pixterm dev${game}`));
  print(`To check a fix, run pixterm replay ${shellWord(file)}${game} --check\n`);
}

async function playtestGame(place: string | undefined, options: Options, command: Command): Promise<void> {
  const { seconds = options.frames ? undefined : SECONDS, out } = options;
  if (out === '') command.error('error: --out needs the name of a file');
  if (out && statSync(out, { throwIfNoEntry: false })?.isDirectory())
    throw new PixtermError('is a folder. --out takes the name of a file.', { file: out });
  if (out) refuseOverwrite(out, options.force);
  const { root } = findGame(place);
  const venue = new ChildVenue(resolve(place ?? '.'));
  const progress = new Progress();
  const session = new Session(venue, { ...options, seconds, onProgress: progress.show.bind(progress) });
  const findings = await session.run().finally(() => progress.clear());
  const { crash, runs, frames } = findings;
  const { seed } = options;
  const screens = venue.source?.screens ?? [];
  if (findings.needsBrowser) return print(report.describeBrowserNeed(findings, root));
  if (crash)
    print(`Found a crash in run ${runs} of seed ${seed}.\n\n${report.describeCrash(crash, root, screens)}\n`);
  else print(`No crash in ${counted(runs, 'run')} of seed ${seed} (${counted(frames, 'frame')}).\n`);
  for (const note of report.notesOn(findings, root, true)) print(`${note}\n`);
  if (crash) saveReplay(crash, root, place, options);
  print(report.describeScreens(findings, screens));
  process.exitCode = crash ? 1 : 0;
}

/** `pixterm playtest`. */
export function define(command: Command): void {
  const seconds = positiveNumber(MOST_SECONDS);
  command
    .description(
      'Play the game with random input, and write a short replay if it crashes or hangs. Your own saves are left alone.',
    )
    .argument(...GAME_ARGUMENT)
    .option('--seconds <number>', `how long to play, in real time (default: ${SECONDS})`, seconds)
    .option(
      '--frames <number>',
      'how many frames to play instead, which is the same on any machine',
      positiveNumber(MOST_FRAMES),
    )
    .option('--seed <seed>', 'any number or text; the same seed gives the same runs', '1')
    .option('--out <file>', "where a crash's replay goes (default: a new file in the game's replays/)")
    .option('--timeout <seconds>', 'how long code may run before it counts as a hang', seconds, TIMEOUT)
    .option('--force', 'overwrite the file that --out names')
    .action(playtestGame);
}
