import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { LIMITS } from '../../platform/limits.ts';
import { hasSignature } from '../byte-reader.ts';

const SIGNATURES = [
  { start: '\x89PNG', kind: 'a PNG image', loader: 'loadPicture' },
  { start: '\xff\xd8\xff', kind: 'a JPEG image' },
  { start: 'GIF89a', kind: 'a GIF image' },
];

const REXPAINT = { kind: 'a REXPaint file', loader: 'loadXp' };

/** Unpacked, the format has no signature: only a version, if any, and then sizes that fit the file. */
function isXp(bytes: Uint8Array): boolean {
  if (bytes.length < 22) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = view.getInt32(0, true) < 0 ? 4 : 0;
  const [layers, columns, rows] = [0, 4, 8].map((at) => view.getUint32(start + at, true));
  return layers > 0 && layers <= LIMITS.xpLayers && columns * rows > 0 && columns * rows * 10 < bytes.length;
}

/** Points to the right loader when a file was given to the wrong one. */
export function refuseOtherFormats({ name, bytes }: SourceFile, asked: string): void {
  const found = isXp(bytes) ? REXPAINT : SIGNATURES.find(({ start }) => hasSignature(bytes, start));
  if (!found || found.loader === asked) return;
  const advice = found.loader ? `load it with ${found.loader}` : 'save it as a PNG, for loadPicture';
  throw new PixtermError(`this is ${found.kind}: ${advice}`, { file: name });
}
