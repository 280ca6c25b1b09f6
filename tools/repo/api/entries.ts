import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Declaration, exportsOf } from './declarations.ts';

/** The public names of one import path. */
export interface Entry {
  /** As it is imported, such as `pixterm/fonts`. */
  path: string;
  exports: Declaration[];
  /** What those mention that no entry exports. Users cannot name these, but their shapes are promised too. */
  unnamed: Declaration[];
}

/** The plugin puts this entry's imports into a game; users write none. */
const FOR_THE_PLUGIN = './vite/runtime';

/** Each entry of a built package. */
export function entriesOf(folder: string): Entry[] {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries: Entry[] = Object.entries<{ default?: string }>(manifest.exports)
    .filter(([key, targets]) => targets.default && key !== FOR_THE_PLUGIN)
    .map(([key, targets]) => ({
      path: manifest.name + key.slice(1),
      exports: exportsOf(join(folder, String(targets.default).replace(/js$/, 'd.ts'))),
      unnamed: [],
    }));
  const seen = new Set(entries.flatMap((entry) => entry.exports));
  for (const { exports, unnamed } of entries) {
    const visit = (declaration: Declaration): void => {
      for (const mentioned of declaration.mentions()) {
        if (seen.has(mentioned)) continue;
        seen.add(mentioned);
        unnamed.push(mentioned);
        visit(mentioned);
      }
    };
    exports.forEach(visit);
  }
  return entries;
}
