import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { DevEnvironment } from 'vite';
import { messageOf } from '../../../framework/platform/errors.ts';
import type { ErrorReport, Problem } from '../protocol.ts';

/** A compiler's or a loader's error, without the stack of our own code. */
export function problemOf(error: unknown): Problem {
  const { id, frame = '', loc } = error as Partial<Problem>;
  const message = stripVTControlCharacters(messageOf(error));
  return { message, stack: '', id, frame: stripVTControlCharacters(frame), loc };
}

function linesAround(file: string, line: number): string {
  const first = Math.max(1, line - 2);
  return readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .slice(first - 1, line + 2)
    .map((text, at) => `${String(first + at).padEnd(4)}${first + at === line ? '>' : '|'} ${text}`)
    .join('\n');
}

/** A browser's error, with its stack in the lines of the source files rather than of the compiled ones. */
export function traceError(
  { message, stack }: ErrorReport,
  { config, moduleGraph }: DevEnvironment,
): Problem {
  const problem: Problem = { message, stack };
  const traced = stack.replace(
    /https?:\/\/[^/\s]+(\/[^\s?]*)(?:\?\S*?)?:(\d+):(\d+)/g,
    (whole: string, path: string, line: string, column: string) => {
      const url = decodeURI(path).slice(config.base.length - 1);
      const node = moduleGraph.urlToModuleMap.get(url);
      const map = node?.transformResult?.map;
      if (!node?.file || !map?.mappings) return whole;
      const entry = new SourceMap(map as SourceMapPayload).findEntry(Number(line) - 1, Number(column) - 1);
      if (!('originalLine' in entry)) return whole;
      const loc = { file: node.file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
      const name = posix.relative(config.root, node.file);
      if (!problem.loc && !/^\.\.|node_modules/.test(name)) {
        Object.assign(problem, { id: node.file, loc, frame: linesAround(node.file, loc.line) });
      }
      return `${name}:${loc.line}:${loc.column}`;
    },
  );
  // V8 names every swappable class after the property of the runtime that holds it.
  const lines = traced.replace(/(?<=at (async )?)lasting\./g, '').split('\n');
  // Below the game's own code there is only the loop that called it.
  const last = lines.findLastIndex(
    (text) => /:\d+:\d+/.test(text) && !/https?:|\.\.\/|node_modules/.test(text),
  );
  return { ...problem, stack: last < 0 ? traced : lines.slice(0, last + 1).join('\n') };
}
