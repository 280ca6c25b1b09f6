import { platform } from '#platform';
import { checkFileSize } from './download.ts';
import { PixtermError, quote } from './errors.ts';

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

/** Reads a file the same way in every host. */
export async function readSource(source: FileSource): Promise<SourceFile> {
  const name = locationOf(source);
  if (name !== undefined) return { name, bytes: await platform.readFile(name) };
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : source instanceof ArrayBuffer && new Uint8Array(source);
  if (!bytes) throw new PixtermError(`A file is given as a path, a URL or bytes, not as ${quote(source)}.`);
  checkFileSize(bytes.length, '(bytes)');
  return { name: '(bytes)', bytes };
}
