import { BoundedCache } from '../../../platform/bounded-cache.ts';
import { PixtermError } from '../../../platform/errors.ts';
import type { DrawableFace } from './font-program.ts';
import { FreeType, type LoadedGlyph, loadFreeType } from './freetype.ts';
import { writeSfnt } from './sfnt.ts';
import { fixVariations } from './subsetter.ts';
import { characterMap, codeRanges, writeCmap } from './write-tables.ts';

/** This FreeType loads only by character, so each glyph is also given a code just past the end of Unicode. */
const FIRST_GLYPH_CODE = 0x110000;
/** Fonts that stay open in FreeType. Others are opened again when next used. */
const RESIDENT_FONTS = 8;

/** Loads a glyph through FreeType, at a size in pixels and with FreeType's flags. */
export type Hinter = (glyphId: number, size: number, flags: number) => LoadedGlyph | undefined;

const resident = /* @__PURE__ */ new BoundedCache<string, FreeType>(RESIDENT_FONTS);

/** Gets FreeType ready for a face. */
export async function loadHinter(face: DrawableFace): Promise<Hinter> {
  const { program, variations } = face;
  const module = await loadFreeType();
  const isVaried = face.axes.some((axis) => (variations[axis.tag] ?? axis.default) !== axis.default);
  const tables = isVaried ? await fixVariations(program, variations) : program.tables;
  const key = `${program.id} ${JSON.stringify(variations)}`;

  const open = (): FreeType => {
    // The real characters stay, since the automatic hinter measures the letters of each script.
    const ranges = codeRanges(characterMap(face));
    ranges.push([FIRST_GLYPH_CODE, FIRST_GLYPH_CODE + face.glyphCount - 1, 0]);
    const library = new FreeType(module);
    if (library.open(writeSfnt(tables, { cmap: writeCmap(ranges) }))) return resident.add(key, library, 1);
    throw new PixtermError('FreeType finds the font damaged, so it cannot be hinted', { file: program.file });
  };
  if (!resident.get(key)) open();
  return (glyphId, size, flags) =>
    (resident.get(key) ?? open()).load(FIRST_GLYPH_CODE + glyphId, size, flags);
}
