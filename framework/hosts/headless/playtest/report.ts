import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { ScreenSource } from './child-venue.ts';
import { type Fault, type Place, sourceAt } from './fault.ts';
import type { Crash, Findings } from './session.ts';
import { counted, describeStep, type Step } from './steps.ts';

/** What to do about the limits of playing a function. */
export const USE_ENTRY =
  "Pass the game's script, as in playtest('src/main.ts'), and each run gets fresh modules in a process of its own.";

const MOST_PLACES = 4;
const MOST_STEPS = 30;

/** A path from a folder, with forward slashes. */
export const pathFrom = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

const nameOf = ({ file, line }: Place, root: string): string => `${pathFrom(root, file)}:${line}`;

/** The error, and where it came from. Without a stack, the start of its hook is the best that is known. */
export function describeFault(fault: Fault, root: string, sources: ScreenSource[] = []): string {
  const { message, screen, hook = '', className } = fault;
  const method = sources.find(({ name }) => name === className)?.methods[hook];
  const places = fault.places.length > 0 || !method ? fault.places : [method];
  const [first, ...callers] = new Set(places.map((place) => `  at ${nameOf(place, root)}`));
  const source = sourceAt(places[0]).slice(0, 120);
  return [
    message,
    first && `${first}${source && `:  ${source}`}`,
    ...callers.slice(0, MOST_PLACES - 1),
    screen !== undefined && `  in ${hook} of the screen "${screen}"`,
  ]
    .filter(Boolean)
    .join('\n');
}

function describeSteps(steps: Step[]): string[] {
  const lines: [text: string, times: number][] = [];
  for (const text of steps.map(describeStep)) {
    const last = lines.at(-1);
    if (last?.[0] === text) last[1]++;
    else lines.push([text, 1]);
  }
  const shown = lines
    .slice(-MOST_STEPS)
    .map(([text, times]) => `  ${text}${times > 1 ? `, ${times} times` : ''}`);
  return lines.length > MOST_STEPS ? ['  … (the replay has them all)', ...shown] : shown;
}

/** A crash, and the steps that lead to it. */
export function describeCrash(
  { fault, steps, frames }: Crash,
  root: string,
  sources: ScreenSource[],
): string {
  const when = frames === 0 ? 'as the game loads' : `in frame ${frames.toLocaleString('en')}`;
  const how = steps.length === 0 ? 'with no input.' : `after ${counted(steps.length, 'step')}:`;
  return [
    describeFault(fault, root, sources),
    '',
    `It happens ${when}, ${how}`,
    ...describeSteps(steps),
  ].join('\n');
}

/** The names of the screens that were shown, and of those that were not. */
export function screensOf(
  { screens, classes }: Findings,
  sources: ScreenSource[],
): { reached: string[]; unreached: string[] } {
  const named = (isReached: boolean): string[] =>
    [...screens.keys()].filter((name) => screens.get(name) === isReached).map((name) => name || '(unnamed)');
  const unused = sources.filter(({ name, isBase }) => !isBase && !classes.has(name));
  return { reached: named(true), unreached: [...named(false), ...new Set(unused.map(({ name }) => name))] };
}

/** The lines that end a report. */
export function describeScreens(findings: Findings, sources: ScreenSource[]): string {
  const { reached, unreached } = screensOf(findings, sources);
  return `Screens reached: ${reached.join(', ') || 'none'}\nNever reached: ${unreached.join(', ') || 'none'}`;
}

/** Why a game could not be played at all. */
export function describeBrowserNeed({ browserUses: [use] }: Findings, root: string): string {
  const advice = "Playtests run in Node. Use the page only if (typeof document !== 'undefined').";
  return `This game cannot run outside a browser, so nothing was tested.\n${describeFault(use, root)}\n${advice}`;
}

/** What limits the worth of a session's result. */
export function notesOn(findings: Findings, root: string, isFresh: boolean): string[] {
  const notes = findings.browserUses.map(
    (use) => `Some runs ended early, at code that cannot run outside a browser:\n${describeFault(use, root)}`,
  );
  for (const [name, place] of findings.timers) {
    notes.push(
      `${nameOf(place, root)} calls ${name}, which follows real time, so its callback runs late or never here, and runs may not repeat. Pass the game's script, as in playtest('src/main.ts'), to have it follow game time.`,
    );
  }
  if (!findings.isRepeatable) {
    notes.push(
      isFresh
        ? 'The same input gave a different run. The game depends on something that is not recorded, such as crypto, a file or the network.'
        : `The same input gave a different run, most likely because the game keeps state in its modules, where each run finds what the last one left. ${USE_ENTRY}`,
    );
  }
  if (findings.isReproduced === false)
    notes.push(
      'The crash did not repeat exactly, so its input was not shrunk, and its replay may not show it.',
    );
  return notes;
}

/** The first name in a game's replays/ that is free, or whose file `isSame` accepts. */
export function replayPath(root: string, isSame: (path: string) => boolean = () => false): string {
  for (let number = 1; ; number++) {
    const path = join(root, 'replays', `playtest-${number}.replay.json`);
    if (!existsSync(path) || isSame(path)) return path;
  }
}

/** How to watch a replay in the timeline. */
export function describeWatching(path: string, root: string, devCommand = 'pixterm dev'): string {
  const name = pathFrom(root, path);
  const isServed = !/^\.\.\/|^\w:/.test(name);
  const address = (isServed ? name : `replays/${name.split('/').at(-1)}`)
    .split('/')
    .map(encodeURIComponent)
    .join('/');
  const copy = isServed ? '' : "copy it into the game's replays/, ";
  return `To watch it, ${copy}run ${devCommand} and open the page's address with ?replay=${address}`;
}
