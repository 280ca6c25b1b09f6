import { PixtermError, quote } from '../../platform/errors.ts';
import type { FileSource } from '../../platform/files.ts';
import { isCodePoint } from '../bitmap/measure.ts';
import { codePointsOf } from '../character-sets.ts';
import { type OutlineFileFormat, openForWriting, requireOutlines, writeAs } from './convert.ts';
import type { FaceOptions } from './face.ts';
import { writeKern } from './kern-table.ts';
import { writeSfnt } from './sfnt.ts';
import { runSubsetter } from './subsetter.ts';

/** What `subsetFont` keeps. An axis named by `variations` or `instance` is fixed at that value. */
export interface SubsetOptions extends FaceOptions {
  /** Keeps the characters of this text. */
  text?: string;
  /** Keeps these code points too. */
  codePoints?: Iterable<number>;
  /** By default TTF or OTF, as suits the outlines. */
  format?: OutlineFileFormat;
}

function wantedCodes({ text = '', codePoints = [] }: SubsetOptions): Set<number> {
  // Shaping may compose a letter with its accent, or take it apart.
  const spellings = `${text}${String(text).normalize('NFC')}${String(text).normalize('NFD')}`;
  const codes = new Set(codePointsOf(spellings));
  for (const code of codePoints) {
    if (!isCodePoint(code)) throw new PixtermError(`${quote(code)} is not a code point.`);
    codes.add(code);
  }
  if (codes.size === 0)
    throw new PixtermError('A subset needs the characters to keep, as text or as codePoints.');
  return codes;
}

/** Cuts an outline font down to some characters, with the ligatures, kerning, marks and hints that they use. */
export async function subsetFont(source: FileSource, options: SubsetOptions = {}): Promise<Uint8Array> {
  const codePoints = wantedCodes(options);
  const face = await openForWriting(source, options.format, options);
  requireOutlines(face);
  const { program, variations } = face;
  const glyphs = new Set<number | undefined>();
  for (const code of [...codePoints]) {
    const id = face.glyphId(code);
    if (id) glyphs.add(id);
    if (id && id === face.glyphId(0xf000 + code)) codePoints.add(0xf000 + code);
  }
  if (glyphs.size === 0)
    throw new PixtermError('the font has none of the characters to keep', { file: program.file });

  // HarfBuzz drops the older kerning table, which is all that many fonts have; its pairs go by glyph id.
  const kern = writeKern(program.kernPairs, (id) => glyphs.has(id));
  const tables = await runSubsetter(program, { codePoints, variations, keepIds: kern !== undefined });
  return writeAs(writeSfnt(tables, { kern }), program.file, options.format);
}
