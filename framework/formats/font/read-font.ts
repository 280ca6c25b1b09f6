import { readBdf } from '../../font/bdf.ts';
import type { Font } from '../../font/font.ts';
import { checkChoice } from '../../platform/check-option.ts';
import { PixtermError } from '../../platform/errors.ts';
import { decodeImage } from '../image/decode-image.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { pngLength } from '../image/png.ts';
import { readBmfont } from './bitmap/bmfont.ts';
import { readGltext } from './bitmap/gltext.ts';
import { readGlyphFolder } from './bitmap/glyph-folder.ts';
import { isImageFont, readImageFont } from './bitmap/image-font.ts';
import type { BitmapOptions } from './bitmap/options.ts';
import { readSadConsole } from './bitmap/sadconsole.ts';
import { readTiles } from './bitmap/tiles.ts';
import { readTml } from './bitmap/tml.ts';
import { readTxtf } from './bitmap/txtf.ts';
import type { FontFile, FontFolder } from './font-file.ts';
import { BITMAP_FORMATS, type BitmapFormat, type FontFormat, sniffFont, unknownFormat } from './formats.ts';
import type { FaceOptions, OutlineFontOptions } from './outline/font-options.ts';

/** How to load a font. A format ignores the options that are not for it. */
export interface LoadFontOptions extends BitmapOptions, OutlineFontOptions, FaceOptions {
  /** For an outline font, pixels to the em (16 by default). For a glyph folder, a size's label or a multiple of one. */
  size?: number;
  /** A whole factor by which every pixel is enlarged. */
  scale?: number;
  /** The bitmap format, for the rare file whose content is taken for another. */
  format?: BitmapFormat;
}

/** A font, and the format that it turned out to have. */
export interface ReadFont {
  font: Font;
  format: FontFormat;
}

const READERS = { bdf: readBdf, bmfont: readBmfont, gltext: readGltext, txtf: readTxtf, tml: readTml };

function isTml({ bytes, name }: FontFile): boolean {
  if (imageFormatOf(bytes) !== 'png') return false;
  // A strip whose last byte was forgotten can only be told by its name, and so can a PNG with a stray line end.
  if (/\.font(\.gz)?$/i.test(name)) return true;
  return (
    pngLength(bytes, name) === bytes.length - 1 &&
    !(/\.png(\.gz)?$/i.test(name) && bytes[bytes.length - 1] & 7)
  );
}

function readImage(file: FontFile, options: LoadFontOptions): ReadFont {
  if (!options.format && !imageFormatOf(file.bytes)) throw unknownFormat(file);
  const image = decodeImage(file.bytes, file.name);
  const asksForTiles =
    options.tileWidth ??
    options.tileHeight ??
    options.columns ??
    options.key ??
    options.characters ??
    options.layout ??
    options.margin;
  const format = options.format ?? (asksForTiles === undefined && isImageFont(image) ? 'ingenten' : 'tiles');
  return { format, font: (format === 'ingenten' ? readImageFont : readTiles)(file, image, options) };
}

/** Reads an opened source in whichever format it has. The outline code is fetched only for an outline font. */
export async function readFont(file: FontFile | FontFolder, options: LoadFontOptions): Promise<ReadFont> {
  checkChoice('bitmap font format', options.format, BITMAP_FORMATS);
  if ('paths' in file) return { format: 'folder', font: await readGlyphFolder(file, options) };
  const format = options.format ?? sniffFont(file.bytes) ?? (isTml(file) ? 'tml' : 'tiles');
  if (format === 'folder')
    throw new PixtermError('this is a file, not a folder of glyphs', { file: file.name });
  if (format === 'tiles' && sniffFont(file.bytes) === 'tiles')
    return { format, font: await readSadConsole(file, options) };
  if (format === 'tiles' || format === 'ingenten') return readImage(file, options);
  if (format in READERS)
    return { format, font: await READERS[format as keyof typeof READERS](file, options) };
  const { readFace } = await import('./outline/load-face.ts');
  return { format, font: await (await readFace(file, options)).toFont(options) };
}
