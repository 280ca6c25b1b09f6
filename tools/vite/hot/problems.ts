import { readFileSync } from 'node:fs';
import type { SourceMapping } from 'node:module';
import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { DevEnvironment } from 'vite';
import { messageOf } from '../../../framework/platform/errors.ts';
import type { ErrorReport, Problem } from '../protocol.ts';
import { type ServedSource, servedSource } from '../served-source.ts';

/** A compiler's or a loader's error, without the stack of our own code. */
export function problemOf(error: unknown): Problem {
  const { id, frame = '', loc } = error as Partial<Problem>;
  const message = stripVTControlCharacters(messageOf(error));
  // Vite cuts the frame of a failed import from the code that we have rewritten.
  const file = Object(error).plugin === 'vite:import-analysis' && loc?.file;
  const lines = file ? linesAround(file, loc.line) : stripVTControlCharacters(frame);
  return { message, stack: '', id, frame: lines, loc };
}

function linesAround(file: string, line: number): string {
  const first = Math.max(1, line - 2);
  return readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .slice(first - 1, line + 2)
    .map((text, at) => `${String(first + at).padEnd(4)}${first + at === line ? '>' : '|'} ${text}`)
    .join('\n');
}

const PLACE = /https?:\/\/[^/\s]+(\/[^\s?]*)(?:\?\S*?)?:(\d+):(\d+)/g;

/** A function that was swapped has its first version below it in a stack, which only passed the call on. */
function withoutForwarders(stack: string): string {
  const lines = stack.split('\n');
  const split = (line = ''): string[] => /^(.*?)(\?t=\d+)?:\d+:\d+\)?$/.exec(line)?.slice(1) ?? [];
  const isForwarder = (line: string, at: number): boolean => {
    const [[call, version], [callAbove, versionAbove]] = [split(line), split(lines[at - 1])];
    return call === callAbove && version !== versionAbove;
  };
  return lines.filter((line, at) => !isForwarder(line, at)).join('\n');
}

/** The file and the source map behind each path in a stack. */
async function sourcesOf(stack: string, environment: DevEnvironment): Promise<Map<string, ServedSource>> {
  const sources = new Map<string, ServedSource>();
  for (const [, path] of stack.matchAll(PLACE)) {
    const source = await servedSource(path, environment);
    if (source && (source.map || /\.m?js$/.test(source.file))) sources.set(path, source);
  }
  return sources;
}

/** A browser's error, with its stack in the lines of the source files rather than of the compiled ones. */
export async function traceError(
  { message, stack }: ErrorReport,
  environment: DevEnvironment,
): Promise<Problem> {
  const problem: Problem = { message, stack };
  const sources = await sourcesOf(stack, environment);
  const traced = withoutForwarders(stack).replace(
    PLACE,
    (whole: string, path: string, line: string, column: string) => {
      const source = sources.get(path);
      if (!source) return whole;
      const { file, map } = source;
      const [originalLine, originalColumn] = [Number(line) - 1, Number(column) - 1];
      const entry: Partial<SourceMapping> = map
        ? map.findEntry(originalLine, originalColumn)
        : { originalLine, originalColumn };
      if (entry.originalLine === undefined || entry.originalColumn === undefined) return whole;
      const loc = { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
      const name = posix.relative(environment.config.root, file);
      if (!problem.loc && !/^\.\.|node_modules/.test(name)) {
        Object.assign(problem, { id: file, loc, frame: linesAround(file, loc.line) });
      }
      return `${name}:${loc.line}:${loc.column}`;
    },
  );
  const lines = traced.split('\n');
  // Below the game's own code there is only the loop that called it.
  const last = lines.findLastIndex(
    (text) => /:\d+:\d+/.test(text) && !/https?:|\.\.\/|node_modules/.test(text),
  );
  return { ...problem, stack: last < 0 ? traced : lines.slice(0, last + 1).join('\n') };
}
