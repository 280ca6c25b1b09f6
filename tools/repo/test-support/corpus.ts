import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A path inside the folder of outside test files, which `PIXTERM_CORPUS` must name. */
export function corpusPath(...parts: string[]): string {
  const folder = process.env.PIXTERM_CORPUS;
  if (!folder || !existsSync(folder)) {
    throw new Error(`PIXTERM_CORPUS must name the corpus folder, but it is ${folder ?? 'not set'}.`);
  }
  return resolve(folder, ...parts);
}
