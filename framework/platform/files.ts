import { platform } from '#platform';
import { PixtermError, quote } from './errors.ts';
import { checkFileSize } from './file-size.ts';

/** Where a file comes from: a path such as `fonts/title.ttf`, a URL, or its bytes. */
export type FileSource = string | URL | Uint8Array | ArrayBuffer;

/** A file that has been read. */
export interface SourceFile {
  /** Its path or URL, for messages and for finding its neighbours; `(bytes)` when it has neither. */
  name: string;
  bytes: Uint8Array;
}

/** The path or URL of a source, unless it is bare bytes. */
export function locationOf(source: FileSource): string | undefined {
  if (typeof source === 'string') return source;
  return source instanceof URL ? source.href : undefined;
}

/** A file without its gzip, if it has any. */
export async function unpack({ name, bytes }: SourceFile): Promise<SourceFile> {
  return { name, bytes: bytes[0] === 0x1f ? (await import('./gzip.ts')).gunzip(bytes, name) : bytes };
}

/** Reads a file the same way in every host. Some hosts unpack whatever is gzipped, so here it always is unpacked. */
export async function readSource(source: FileSource): Promise<SourceFile> {
  return unpack(await readAsIs(source));
}

/** Reads a file as it arrives. */
export async function readAsIs(source: FileSource): Promise<SourceFile> {
  const name = locationOf(source);
  if (name !== undefined) return { name, bytes: await platform.readFile(name) };
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : source instanceof ArrayBuffer && new Uint8Array(source);
  if (!bytes) throw new PixtermError(`A file is given as a path, a URL or bytes, not as ${quote(source)}.`);
  checkFileSize(bytes.length, '(bytes)');
  return { name: '(bytes)', bytes };
}
