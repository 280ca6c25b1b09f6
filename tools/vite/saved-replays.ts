import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import { LIMITS } from '../../framework/platform/limits.ts';
import { fileProblem, writeAtomically } from '../../framework/platform/node-files.ts';
import type { Project } from './project.ts';
import { NOTICE_EVENT, REPLAY_EVENT } from './protocol.ts';

function save(project: Project, page: string, text: string): string {
  const bytes = Buffer.byteLength(text);
  if (bytes > LIMITS.replayBytes)
    return `The replay, with the saves it started from, has ${bytes} bytes; the limit is ${LIMITS.replayBytes}.`;
  const game = project.gameOf(posix.join(project.root, page)) ?? project.games[0];
  const pathOf = (number: number): string => join(game, 'replays', `run-${number}.replay.json`);
  let number = 1;
  while (existsSync(pathOf(number))) number++;
  try {
    writeAtomically(pathOf(number), text);
    return `Saved ${project.nameOf(pathOf(number))}`;
  } catch (error) {
    return `The replay could not be saved: ${fileProblem(error)}`;
  }
}

/** Writes the replays that a page sends into its game's replays/, each under a new name. */
export function savedReplays(project: Project): Plugin {
  return {
    name: 'pixterm:saved-replays',
    configureServer({ environments, config }): void {
      environments.client.hot.on(REPLAY_EVENT, (data: { page?: unknown; text?: unknown } | null, client) => {
        if (typeof data?.text !== 'string') return;
        const notice = save(project, String(data.page).slice(config.base.length), data.text);
        config.logger.info(notice, { timestamp: true });
        client.send(NOTICE_EVENT, notice);
      });
    },
  };
}
