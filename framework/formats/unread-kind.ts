import type { SourceFile } from '../platform/files.ts';
import { kindOfArt } from './art/art-kind.ts';
import { isBinary } from './art/guess-encoding.ts';
import { type FileKind, image, KINDS, kindByContent, likelyKind } from './file-kind.ts';
import { sniffFont } from './font/formats.ts';
import { imageFormatOf } from './image/image-format.ts';

/** Whether bytes divide into 256 glyphs, with a blank space and with ink in every digit and capital. */
function isRomDump(bytes: Uint8Array): boolean {
  const height = bytes.length / 256;
  if (!Number.isInteger(height) || height < 5 || height > 64) return false;
  const isInked = (code: number): boolean => bytes.subarray(code * height, (code + 1) * height).some(Boolean);
  const letters = Array.from({ length: 0x5b - 0x30 }, (_, index) => 0x30 + index);
  return !isInked(0x20) && letters.every(isInked);
}

/** The kinds that have no header, and are known by their size and name. */
function kindOfBare({ bytes, name }: SourceFile): FileKind | undefined {
  if (isRomDump(bytes)) return { ...KINDS.font, what: 'probably a font (a ROM dump)' };
  if (imageFormatOf(bytes) === 'tga' && /\.tga$/i.test(name)) return image('a TGA');
  const isBin = /\.bin(\.gz)?$/i.test(name) && bytes.length % 160 < 2 && isBinary({ name, body: bytes });
  return isBin ? { what: 'probably BIN art', loader: 'loadAnsi' } : undefined;
}

/** What a file is by every sign, weak ones too. A loader of files without a header asks this only after it has failed. */
export function unreadKind(file: SourceFile): FileKind | undefined {
  const { bytes } = file;
  const art = kindOfArt(file);
  // A REXPaint file is proved by its sizes, whatever it starts like.
  if (art?.loader === 'loadXp') return art;
  const signed = kindByContent(bytes);
  const format = !signed || signed === KINDS.font ? sniffFont(bytes) : undefined;
  if (format) return { ...KINDS.font, what: `a font (${format})` };
  return signed ?? art ?? likelyKind(bytes) ?? kindOfBare(file);
}
