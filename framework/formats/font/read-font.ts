import { readBdf } from '../../font/bdf.ts';
import { checkChoice } from '../../platform/check-option.ts';
import { PixtermError } from '../../platform/errors.ts';
import { decodeImage } from '../image/decode-image.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { pngLength } from '../image/png.ts';
import { readBmfont } from './bitmap/bmfont.ts';
import type { SizedFont } from './bitmap/choose-size.ts';
import { readGltext } from './bitmap/gltext.ts';
import { readGlyphFolder } from './bitmap/glyph-folder.ts';
import { isImageFont, readImageFont } from './bitmap/image-font.ts';
import type { BitmapOptions } from './bitmap/options.ts';
import { readSadConsole } from './bitmap/sadconsole.ts';
import { readTiles } from './bitmap/tiles.ts';
import { readTml } from './bitmap/tml.ts';
import { readTxtf } from './bitmap/txtf.ts';
import type { FontFile, FontFolder } from './font-file.ts';
import { BITMAP_FORMATS, type BitmapFormat, type FontFormat, sniffFont } from './formats.ts';
import type { FaceOptions, OutlineFontOptions } from './outline/font-options.ts';

/** How to load a font. A format ignores the options that are not for it. */
export interface LoadFontOptions extends BitmapOptions, OutlineFontOptions, FaceOptions {
  /** For an outline font, pixels to the em (16 by default). For a glyph folder, a size's label or a multiple of one. In a FON file, the height to come nearest to. */
  size?: number;
  /** A whole factor by which every pixel is enlarged. */
  scale?: number;
  /** The bitmap format, for the rare file whose content is taken for another. */
  format?: BitmapFormat;
}

/** A font, and the format that it turned out to have. */
export interface ReadFont extends SizedFont {
  format: FontFormat;
}

const READERS = { bdf: readBdf, bmfont: readBmfont, gltext: readGltext, txtf: readTxtf, tml: readTml };

/** The readers that are fetched only for a file of their format. */
const RARE_READERS = {
  pcf: async (file, options) => ({ font: (await import('./bitmap/pcf.ts')).readPcf(file, options) }),
  psf: async (file, options) => ({ font: (await import('./bitmap/psf.ts')).readPsf(file, options) }),
  fnt: async (file, options) => ({ font: (await import('./bitmap/fnt.ts')).readFnt(file, options) }),
  hex: async (file, options) => ({ font: (await import('./bitmap/hex.ts')).readHex(file, options) }),
  fon: async (file, options) => (await import('./bitmap/fon.ts')).readFon(file, options),
  rom: async (file, options) => (await import('./bitmap/rom.ts')).readRom(file, options),
} satisfies Record<string, (file: FontFile, options: LoadFontOptions) => Promise<SizedFont>>;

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

/** Reads a file that announces no format. A ROM dump has no header, and TGA's is one that a dump could have by chance. */
async function readUnannounced(file: FontFile, options: LoadFontOptions): Promise<ReadFont> {
  const image = imageFormatOf(file.bytes);
  const rom = image && image !== 'tga' ? undefined : (await import('./bitmap/rom.ts')).findRom(file, options);
  if (rom) return { format: 'rom', ...rom };
  if (!image) throw (await import('./other-kinds.ts')).unknownFormat(file);
  return readImage(file, options);
}

/** Reads an opened source in whichever format it has. The outline code is fetched only for an outline font. */
export async function readFont(file: FontFile | FontFolder, options: LoadFontOptions): Promise<ReadFont> {
  checkChoice('bitmap font format', options.format, BITMAP_FORMATS);
  if ('paths' in file) return { format: 'folder', font: await readGlyphFolder(file, options) };
  const format = options.format ?? sniffFont(file.bytes) ?? (isTml(file) ? 'tml' : undefined);
  if (!format) return readUnannounced(file, options);
  if (format === 'folder')
    throw new PixtermError('this is a file, not a folder of glyphs', { file: file.name });
  if (format === 'tiles' && sniffFont(file.bytes) === 'tiles')
    return { format, font: await readSadConsole(file, options) };
  if (format === 'tiles' || format === 'ingenten') return readImage(file, options);
  if (format in READERS)
    return { format, font: await READERS[format as keyof typeof READERS](file, options) };
  if (format in RARE_READERS)
    return { format, ...(await RARE_READERS[format as keyof typeof RARE_READERS](file, options)) };
  const { readFace } = await import('./outline/load-face.ts');
  return { format, font: await (await readFace(file, options)).toFont(options) };
}
