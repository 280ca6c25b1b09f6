import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from './errors.ts';

const PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

/** A file system error in plain words. */
export function fileProblem(error: unknown): string {
  return PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** The folder that holds preferences and saves. */
export function homeFolder(): string {
  return process.env.PIXTERM_HOME || join(homedir(), '.pixterm');
}

/** Writes a file so that a crash or a full disk leaves either the old content or the new. */
export function writeAtomically(name: string, content: string | Uint8Array): void {
  // Renaming over a link would replace the link, and leave the file that it leads to as it was.
  const path = existsSync(name) ? realpathSync(name) : name;
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { flush: true });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
