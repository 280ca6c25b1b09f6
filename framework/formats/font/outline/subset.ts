import { isCodePoint } from '../../../font/measure.ts';
import { PixtermError, quote } from '../../../platform/errors.ts';
import type { FileSource } from '../../../platform/files.ts';
import { codePointsOf } from '../character-sets.ts';
import { type OutlineFileFormat, openForWriting, requireOutlines, writeAs } from './convert.ts';
import type { FaceOptions } from './font-options.ts';
import { writeKern } from './kern-table.ts';
import { instanceTables } from './name-instance.ts';
import { writeSfnt } from './sfnt.ts';
import { runSubsetter } from './subsetter.ts';

/** What `subsetFont` keeps. An axis named by `variations` or `instance` is fixed at that value. */
export interface SubsetOptions extends FaceOptions {
  /** Keeps the characters of this text. */
  text?: string;
  /** Keeps these code points too. */
  codePoints?: Iterable<number>;
  /** Keeps these glyphs too, with their characters. Every glyph of the subset then keeps its id. */
  glyphIds?: Iterable<number>;
  /** By default TTF or OTF, as suits the outlines. */
  format?: OutlineFileFormat;
  /** Hears of what the subset loses: colours and embedded bitmaps. */
  onWarning?(message: string): void;
}

/** The pieces that a shaper makes of a character, where Unicode gives it no decomposition. */
const PIECES: [RegExp, string][] = [
  [/\u0e33/, '\u0e4d\u0e32'],
  [/\u0eb3/, '\u0ecd\u0eb2'],
  [/[\u17be-\u17c0\u17c4\u17c5]/, '\u17c1'],
  [/\u2011/, '\u2010'],
  [/\p{Zs}/u, ' '],
];
/** What our build of HarfBuzz's subsetter leaves out, by its tables. */
const DROPPED: Record<string, string[]> = {
  colours: ['COLR', 'CBDT', 'SVG ', 'sbix'],
  'embedded bitmaps': ['EBDT'],
};

function wantedCodes({ text = '', codePoints = [] }: SubsetOptions): Set<number> {
  const codes = new Set(codePointsOf(`${text}${String(text).normalize('NFC')}`));
  for (const code of codePoints) {
    if (!isCodePoint(code)) throw new PixtermError(`${quote(code)} is not a code point.`);
    codes.add(code);
  }
  // Shaping may compose a letter with its accent, as above, or take it apart.
  for (const char of Array.from(codes, (code) => String.fromCodePoint(code))) {
    const pieces = PIECES.find(([whole]) => whole.test(char))?.[1] ?? char.normalize('NFD');
    for (const code of codePointsOf(pieces)) codes.add(code);
  }
  return codes;
}

/** Cuts an outline font down to some characters or glyphs, with the ligatures, kerning, marks and hints that they use. */
export async function subsetFont(source: FileSource, options: SubsetOptions = {}): Promise<Uint8Array> {
  const codePoints = wantedCodes(options);
  const glyphIds = [...(options.glyphIds ?? [])];
  if (codePoints.size + glyphIds.length === 0)
    throw new PixtermError(
      'A subset needs the characters to keep, as text or as codePoints, or else glyphIds.',
    );
  const face = await openForWriting(source, options.format, options);
  requireOutlines(face);
  const { program, variations } = face;
  for (const id of glyphIds) {
    if (face.has(id)) continue;
    const reason = `there is no glyph ${quote(id)}: the font's ids go from 0 to ${face.glyphCount - 1}`;
    throw new PixtermError(reason, { file: program.file });
  }
  const glyphs = new Set(glyphIds);
  for (const code of [...codePoints]) {
    const id = face.glyphId(code);
    if (id) glyphs.add(id);
    if (id && id === face.glyphId(0xf000 + code)) codePoints.add(0xf000 + code);
  }
  if (glyphs.size === 0)
    throw new PixtermError('the font has none of the characters to keep', { file: program.file });

  // HarfBuzz drops the older kerning table, which is all that many fonts have; its pairs go by glyph id.
  const kern = writeKern(program.kernPairs, (id) => glyphs.has(id));
  const keepIds = kern !== undefined || glyphIds.length > 0;
  const tables = await runSubsetter(program, { codePoints, glyphIds, variations, keepIds });
  for (const [what, tags] of Object.entries(DROPPED)) {
    if (tags.some((tag) => program.tables.has(tag) && !tables.has(tag)))
      options.onWarning?.(`${program.file}: its ${what} are lost, and its plain outlines are kept`);
  }
  return writeAs(writeSfnt(tables, { kern, ...instanceTables(face, tables) }), program.file, options.format);
}
