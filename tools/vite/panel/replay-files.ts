import { readFileSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { fileProblem } from '../../../framework/platform/node-files.ts';
import { type Project, realPath } from '../project.ts';

const ENDING = '.replay.json';

/** The folder of the game on a page, which is named from the root. */
export function gameAt(project: Project, page: string): string {
  return project.gameOf(posix.join(project.root, page)) ?? project.games[0];
}

/** The replays in a game's replays/, named from the game's folder, the newest first. */
export function listReplays(project: Project, game: string): string[] {
  return project
    .filesIn(join(game, 'replays'))
    .filter((name) => name.endsWith(ENDING))
    .map((name) => ({ name: `replays/${name}`, time: statSync(join(game, 'replays', name)).mtimeMs }))
    .sort((a, b) => b.time - a.time)
    .map(({ name }) => name);
}

/** The text of a replay. The name may come from a link, so it reaches only the project's own replays. */
export function readReplay(project: Project, game: string, name: string): string {
  const refuse = (reason: string): PixtermError => new PixtermError(reason, { file: name });
  const path = resolve(game, name);
  if (!name.endsWith(ENDING)) throw refuse(`a replay's name ends in ${ENDING}`);
  if (!project.holds(path) || !project.holds(realPath(path))) throw refuse('it is outside the project');
  try {
    if (statSync(path).size <= LIMITS.replayBytes) return readFileSync(path, 'utf8');
  } catch (error) {
    throw refuse(fileProblem(error));
  }
  throw refuse(`it exceeds the limit of ${LIMITS.replayBytes} bytes for a replay`);
}
