import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { checkFileSize } from './file-size.ts';
import { fileProblem, writeAtomically } from './node-files.ts';
import type { FileExchange } from './platform.ts';

function plainly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Error(fileProblem(cause), { cause });
  }
}

/** A file of that name and its numbered copies in the working folder, the newest first. */
function copiesOf(wanted: string): string[] {
  const { name, ext } = parse(wanted);
  const isCopy = (file: string): boolean =>
    file.startsWith(name) &&
    file.endsWith(ext) &&
    /^( ?\(\d+\))?$/.test(file.slice(name.length, file.length - ext.length));
  const byAge = (a: string, b: string): number =>
    statSync(b).mtimeMs - statSync(a).mtimeMs || b.length - a.length || b.localeCompare(a);
  return readdirSync('.').filter(isCopy).sort(byAge);
}

/** A terminal has no file picker, so the working folder stands for a browser's downloads. */
export const fileExchange: FileExchange = {
  async give(wanted: string, text: string): Promise<string> {
    const { name, ext } = parse(wanted);
    let file = wanted;
    for (let copy = 1; existsSync(file); copy++) file = `${name} (${copy})${ext}`;
    plainly(() => writeAtomically(file, text));
    return file;
  },
  take: async (wanted) =>
    plainly(() => {
      const [name] = copiesOf(wanted);
      if (name === undefined) throw new Error(`there is no ${wanted} in ${process.cwd()}`);
      checkFileSize(statSync(name).size, name);
      return { name, content: readFileSync(name) };
    }),
};
