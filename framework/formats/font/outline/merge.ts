import { PixtermError } from '../../../platform/errors.ts';
import type { FileSource } from '../../../platform/files.ts';
import { type OutlineFileFormat, openForWriting, requireOutlines, staticFace, writeAs } from './convert.ts';
import type { OpenTypeFace } from './opentype-face.ts';
import { hasCff, writeSfnt } from './sfnt.ts';
import { characterMap, codeRanges, variationSequences, withWords, writeCmap } from './write-tables.ts';
import { type GlyphSource, trueTypeTables } from './write-truetype.ts';

const MOST_GLYPHS = 0xffff;
/** These hold an entry for every glyph, so not even the first font can keep them. */
const COUNTED_TABLES = ['morx', 'mort', 'kerx', 'sbix', 'Silf', 'Glat', 'Gloc', 'Feat', 'Sill'];
const LOSSES: Record<string, string[]> = {
  'ligatures and joined forms (GSUB)': ['GSUB'],
  'kerning and mark positions (GPOS, kern)': ['GPOS', 'kern'],
  hinting: ['fpgm', 'prep'],
  colours: ['COLR', 'CBDT', 'SVG '],
  'embedded bitmaps': ['EBDT'],
};
/** The words of the OS/2 table whose bits tell which blocks and code pages a font covers. */
const COVERAGE_WORDS = [42, 44, 46, 48, 50, 52, 54, 56, 78, 80, 82, 84];

/** What `mergeFonts` makes. */
export interface MergedFont {
  /** The new file. */
  bytes: Uint8Array;
  /** A sentence for each thing that was lost, naming its font. */
  warnings: string[];
}

function lossesOf(face: OpenTypeFace, base: OpenTypeFace): string[] {
  const { tables } = face.program;
  const counted = COUNTED_TABLES.filter((tag) => tables.has(tag));
  const losses = counted.length > 0 ? [`its tables ${counted.join(', ')} are lost`] : [];
  if (hasCff(tables)) losses.push('its PostScript outlines are redrawn as TrueType ones, without hints');
  if (face === base) return losses;
  const lost = Object.keys(LOSSES).filter((what) => LOSSES[what].some((tag) => tables.has(tag)));
  if (lost.length > 0) losses.push(`these are lost: ${lost.join('; ')}`);
  if (face.unitsPerEm !== base.unitsPerEm) {
    losses.push(
      `its outlines are scaled and rounded from ${face.unitsPerEm} to ${base.unitsPerEm} units an em`,
    );
  }
  return [...losses, 'its names, licence text and line height give way to those of the first font'];
}

function mergedOs2([base, ...others]: OpenTypeFace[], first: number, last: number): Uint8Array | undefined {
  const table = base.program.tables.get('OS/2');
  if (!table) return undefined;
  const changes: Record<number, number> = { 64: Math.min(first, 0xffff), 66: Math.min(last, 0xffff) };
  for (const other of others.flatMap(({ program }) => program.tables.get('OS/2') ?? [])) {
    for (const at of COVERAGE_WORDS.filter((word) => word + 2 <= Math.min(table.length, other.length))) {
      changes[at] = (changes[at] ?? table.u16(at)) | other.u16(at);
    }
  }
  return withWords(table, changes);
}

/**
 * Joins outline fonts into one with TrueType outlines. The first keeps its names, metrics, shaping and
 * hints; each of the others adds the outlines and advances of the characters that are still missing.
 */
export async function mergeFonts(
  sources: readonly FileSource[],
  options: { format?: OutlineFileFormat } = {},
): Promise<MergedFont> {
  if (!Array.isArray(sources) || sources.length < 2)
    throw new PixtermError('Merging needs a list of two or more fonts.');
  const faces: OpenTypeFace[] = [];
  const warnings: string[] = [];
  const glyphs = new Map<number, number>();
  const added: GlyphSource[] = [];
  for (const source of sources) {
    const opened = await openForWriting(source, options.format, {});
    requireOutlines(opened);
    const face = faces.length === 0 ? await staticFace(opened) : opened;
    faces.push(face);
    const [base] = faces;
    const { file } = face.program;
    const newIds = new Map<number, number>();
    let shared = 0;
    for (const [code, id] of characterMap(face)) {
      if (glyphs.has(code)) {
        shared++;
        continue;
      }
      if (face !== base && !newIds.has(id)) newIds.set(id, base.glyphCount + added.push([face, id]) - 1);
      glyphs.set(code, newIds.get(id) ?? id);
    }
    if (base.glyphCount + added.length > MOST_GLYPHS) {
      const reason = `with it there are ${base.glyphCount + added.length} glyphs, and a font holds ${MOST_GLYPHS}`;
      throw new PixtermError(`${reason}; subset the fonts first`, { file });
    }
    const losses = lossesOf(face, base);
    if (shared > 0)
      losses.push(`an earlier font already has ${shared} of its characters, so those are left out`);
    if (opened.axes.length > 0) losses.push('its variation axes are lost, and its default style is used');
    if (opened.faceCount > 1) losses.push(`only the first of its ${opened.faceCount} fonts is used`);
    warnings.push(...losses.map((loss) => `${file}: ${loss}`));
  }

  const { tables, file } = faces[0].program;
  const ranges = codeRanges(glyphs);
  const bytes = writeSfnt(tables, {
    ...Object.fromEntries(COUNTED_TABLES.map((tag) => [tag, undefined])),
    ...trueTypeTables(faces[0], added),
    cmap: writeCmap(ranges, variationSequences(tables.get('cmap'))),
    'OS/2': mergedOs2(faces, ranges.at(0)?.[0] ?? 0, ranges.at(-1)?.[1] ?? 0),
  });
  return { bytes: await writeAs(bytes, file, options.format), warnings };
}
