import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every file under a folder, in order, by its path from there with forward slashes. Links are left out. */
export function readFolder(folder: string, prefix = ''): Map<string, Buffer> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return new Map(
    entries.flatMap((entry): [string, Buffer][] => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return [...readFolder(path, `${prefix}${entry.name}/`)];
      return entry.isFile() ? [[prefix + entry.name, readFileSync(path)]] : [];
    }),
  );
}
