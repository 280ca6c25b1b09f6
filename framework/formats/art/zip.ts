import { Unzip, UnzipInflate } from 'fflate';
import { messageOf, PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { joinBytes } from '../../platform/join-bytes.ts';

/** Deflate expands about a thousandfold at most, so a piece of this size cannot run far past a limit. */
const PIECE = 8192;

/** The contents of the files in a zip archive, unless they come to more than `limit` bytes. */
export function unzip({ name, bytes }: SourceFile, limit: number): Uint8Array[] {
  const files: Uint8Array[][] = [];
  let size = 0;
  const stream = new Unzip((entry) => {
    const pieces: Uint8Array[] = [];
    files.push(pieces);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && size <= limit; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch (cause) {
    throw new PixtermError(`the packed data is damaged (${messageOf(cause)})`, { file: name, cause });
  }
  if (size > limit)
    throw new PixtermError(`unpacks to more than the limit of ${limit} bytes`, { file: name });
  return files.map(joinBytes);
}
