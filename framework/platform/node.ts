import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, readFileSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { decodeWholeText } from './decode-text.ts';
import { download } from './download.ts';
import { PixtermError } from './errors.ts';
import { checkFileSize } from './file-size.ts';
import { fileProblem, homeFolder, renameFile, writeAtomically } from './node-files.ts';
import { fontFiles } from './node-fonts.ts';
import { currentOwner, followAsyncCode } from './owner.ts';
import type { Platform, Store } from './platform.ts';

export { digitsOfName } from './node-colors.ts';
export { fileExchange } from './node-exchange.ts';
export { saveStore } from './node-saves.ts';

followAsyncCode(new AsyncLocalStorage());

const pathOf = (name: string): string => join(homeFolder(), `${name}.json`);

const store: Store = {
  read: (name) => (existsSync(pathOf(name)) ? decodeWholeText(readFileSync(pathOf(name)), name) : undefined),
  write: (name, text) => writeAtomically(pathOf(name), text),
  setAside(name: string): void {
    let copy = 1;
    while (existsSync(pathOf(`${name}.broken-${copy}`))) copy++;
    renameFile(pathOf(name), pathOf(`${name}.broken-${copy}`));
  },
  places(): string[] {
    const path = resolve(currentOwner().folder || process.argv[1] || '');
    return [path, `"${basename(path)}"`];
  },
};

/** Files outlast the run. */
export const isStorageTemporary = (): boolean => false;

const localPath = (source: string): string =>
  source.startsWith('file:') ? fileURLToPath(source) : resolve(currentOwner().folder ?? '', source);

async function listFiles(source: string, depth: number): Promise<string[] | undefined> {
  let names: string[];
  try {
    names = await readdir(localPath(source));
  } catch {
    return undefined;
  }
  const lists = names.map(async (name) => {
    const inside = depth > 1 && (await listFiles(join(localPath(source), name), depth - 1));
    return inside ? inside.map((path) => `${name}/${path}`) : [name];
  });
  return (await Promise.all(lists)).flat();
}

async function readLocalFile(source: string): Promise<Uint8Array> {
  try {
    const path = localPath(source);
    checkFileSize((await stat(path)).size, source);
    const buffer = await readFile(path);
    // A Buffer's `slice` does not copy, which would surprise code that is written for both platforms.
    return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  } catch (cause) {
    if (cause instanceof PixtermError) throw cause;
    throw new PixtermError(`cannot be read: ${fileProblem(cause)}`, { file: source, cause });
  }
}

/** The platform in Node. */
export const platform: Platform = {
  development: process.env.NODE_ENV !== 'production',
  store,
  fontFiles,
  readFile: (source) =>
    /^(https?|data|blob):/.test(source) ? download(fetch(source), source) : readLocalFile(source),
  listFiles,
  nextTask: () => setImmediate(),
  delay(seconds: number, callback: () => void): () => void {
    const timer = setTimeout(callback, seconds * 1000).unref();
    return () => clearTimeout(timer);
  },
  warn: (message) => console.warn(`pixterm: ${message}`),
};
