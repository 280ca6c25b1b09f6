import { PixtermError, unknownName } from '../../../platform/errors.ts';
import { type FileSource, readSource } from '../../../platform/files.ts';
import type { FaceOptions } from './font-options.ts';
import { readOpenTypeFace } from './load-face.ts';
import { instanceTables } from './name-instance.ts';
import type { OpenTypeFace } from './opentype-face.ts';
import { hasCff, type Tables, writeSfnt } from './sfnt.ts';
import { fixVariations } from './subsetter.ts';
import { trueTypeTables } from './write-truetype.ts';

const FORMATS: readonly OutlineFileFormat[] = ['ttf', 'otf', 'woff2'];
/** In the flags of a TrueType glyph's first point. */
const OVERLAP_MARK = 0x40;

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
export function requireOutlines({ program, hasOutlines }: OpenTypeFace): void {
  if (hasOutlines) return;
  throw new PixtermError('the font holds only pictures of its glyphs, and no outlines', {
    file: program.file,
  });
}

/** A face with no axes left: the same one, unless it is variable. */
export async function staticFace(face: OpenTypeFace): Promise<OpenTypeFace> {
  if (face.axes.length === 0) return face;
  const tables = await fixVariations(face.program, face.variations);
  const bytes = writeSfnt(tables, instanceTables(face, tables));
  return readOpenTypeFace({ name: face.program.file, bytes });
}

/** WOFF2 stores these marks in a late addition to its format, for which fontTools 4.38 refuses the whole font. */
function withoutOverlapMarks(tables: Tables): Uint8Array | undefined {
  const [glyf, loca, head] = ['glyf', 'loca', 'head'].map((tag) => tables.get(tag));
  if (!glyf || !loca || !head) return glyf?.bytes;
  const bytes = Uint8Array.from(glyf.bytes);
  const step = head.u16(50) === 0 ? 2 : 4;
  const startAt = (at: number): number => (step === 2 ? 2 * loca.u16(at) : loca.u32(at));
  for (let at = 0; at + 2 * step <= loca.length; at += step) {
    const [start, end] = [startAt(at), Math.min(startAt(at + step), glyf.length)];
    const contours = start + 10 < end ? glyf.i16(start) : 0;
    const hints = start + 10 + 2 * contours;
    if (contours > 0 && hints + 2 < end) bytes[hints + 2 + glyf.u16(hints)] &= ~OVERLAP_MARK;
  }
  return bytes;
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
    return compress(writeSfnt(tables, { glyf: withoutOverlapMarks(tables) })).catch((cause: unknown) => {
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
