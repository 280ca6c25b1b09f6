import { decodeText } from '../../platform/decode-text.ts';
import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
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
] as const;

/** A bitmap format. `'folder'` is bitfontier's folder of glyphs, and `'ingenten'` the image-only font. */
export type BitmapFormat = (typeof BITMAP_FORMATS)[number];

/** Any format that fonts are read from. */
export type FontFormat = BitmapFormat | OutlineFormat;

const HEAD = 16_384;

const REFUSED: [signature: string, reason: string][] = [
  ['\x01fcp', 'a PCF font, which is not read. Convert it with pcf2bdf.'],
  ['\x36\x04', 'a PSF console font, which is not read. Convert it with psf2bdf.'],
  ['\x72\xb5\x4a\x86', 'a PSF console font, which is not read. Convert it with psf2bdf.'],
  ['PK\x03\x04', 'a zip archive. Unpack it first.'],
  ['%!PS', 'a Type 1 font, which is not read. Convert it to OTF.'],
  ['\x80\x01', 'a Type 1 font, which is not read. Convert it to OTF.'],
  ['MZ', 'a Windows FON font or a program, which is not read. Convert it to BDF.'],
];

/** The format that a file's content announces. Images announce none, but SadConsole's descriptor announces its `'tiles'`. */
export function sniffFont(bytes: Uint8Array): FontFormat | undefined {
  const outline = outlineFormat(bytes);
  if (outline) return outline;
  // The third byte of a BMP is part of its length, and may well be an F.
  if (imageFormatOf(bytes) === 'bmp') return undefined;
  if (hasSignature(bytes, 'BMF')) return 'bmfont';
  const head = decodeText(bytes.subarray(0, HEAD)).trimStart();
  if (/^(STARTFONT|COMMENT)\b/i.test(head) && /\bSTARTFONT\b/i.test(head)) return 'bdf';
  if (/^TXTF\b/i.test(head)) return 'txtf';
  if (/^(info|common)\s+\w+\s*=/i.test(head) || /^[ \t]*common\s+lineHeight\s*=/im.test(head))
    return 'bmfont';
  if (head.startsWith('<')) return /<(info|common)\s/i.test(head) ? 'bmfont' : undefined;
  if (!/^[{/]/.test(head)) return undefined;
  const key = /"(glyphs|rune_low|atlas)"\s*:|"(chars|common|pages|info|kernings)"\s*:/i.exec(head);
  if (!key) return /"SadConsole\.|"Glyph(Width|Height)"/i.test(head) ? 'tiles' : undefined;
  return key[1] ? 'gltext' : 'bmfont';
}

/** The error for a file in no format that is read, which says what it is instead where that is known. */
export function unknownFormat({ bytes, name }: SourceFile): PixtermError {
  const known = REFUSED.find(([signature]) => hasSignature(bytes, signature))?.[1];
  const other =
    'in no known font format: BDF, BMFont, TXTF, tml, gltext, an image, TTF, OTF, TTC, WOFF, WOFF2 or EOT';
  return new PixtermError(`the file is ${bytes.length === 0 ? 'empty' : (known ?? other)}`, {
    file: name,
    offset: 0,
  });
}
