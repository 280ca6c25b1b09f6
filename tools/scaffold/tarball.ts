import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ownPackage } from '../vite/own-package.ts';
import { readFolder } from './read-folder.ts';

const BLOCK = 512;
const LONGEST_NAME = 100;

/** A file as the ustar format has it: a header block, then its bytes, padded to whole blocks. */
function tarEntry(path: string, content: Buffer): Buffer[] {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, at: number, width: number): number =>
    header.write(value.toString(8).padStart(width - 1, '0'), at);
  const cut = path.length > LONGEST_NAME ? path.lastIndexOf('/') : -1;
  header.write(path.slice(cut + 1), 0);
  header.write(path.slice(0, Math.max(cut, 0)), 345);
  octal(0o644, 100, 8);
  for (const owner of [108, 116]) octal(0, owner, 8);
  octal(content.length, 124, 12);
  // A fixed time, so that the same package always makes the same file.
  octal(Date.UTC(2000, 0) / 1000, 136, 12);
  header.write('0', 156);
  header.write('ustar\x0000', 257);
  header.fill(' ', 148, 156);
  octal(
    header.reduce((sum, byte) => sum + byte, 0),
    148,
    7,
  );
  header[154] = 0;
  return [header, content, Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK)];
}

/** This copy of pixterm as a file that npm installs. `npm pack` would try to build it again. */
export function packOwnPackage(): Buffer {
  const { folder, manifest } = ownPackage();
  const has = (name: string): boolean => existsSync(join(folder, name));
  const files: [string, Buffer][] = [
    ['package.json', Buffer.from(`${JSON.stringify({ ...manifest, scripts: undefined }, null, 2)}\n`)],
    ...['LICENSE', 'README.md']
      .filter(has)
      .map((name): [string, Buffer] => [name, readFileSync(join(folder, name))]),
    ...manifest.files.filter(has).flatMap((name) => [...readFolder(join(folder, name), `${name}/`)]),
  ];
  const entries = files.flatMap(([name, content]) => tarEntry(`package/${name}`, content));
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
}
