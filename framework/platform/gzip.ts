import { Gunzip } from 'fflate';
import { messageOf, PixtermError } from './errors.ts';
import { inflate } from './inflate.ts';
import { LIMITS } from './limits.ts';

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

function gunzipOnce(packed: Uint8Array, file: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = inflate(Gunzip, packed, LIMITS.unpackedBytes + 1);
  } catch (cause) {
    throw new PixtermError(`the packed data is damaged (${messageOf(cause)})`, { file, cause });
  }
  if (bytes.length <= LIMITS.unpackedBytes) return bytes;
  throw new PixtermError(`unpacks to more than the limit of ${LIMITS.unpackedBytes} bytes`, { file });
}

/** Bytes without their gzip, of which an `.xp.gz` has two layers. Damage, and more than the limit, are errors. */
export function gunzip(given: Uint8Array, file: string): Uint8Array {
  let bytes = given;
  for (let layers = 0; isGzip(bytes); layers++) {
    if (layers === 2) throw new PixtermError('it is gzipped more than twice', { file });
    bytes = gunzipOnce(bytes, file);
  }
  return bytes;
}
