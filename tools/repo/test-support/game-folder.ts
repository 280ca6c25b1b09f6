import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type Files, makeFolder, removeFolder, writeFiles } from './folders.ts';

/** A folder, and ways to change the files in it. */
export interface Folder {
  root: string;
  write(name: string, content: string | Uint8Array): void;
  read(name: string): string;
  /** Replaces a text, which must be there. */
  edit(name: string, from: string | RegExp, to: string): void;
}

export function folderAt(root: string): Folder {
  const read = (name: string): string => readFileSync(join(root, name), 'utf8');
  const write = (name: string, content: string | Uint8Array): void => writeFiles(root, { [name]: content });
  const edit = (name: string, from: string | RegExp, to: string): void => {
    const edited = read(name).replace(from, to);
    if (edited === read(name)) throw new Error(`${name} does not hold ${from}.`);
    write(name, edited);
  };
  return { root, write, read, edit };
}

/** A new folder that lasts for one test. */
export function gameFolder(files: Files = {}): Folder {
  const root = makeFolder(files);
  onTestFinished(() => removeFolder(root));
  return folderAt(root);
}
