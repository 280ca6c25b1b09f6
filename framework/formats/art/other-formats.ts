import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature } from '../byte-reader.ts';

const SIGNATURES = [
  { start: '\x1f\x8b\x08', kind: 'a REXPaint file', loader: 'loadXp' },
  { start: '\x89PNG', kind: 'a PNG image', loader: 'loadPicture' },
  { start: '\xff\xd8\xff', kind: 'a JPEG image' },
  { start: 'GIF89a', kind: 'a GIF image' },
];

/** Points to the right loader when a file was given to the wrong one. */
export function refuseOtherFormats({ name, bytes }: SourceFile, asked: string): void {
  const found = SIGNATURES.find(({ start }) => hasSignature(bytes, start));
  if (!found || found.loader === asked) return;
  const advice = found.loader ? `load it with ${found.loader}` : 'save it as a PNG, for loadPicture';
  throw new PixtermError(`this is ${found.kind}: ${advice}`, { file: name });
}
