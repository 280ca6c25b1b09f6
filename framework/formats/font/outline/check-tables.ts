// HarfBuzz treats a damaged table as an absent one, so without these checks a broken font would draw nothing.
import type { Section } from './section.ts';
import { hasCff, type Tables, tableLabel } from './sfnt.ts';

const SHORTEST: Record<string, number> = { head: 54, maxp: 6, hhea: 36, hmtx: 0, cmap: 4 };
const LAYOUT_LISTS = [4, 6, 8];

function checkGlyphData(glyf: Section, loca: Section, count: number, isLong: boolean): void {
  const step = isLong ? 4 : 2;
  loca.need((count + 1) * step, `a list of ${count} glyphs`);
  const offsetOf = (id: number): number => (isLong ? loca.u32(id * 4) : loca.u16(id * 2) * 2);
  for (let id = 0; id < count; id++) {
    const start = offsetOf(id);
    const length = offsetOf(id + 1) - start;
    if (length === 0) continue;
    if (length < 0) loca.fail(`${loca.label} is damaged: glyph ${id} ends before it starts`, id * step);
    if (start + length > glyf.length) glyf.need(start + length, `glyph ${id}`);
    const contours = glyf.i16(start);
    const hintsAt = 10 + contours * 2;
    if (contours > 0 && (hintsAt + 2 > length || hintsAt + 2 + glyf.u16(start + hintsAt) > length)) {
      glyf.fail(`${glyf.label} is damaged: glyph ${id} does not fit in its ${length} bytes`, start);
    }
  }
}

function checkCharacterMap(cmap: Section): void {
  const count = cmap.u16(2);
  if (count === 0) cmap.fail(`${cmap.label} maps no characters`, 2);
  for (let index = 0; index < count; index++) {
    const start = cmap.u32(8 + index * 8);
    const format = cmap.u16(start);
    if (format > 14) cmap.fail(`${cmap.label} has a part of the unknown format ${format}`, start);
    if (format === 4) cmap.need(start + 16 + cmap.u16(start + 6) * 4, 'its list of ranges');
    if (format === 12) cmap.need(start + 16 + cmap.u32(start + 12) * 12, 'its list of ranges');
  }
}

function checkLayout(table: Section | undefined): void {
  if (!table?.length) return;
  if (table.u16(0) !== 1) table.fail(`${table.label} has the unknown version ${table.u16(0)}`);
  for (const at of LAYOUT_LISTS) table.need(table.u16(at));
}

/** Fails unless the tables that every use of a font depends on are there and agree with each other. */
export function checkTables(tables: Tables, file: Section): void {
  const required = (tag: string): Section =>
    tables.get(tag) ?? file.fail(`${tableLabel(tag)} is missing`, 12);
  const [head, maxp, hhea, hmtx, cmap] = Object.entries(SHORTEST).map(([tag, length]) => {
    required(tag).need(length, 'its header');
    return required(tag);
  });
  if (head.u32(12) !== 0x5f0f3cf5) head.fail(`${head.label} is damaged: its magic number is wrong`, 12);
  const em = head.u16(18);
  if (em < 16 || em > 16_384) head.fail(`an em has from 16 to 16384 units, not ${em}`, 18);
  const count = maxp.u16(4);
  if (count === 0) maxp.fail('the font has no glyphs', 4);
  checkCharacterMap(cmap);
  checkLayout(tables.get('GSUB'));
  checkLayout(tables.get('GPOS'));

  if (!hasOutlines(tables) && ['EBLC', 'CBLC', 'sbix'].some((tag) => tables.has(tag))) return;

  const advances = Math.min(hhea.u16(34), count);
  if (advances === 0) hhea.fail('the font gives no glyph an advance', 34);
  hmtx.need(advances * 4, `a list of ${advances} advances`);
  if (!hasCff(tables)) checkGlyphData(required('glyf'), required('loca'), count, head.u16(50) !== 0);
}

/** Whether a font has outlines, and not only pictures for certain sizes. */
export function hasOutlines(tables: Tables): boolean {
  return hasCff(tables) || Boolean(tables.get('glyf')?.length);
}
