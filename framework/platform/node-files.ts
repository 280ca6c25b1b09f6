import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from './errors.ts';

const PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission denied',
  EBUSY: 'another program is using it',
  ENOSPC: 'the disk is full',
};

/** What Windows says while a virus scanner, an indexer or a sync program has a file open. */
const BUSY = ['EPERM', 'EBUSY', 'EACCES'];
/** About two seconds in all. */
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640, 640];

/** Tries again while a file is busy. Not only on Windows, whose disks WSL and network shares bring elsewhere. */
function whenFree(change: () => void): void {
  for (let attempt = 0; ; attempt++) {
    try {
      change();
      return;
    } catch (error) {
      if (attempt === PAUSES_MS.length || !BUSY.includes((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[attempt]);
    }
  }
}

/** Renames a file, waiting a little if it is busy. */
export function renameFile(from: string, to: string): void {
  whenFree(() => renameSync(from, to));
}

/** Removes a file or a folder if it is there, waiting a little if it is busy. */
export function removeFile(path: string): void {
  whenFree(() => rmSync(path, { recursive: true, force: true }));
}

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
    renameFile(draft, path);
  } finally {
    removeFile(draft);
  }
}
