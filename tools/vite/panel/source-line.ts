import type { Project } from '../project.ts';
import type { SourceLine } from './questions.ts';

const MOST_CHARACTERS = 240;

/** A place in a file that holds `source`. The line and the column count from 1. */
export function sourceLine(
  project: Project,
  file: string,
  source: string,
  line: number,
  column: number,
): SourceLine {
  const text = (source.split('\n')[line - 1] ?? '').trim().slice(0, MOST_CHARACTERS);
  return { file, name: project.nameOf(file), line, column, text };
}
