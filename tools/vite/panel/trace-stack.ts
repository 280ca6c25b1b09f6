import { readFileSync } from 'node:fs';
import type { DevEnvironment } from 'vite';
import type { Project } from '../project.ts';
import { servedSource } from '../served-source.ts';
import type { SourceLine } from './questions.ts';
import { sourceLine } from './source-line.ts';

const PLACE = /^(.*?https?:\/\/[^/\s]+(\/[^\s?]*))(\?\S*?)?:(\d+):(\d+)/gm;

/**
 * The lines of the game's own source in a browser's stack, the innermost first. A function's form from before
 * an edit is served past the end of its file and has no line, so the head of the function stands for it.
 */
export async function traceStack(
  stack: string,
  project: Project,
  environment: DevEnvironment,
): Promise<SourceLine[]> {
  const lines: SourceLine[] = [];
  const places = [...stack.replace(/ \[as .*?\]/g, '').matchAll(PLACE)];
  for (const [at, [, call, path, version, line, column]] of places.entries()) {
    // A function that was swapped has its first version below it, which only passed the call on.
    if (call === places[at - 1]?.[1] && version !== places[at - 1][3]) continue;
    const source = await servedSource(path, environment);
    if (!source || !project.holds(source.file)) continue;
    let place = [Number(line), Number(column)];
    if (source.map) {
      const entry = source.map.findEntry(place[0] - 1, place[1] - 1);
      if (!('originalLine' in entry) || entry.generatedLine !== place[0] - 1) continue;
      place = [entry.originalLine + 1, entry.originalColumn + 1];
    }
    const found = sourceLine(project, source.file, readFileSync(source.file, 'utf8'), place[0], place[1]);
    if (found.text) lines.push(found);
  }
  return lines;
}
