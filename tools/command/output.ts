import { existsSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import { PixtermError, safeText } from '../../framework/platform/errors.ts';
import { fileProblem, writeAtomically } from '../../framework/platform/node-files.ts';
import { nameProblem } from './paths.ts';

/** Prints a line that may hold users' text, such as a file's or a font's name. */
export function print(text = ''): void {
  process.stdout.write(`${safeText(text)}\n`);
}

/** The same, to standard error. */
export function printError(text: string): void {
  process.stderr.write(`${safeText(text)}\n`);
}

/** What to say of an error: the message of a user's mistake, and the stack only of a fault of ours. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // By name, because a game run from its own modules has its own copy of the class.
  if (error.name === 'PixtermError') return error.message;
  const { syscall, path } = error as NodeJS.ErrnoException;
  if (syscall) return path ? `${path}: ${fileProblem(error)}` : error.message;
  return error.stack ?? error.message;
}

/** Throws if a file cannot have this name, or exists without `--force`. Check every output before writing the first. */
export function refuseOverwrite(path: string, force: boolean | undefined): void {
  const problem = nameProblem(path);
  if (problem) throw new PixtermError(`cannot be written: ${problem}`, { file: path });
  if (force || !existsSync(path)) return;
  throw new PixtermError('already exists. Add --force to overwrite it.', { file: path });
}

/** Writes a command's output whole or not at all, making its folder, and over a file only with `--force`. */
export function writeOutput(path: string, content: string | Uint8Array, force: boolean | undefined): void {
  refuseOverwrite(path, force);
  try {
    writeAtomically(path, content);
  } catch (cause) {
    throw new PixtermError(`cannot be written: ${fileProblem(cause)}`, { file: path, cause });
  }
}

/** A size as people read it, such as `118.2 kB`. */
export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

/** A parser for an option that takes a whole number in a range. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\s*-?\d+\s*$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

/** A parser for an option that takes a number above 0. */
export function positiveNumber(most: number): (text: string) => number {
  return (text) => {
    if (Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number above 0 and at most ${most}.`);
  };
}
