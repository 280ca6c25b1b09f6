import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { decodeText } from './decode-text.ts';
import { checkFileSize } from './file-size.ts';
import { homeFolder, removeFile, writeAtomically } from './node-files.ts';
import type { SaveStore } from './platform.ts';

const LONGEST_STEM = 80;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;
// Taken early, since a recorded game's `Date.now` follows its own clock.
const { now } = Date;
/** A lock is held for one write, so one this old was left by a program that died. */
const STALE_LOCK_MS = 10_000;

function escapeUnit(unit: string): string {
  const hex = unit.charCodeAt(0).toString(16);
  return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`;
}

/** Any text as a file name that is its alone, also on Windows and on disks that ignore letter case. */
function stemOf(name: string): string {
  const stem = name.replace(DEVICE.test(name) ? /^./ : /[^a-z\d_-]/g, escapeUnit) || '%';
  if (stem.length <= LONGEST_STEM) return stem;
  return `${stem.slice(0, LONGEST_STEM - 33)}~${createHash('sha256').update(stem).digest('hex').slice(0, 32)}`;
}

function nameOf(stem: string): string {
  return stem.replace(/%(?:u([\da-f]{4})|([\da-f]{2})|$)/g, (_, long?: string, short?: string) => {
    const hex = long ?? short;
    return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '';
  });
}

const folderOf = (game: string): string => join(homeFolder(), 'saves', stemOf(game));
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function readText(path: string): string | undefined {
  return unlessMissing(() => {
    checkFileSize(statSync(path).size, path);
    return decodeText(readFileSync(path));
  });
}

/** Making a folder either succeeds or fails whole on every system, so it serves as a lock. */
async function withLock<Result>(lock: string, work: () => Result): Promise<Result> {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      const made = unlessMissing(() => statSync(lock).mtimeMs) ?? now();
      if (Math.abs(now() - made) > STALE_LOCK_MS) removeFile(lock);
      else await setTimeout(10);
    }
  }
  try {
    return work();
  } finally {
    removeFile(lock);
  }
}

/** Saves as files, in a folder for each game. A name too long for a file is kept in a `.name` file beside it. */
export const saveStore: SaveStore = {
  async slots(game: string): Promise<string[]> {
    const folder = folderOf(game);
    return (unlessMissing(() => readdirSync(folder)) ?? []).flatMap((file) => {
      const stem = file.slice(0, -'.json'.length);
      const name = nameOf((stem.includes('~') && readText(join(folder, `${stem}.name`))) || stem);
      return `${stemOf(name)}.json` === file ? [name] : [];
    });
  },
  read: async (game, slot) => readText(join(folderOf(game), `${stemOf(slot)}.json`)),
  async replace(game: string, slot: string, expected?: string, text?: string): Promise<boolean> {
    const stem = stemOf(slot);
    const base = join(folderOf(game), stem);
    mkdirSync(folderOf(game), { recursive: true });
    return withLock(`${base}.lock`, () => {
      if (readText(`${base}.json`) !== expected) return false;
      if (text === undefined) {
        for (const ending of ['json', 'name']) removeFile(`${base}.${ending}`);
      } else {
        if (stem.includes('~')) writeAtomically(`${base}.name`, slot.replace(/[^a-z\d]/g, escapeUnit));
        writeAtomically(`${base}.json`, text);
      }
      return true;
    });
  },
};
