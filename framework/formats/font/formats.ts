import { decodeText } from '../../platform/decode-text.ts';
import { hasSignature } from '../byte-reader.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { type OutlineFormat, outlineFormat } from './outline/sniff.ts';

/** The names of the bitmap formats. */
export const BITMAP_FORMATS = [
  'bdf',
  'bmfont',
  'txtf',
  'tml',
  'gltext',
  'folder',
  'tiles',
  'ingenten',
  'pcf',
  'psf',
  'fon',
  'fnt',
  'hex',
  'rom',
] as const;

/** A bitmap format. `'folder'` is bitfontier's folder of glyphs, `'ingenten'` the image-only font, and `'fnt'` Windows' own. */
export type BitmapFormat = (typeof BITMAP_FORMATS)[number];

/** Any format that fonts are read from. */
export type FontFormat = BitmapFormat | OutlineFormat;

const HEAD = 16_384;

/** A Windows FNT file has no signature: only a version, its length, and a header that makes sense. */
function isFnt(bytes: Uint8Array): boolean {
  const length = bytes[2] + bytes[3] * 0x100 + bytes[4] * 0x10000;
  const [type, height] = [bytes[66] ?? 0, bytes[89] ?? 0];
  return (
    bytes[0] === 0 &&
    bytes[1] >= 1 &&
    bytes[1] <= 3 &&
    length > 116 &&
    bytes[5] === 0 &&
    (type & 0x7a) === 0 &&
    height < 9 &&
    bytes[88] !== 0
  );
}

/** The format of a file that starts with a binary header. */
function sniffBinary(bytes: Uint8Array): BitmapFormat | undefined {
  if (hasSignature(bytes, 'BMF')) return 'bmfont';
  if (hasSignature(bytes, '\x01fcp')) return 'pcf';
  if (hasSignature(bytes, '\x36\x04') || hasSignature(bytes, '\x72\xb5\x4a\x86')) return 'psf';
  if (hasSignature(bytes, 'MZ') && bytes.subarray(0, 64).includes(0)) return 'fon';
  return isFnt(bytes) ? 'fnt' : undefined;
}

/** The format that a file's content announces. Images announce none, but SadConsole's descriptor announces its `'tiles'`. */
export function sniffFont(bytes: Uint8Array): FontFormat | undefined {
  const outline = outlineFormat(bytes);
  if (outline) return outline;
  // The third byte of a BMP is part of its length, and may well be an F.
  if (imageFormatOf(bytes) === 'bmp') return undefined;
  const binary = sniffBinary(bytes);
  if (binary) return binary;
  const head = decodeText(bytes.subarray(0, HEAD)).trimStart();
  if (/^(STARTFONT|COMMENT)\b/i.test(head) && /\bSTARTFONT\b/i.test(head)) return 'bdf';
  if (/^TXTF\b/i.test(head)) return 'txtf';
  if (/^(info|common)\s+\w+\s*=/i.test(head) || /^[ \t]*common\s+lineHeight\s*=/im.test(head))
    return 'bmfont';
  if (/^(#.*\n\s*)*[\da-f]{2,8}(, ?[\da-f]{2,8})*[ \t]*:[ \t]*[\da-f]{8}/i.test(head)) return 'hex';
  if (head.startsWith('<')) return /<(info|common)\s/i.test(head) ? 'bmfont' : undefined;
  if (!/^[{/]/.test(head)) return undefined;
  const key = /"(glyphs|rune_low|atlas)"\s*:|"(chars|common|pages|info|kernings)"\s*:/i.exec(head);
  if (!key) return /"SadConsole\.|"Glyph(Width|Height)"/i.test(head) ? 'tiles' : undefined;
  return key[1] ? 'gltext' : 'bmfont';
}
