import { open, readdir, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, posix, win32 } from 'node:path';
import type { InstalledFonts } from './platform.ts';

/** The folders in which an operating system keeps fonts, the user's own first. */
export function fontFolders(system: string, home: string, env: Record<string, string | undefined>): string[] {
  if (system === 'win32') {
    return [
      win32.join(env.LOCALAPPDATA || win32.join(home, 'AppData/Local'), 'Microsoft/Windows/Fonts'),
      win32.join(env.WINDIR || env.SystemRoot || 'C:\\Windows', 'Fonts'),
    ];
  }
  if (system === 'darwin')
    return [home, '/', '/Network', '/System'].map((root) => posix.join(root, 'Library/Fonts'));
  const shared = [...(env.XDG_DATA_DIRS?.split(':') ?? []), '/usr/local/share', '/usr/share'].filter(Boolean);
  const roots = [env.XDG_DATA_HOME || posix.join(home, '.local/share'), ...shared];
  return [...new Set([posix.join(home, '.fonts'), ...roots.map((root) => posix.join(root, 'fonts'))])];
}

/** Adds the fonts at or under a path. `seen` keeps links from listing a file twice or leading in a circle. */
async function collect(path: string, seen: Set<string>, found: string[]): Promise<void> {
  try {
    const real = await realpath(path);
    if (seen.has(real)) return;
    const entry = await stat(real);
    const isFont = entry.isFile() && /\.(ttf|otf|ttc|otc|otb)$/i.test(path);
    if (isFont || entry.isDirectory()) seen.add(real);
    if (isFont) found.push(path);
    if (!entry.isDirectory()) return;
    for (const name of (await readdir(path)).sort()) await collect(join(path, name), seen, found);
  } catch {
    // Most of the usual folders are missing on any one machine, and links go stale.
  }
}

/** The fonts that are installed on this computer. */
export const fontFiles: InstalledFonts = {
  async list(folders = fontFolders(process.platform, homedir(), process.env)): Promise<string[]> {
    const found: string[] = [];
    const seen = new Set<string>();
    for (const folder of folders) await collect(folder, seen, found);
    return found;
  },
  async read(path: string, offset: number, length: number): Promise<Uint8Array> {
    const file = await open(path);
    try {
      const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  },
};
