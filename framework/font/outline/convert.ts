import { PixtermError, unknownName } from '../../platform/errors.ts';
import { type FileSource, readSource } from '../../platform/files.ts';
import { hasOutlines } from './check-tables.ts';
import type { FaceOptions } from './face.ts';
import { readOpenTypeFace } from './load-face.ts';
import type { OpenTypeFace } from './opentype-face.ts';
import { hasCff, writeSfnt } from './sfnt.ts';
import { fixVariations } from './subsetter.ts';
import { trueTypeTables } from './write-truetype.ts';

const FORMATS: readonly OutlineFileFormat[] = ['ttf', 'otf', 'woff2'];

/** The kinds of file that an outline font can be written as. */
export type OutlineFileFormat = 'ttf' | 'otf' | 'woff2';

/** Opens a font that is to be written anew, after checking the format that it is to be written in. */
export async function openForWriting(
  source: FileSource,
  format: string | undefined,
  options: FaceOptions,
): Promise<OpenTypeFace> {
  if (format !== undefined && !FORMATS.some((known) => known === format))
    throw unknownName('format', format, FORMATS);
  return readOpenTypeFace(await readSource(source), options);
}

/** Refuses a font that has only pictures, which cannot be subset or merged. */
export function requireOutlines({ program }: OpenTypeFace): void {
  if (hasOutlines(program.tables)) return;
  throw new PixtermError('the font holds only pictures of its glyphs, and no outlines', {
    file: program.file,
  });
}

/** A face with no axes left: the same one, unless it is variable. */
export async function staticFace(face: OpenTypeFace): Promise<OpenTypeFace> {
  if (face.axes.length === 0) return face;
  const bytes = writeSfnt(await fixVariations(face.program, face.variations));
  return readOpenTypeFace({ name: face.program.file, bytes });
}

/** Puts the bytes of a TTF or OTF file, which came from a named file, into a format. */
export async function writeAs(
  bytes: Uint8Array,
  file: string,
  format: OutlineFileFormat | undefined,
): Promise<Uint8Array> {
  // Opening it again also proves that what we wrote is a font.
  const face = await readOpenTypeFace({ name: file, bytes });
  const { tables } = face.program;
  if (format === 'woff2') {
    const { compress } = await import('woff2-encoder');
    return compress(bytes).catch((cause: unknown) => {
      throw new PixtermError('the font cannot be written as WOFF2: one of its glyphs is damaged', {
        file,
        cause,
      });
    });
  }
  if (format !== 'ttf' || !hasCff(tables)) return bytes;
  if (face.axes.length > 0) {
    throw new PixtermError(
      'a variable font with PostScript outlines can be written as OTF or WOFF2, but not as TTF',
      { file },
    );
  }
  return writeSfnt(tables, trueTypeTables(face));
}

/**
 * Writes a TTF, OTF, WOFF, WOFF2 or EOT font, or one font of a collection, in another format. Nothing is lost,
 * except that PostScript outlines are redrawn, without hints, for `'ttf'`, and that asking for an `instance`
 * or for `variations` makes a variable font static.
 */
export async function convertOutlineFont(
  source: FileSource,
  format: OutlineFileFormat,
  options: FaceOptions = {},
): Promise<Uint8Array> {
  const face = await openForWriting(source, String(format), options);
  const { program } = Object.keys(face.variations).length > 0 ? await staticFace(face) : face;
  return writeAs(program.bytes, program.file, format);
}
