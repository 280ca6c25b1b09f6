import { decodeText } from '../../platform/decode-text.ts';
import type { SourceFile } from '../../platform/files.ts';
import { hasSignature } from '../byte-reader.ts';
import { sniffFont } from '../font/formats.ts';
import { imageFormatOf } from '../image/image-format.ts';

const EXPORT = 'Export its colors as .gpl or .hex';
const PICTURE = 'Save its colors as a PNG';
const FONT = 'Load it with loadFont';

const SIGNATURES: [signature: string, offset: number, kind: string][] = [
  ['ASEF', 0, `an Adobe swatch file. ${EXPORT}`],
  ['\xe0\xa5', 4, `an Aseprite sprite. ${EXPORT}`],
  ['8BPS', 0, `a Photoshop document. ${EXPORT}`],
  ['PK\x03\x04', 0, 'a zip archive. Unpack it first'],
  ['WEBPVP8', 8, `a WebP image. ${PICTURE}`],
  ['II*\0', 0, `a TIFF image. ${PICTURE}`],
  ['MM\0*', 0, `a TIFF image. ${PICTURE}`],
  ['WAVEfmt ', 8, 'a WAV sound'],
  ['OggS', 0, 'an Ogg sound'],
  ['%PDF', 0, 'a PDF document'],
  ['XBIN\x1a', 0, 'XBin art. Load it with loadAnsi'],
  ['\x01fcp', 0, `a PCF font. ${FONT}`],
  ['\x72\xb5\x4a\x86', 0, `a PSF font. ${FONT}`],
];

const TEXTS: [start: RegExp, kind: string][] = [
  [/^(#.*\n+)*[\da-f]{4,6}:[\da-f]{16}/i, `a Unifont .hex font. ${FONT}`],
  [/^:[\da-f]{10}/i, 'an Intel HEX program'],
  [/^flf2/, 'a FIGlet font'],
  [/^<(!doctype html|html)/i, 'a web page. Download the file itself, not the page that shows it'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Fetch the file with git lfs pull'],
];

/** The start of a file, if that is text. Bare colors can pass for text in some encoding, but seldom for ASCII. */
export function textHead(bytes: Uint8Array): string | undefined {
  const head = decodeText(bytes.subarray(0, 4096)).trim();
  const ascii = head.replace(/[^\t\n -~]/g, '').length;
  return ascii >= head.length * 0.9 && !head.includes('\0') ? head : undefined;
}

/** What a file that holds no colors is instead, with advice, where its content or its name tells. */
export function otherKindOf({ bytes, name }: SourceFile): string | undefined {
  const known = SIGNATURES.find(([signature, offset]) => hasSignature(bytes, signature, offset))?.[2];
  const head = textHead(bytes) ?? '';
  const text = TEXTS.find(([start]) => start.test(head))?.[1];
  if (known ?? text) return known ?? text;
  // TGA has no signature, and the first of some bare colors can look like its header.
  const image = imageFormatOf(bytes);
  if (image && image !== 'png' && (image !== 'tga' || /\.tga$/i.test(name)))
    return `a ${image.toUpperCase()} image. ${PICTURE}`;
  if (/\.aco$/i.test(name)) return `a Photoshop swatch file. ${EXPORT}`;
  return undefined;
}

/** The same for a file that no reader wanted. Some fonts have signatures that bare colors could have too. */
export function kindOfUnread(file: SourceFile): string | undefined {
  if (file.bytes.length === 0) return 'an empty file';
  const format = sniffFont(file.bytes);
  const hasEscapes = decodeText(file.bytes.subarray(0, 4096)).includes('\x1b[');
  const isArt = hasEscapes || hasSignature(file.bytes, 'SAUCE', file.bytes.length - 128);
  return (
    otherKindOf(file) ??
    (format ? `a font (${format}). ${FONT}` : isArt ? 'text art. Load it with loadAnsi' : undefined)
  );
}
