import type { Gunzip, Unzlib } from 'fflate';
import { joinBytes } from './join-bytes.ts';

/** Deflate expands about a thousandfold at most, so a piece of this size cannot run far past a limit. */
const PIECE = 8192;

/** Unpacks data until it ends or has given at least `enough` bytes. Damage throws fflate's own error. */
export function inflate(
  Stream: typeof Gunzip | typeof Unzlib,
  packed: Uint8Array,
  enough: number,
): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length && size < enough; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return joinBytes(pieces);
}
